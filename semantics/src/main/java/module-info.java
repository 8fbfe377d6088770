/** Core terms and the small-step interpreter that specifies them. */
module dev.opsis.semantics {
  requires transitive org.jspecify;
  requires com.google.common;

  exports dev.opsis.semantics;
  exports dev.opsis.semantics.term;
  exports dev.opsis.semantics.support to
      dev.opsis.benchmarks,
      dev.opsis.certifier,
      dev.opsis.cli,
      dev.opsis.data,
      dev.opsis.lifting,
      dev.opsis.logrel,
      dev.opsis.proofs,
      dev.opsis.runtime,
      dev.opsis.staging,
      dev.opsis.typing;
}
