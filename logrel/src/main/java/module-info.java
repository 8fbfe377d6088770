/** The logical relation, with generators and shrinkers of related values. */
module dev.opsis.logrel {
  requires transitive dev.opsis.semantics;
  requires transitive org.jspecify;
  requires com.google.common;

  exports dev.opsis.logrel;
  exports dev.opsis.logrel.sampling to
      dev.opsis.certifier,
      dev.opsis.proofs;
}
