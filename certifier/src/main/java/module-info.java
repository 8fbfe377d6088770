/** Checks the obligations of a library and reports on them. */
module dev.opsis.certifier {
  requires transitive dev.opsis.lifting;
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires dev.opsis.circuit;
  requires dev.opsis.logrel;
  requires dev.opsis.solver;
  requires dev.opsis.staging;
  requires java.xml;
  // For dev.opsis.certifier.junit alone, whose users have JUnit already.
  requires static org.junit.jupiter.api;

  exports dev.opsis.certifier;
  exports dev.opsis.certifier.junit;
  exports dev.opsis.certifier.files to
      dev.opsis.cli,
      dev.opsis.maven;
  exports dev.opsis.certifier.laws to
      dev.opsis.proofs;
}
