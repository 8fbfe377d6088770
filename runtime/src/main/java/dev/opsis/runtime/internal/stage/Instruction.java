package dev.opsis.runtime.internal.stage;

import dev.opsis.runtime.internal.value.Value;

/**
 * One step of compiled code. Its operands are slots of the frame. When an operand does not have the
 * expected form, because it is padding or a {@link Choice}, the instruction asks {@link
 * Stager#retry} to run it again on each form that the operand can take.
 */
interface Instruction {
  Value run(Value[] frame, Stager stager);
}
