/** Elaborates source to core terms, and checks core terms again. */
module dev.opsis.typing {
  requires transitive dev.opsis.semantics;
  requires transitive dev.opsis.syntax;
  requires transitive org.jspecify;
  requires com.google.common;

  exports dev.opsis.typing;
  exports dev.opsis.typing.derive to
      dev.opsis.lifting,
      dev.opsis.proofs;
  exports dev.opsis.typing.elab to
      dev.opsis.certifier,
      dev.opsis.cli,
      dev.opsis.lifting,
      dev.opsis.proofs;
}
