package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import org.jspecify.annotations.Nullable;

/** A hot procedure as a method of the JVM, which keeps its slots in registers. */
abstract class Bytecode {
  /**
   * Runs a call from its start. Returns null if it meets a branch that is not known, or a call that
   * does not return at once. The activation then says where the {@link Stepper} goes on.
   */
  abstract @Nullable Value run(Activation call, Stager stager);
}
