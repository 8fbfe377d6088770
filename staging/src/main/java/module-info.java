/** Stages a program into a circuit. It has no public API. */
module dev.opsis.staging {
  requires transitive org.jspecify;
  requires com.google.common;
  requires dev.opsis.circuit;
  requires dev.opsis.semantics;
  requires org.objectweb.asm;

  exports dev.opsis.staging to
      dev.opsis.certifier,
      dev.opsis.runtime;
  exports dev.opsis.staging.eval to
      dev.opsis.certifier,
      dev.opsis.runtime;
  exports dev.opsis.staging.value to
      dev.opsis.runtime;
}
