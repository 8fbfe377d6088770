package dev.opsis.staging.eval;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step of compiled code. Its operands are slots, each of which is written once.
 *
 * @param blocks the branches, for the opcodes that choose
 */
record Instruction(
    Opcode opcode,
    ImmutableIntArray operands,
    @Nullable Operation operation,
    @Nullable Procedure procedure,
    List<Block> blocks) {

  static Instruction of(Opcode opcode, int... operands) {
    return branch(opcode, List.of(), operands);
  }

  static Instruction of(Opcode opcode, Operation operation, int a, int b) {
    return new Instruction(opcode, ImmutableIntArray.of(a, b), operation, null, List.of());
  }

  static Instruction of(Operation operation, int a, int b) {
    return of(Opcode.OPERATE, operation, a, b);
  }

  static Instruction of(Operation operation, int operand) {
    return of(operation, operand, operand);
  }

  static Instruction call(Opcode opcode, Procedure procedure, ImmutableIntArray arguments) {
    return new Instruction(opcode, arguments, null, procedure, List.of());
  }

  static Instruction branch(Opcode opcode, List<Block> blocks, int... operands) {
    return new Instruction(opcode, ImmutableIntArray.copyOf(operands), null, null, blocks);
  }

  int operand(int index) {
    return operands.get(index);
  }

  /**
   * Whether a later equal instruction may reuse its result. Each hole must be new, and comparing
   * blocks would not pay.
   */
  boolean isShared() {
    return blocks.isEmpty() && !(operation instanceof Data.MakeHole);
  }

  /** Written out, since the generated method costs a cold process milliseconds to link. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instruction that
        && opcode == that.opcode
        && operands.equals(that.operands)
        && Objects.equals(operation, that.operation)
        && Objects.equals(procedure, that.procedure)
        && blocks.equals(that.blocks);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * opcode.hashCode() + operands.hashCode()) + blocks.hashCode();
  }
}
