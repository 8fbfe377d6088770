/** Gates on bits and words. It has no public API. */
module dev.opsis.circuit {
  requires transitive org.jspecify;
  requires com.google.common;

  exports dev.opsis.circuit to
      dev.opsis.certifier,
      dev.opsis.mpc,
      dev.opsis.runtime,
      dev.opsis.staging;
  exports dev.opsis.circuit.rebalance to
      dev.opsis.runtime;
}
