/** The paper's theorems as properties, to run on a changed calculus. */
module dev.opsis.proofs {
  requires transitive dev.opsis.lifting;
  requires transitive dev.opsis.logrel;
  requires transitive dev.opsis.runtime;
  requires transitive net.jqwik.api;
  requires transitive org.jspecify;
  requires com.google.common;
  requires dev.opsis.certifier;
  requires dev.opsis.mpc;

  exports dev.opsis.proofs;
  exports dev.opsis.proofs.generators;
  exports dev.opsis.proofs.tape;
  exports dev.opsis.proofs.theorems;
}
