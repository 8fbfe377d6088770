/** Compiles a source, lifting public functions to privacy policies. */
module dev.opsis.lifting {
  requires transitive dev.opsis.typing;
  requires transitive org.jspecify;
  requires com.google.common;
  requires dev.opsis.solver;

  exports dev.opsis.lifting;
  exports dev.opsis.lifting.emit to
      dev.opsis.proofs;
  exports dev.opsis.lifting.explain to
      dev.opsis.proofs;
  exports dev.opsis.lifting.pipeline to
      dev.opsis.proofs;
  exports dev.opsis.lifting.rules to
      dev.opsis.proofs;
  exports dev.opsis.lifting.search to
      dev.opsis.proofs;
}
