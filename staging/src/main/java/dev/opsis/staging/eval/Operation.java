package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;

/**
 * A function of two values; one that needs fewer ignores the rest. When an operand does not have
 * the expected form, because it is padding or an {@link Alternative}, the operation asks {@link
 * Stager#retry} to run it again on each form that the operand can take.
 */
interface Operation {
  Value run(Value a, Value b, Stager stager);
}
