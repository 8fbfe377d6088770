/** Sources, positions and diagnostics, and for other modules the parser and its tree. */
module dev.opsis.syntax {
  requires transitive org.jspecify;
  requires org.antlr.antlr4.runtime;

  exports dev.opsis.syntax;
  exports dev.opsis.syntax.link to
      dev.opsis.typing;
  exports dev.opsis.syntax.parse to
      dev.opsis.lifting,
      dev.opsis.typing;
  exports dev.opsis.syntax.text to
      dev.opsis.data,
      dev.opsis.lifting;
  exports dev.opsis.syntax.tree to
      dev.opsis.typing;
}
