package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;

/**
 * One step of compiled code. Its operands are slots of the frame. When an operand does not have the
 * expected form, because it is padding or a {@link Choice}, the instruction asks {@link
 * Stager#retry} to run it again on each form that the operand can take.
 */
interface Instruction {
  Value run(Value[] frame, Stager stager);

  /**
   * Whether a later equal instruction may reuse its result. Each hole must be new, and comparing
   * blocks would not pay.
   */
  default boolean isShared() {
    return !(this instanceof Data.MakeHole
        || this instanceof Control.Invariant
        || this instanceof Control.Branch
        || this instanceof Control.Select
        || this instanceof Control.Switch);
  }
}
