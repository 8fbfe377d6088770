/** Weighted finite-domain constraints, SAT and SMT. It has no public API. */
module dev.opsis.solver {
  requires transitive org.jspecify;
  requires com.google.common;
  requires org.ow2.sat4j.core;
  requires org.ow2.sat4j.maxsat;
  requires org.ow2.sat4j.pb;
  requires smtinterpol;

  exports dev.opsis.solver to
      dev.opsis.certifier,
      dev.opsis.lifting;
  exports dev.opsis.solver.logic to
      dev.opsis.certifier;
}
