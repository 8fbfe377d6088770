package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;

/**
 * One step of compiled code. Its operands are slots of the frame. When an operand does not have the
 * expected form, because it is padding or a {@link Choice}, the instruction asks {@link
 * Stager#retry} to run it again on each form that the operand can take.
 */
interface Instruction {
  Value run(Value[] frame, Stager stager);

  /** Whether one run can serve for two. An instruction with blocks in it is never met twice. */
  default boolean isShared() {
    return !(this instanceof Data.MakeHole
        || this instanceof Control.Invariant
        || this instanceof Control.Branch
        || this instanceof Control.Select
        || this instanceof Control.Switch);
  }
}
