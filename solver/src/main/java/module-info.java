/** Weighted finite-domain constraints and SAT. It has no public API. */
module dev.opsis.solver {
  requires transitive org.jspecify;
  requires org.ow2.sat4j.core;
  requires org.ow2.sat4j.maxsat;
  requires org.ow2.sat4j.pb;

  exports dev.opsis.solver to
      dev.opsis.certifier,
      dev.opsis.lifting;
}
