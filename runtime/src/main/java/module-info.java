/** Runs private functions: conceal, evaluate and reveal. */
module dev.opsis.runtime {
  requires transitive dev.opsis.semantics;
  requires transitive org.jspecify;
  requires com.google.common;
  requires dev.opsis.circuit;
  requires dev.opsis.mpc;
  requires dev.opsis.staging;

  exports dev.opsis.runtime;
  exports dev.opsis.runtime.call to
      dev.opsis.benchmarks,
      dev.opsis.cli,
      dev.opsis.proofs;
}
