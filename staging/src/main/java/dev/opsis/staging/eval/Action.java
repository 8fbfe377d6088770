package dev.opsis.staging.eval;

import com.google.common.primitives.ImmutableIntArray;
import dev.opsis.staging.value.Value;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One step of linked code, which has jumps in the place of blocks. Only the {@link Linker} changes
 * its fields.
 */
final class Action {
  private static final Action[] NO_ACTIONS = {};

  final Opcode opcode;
  final @Nullable Operation operation;
  final @Nullable Procedure procedure;

  /** The slots that it reads, with the first three again, where they are quicker to reach. */
  final int[] operands;

  int a;
  int b;
  int c;

  /** The slots that it writes; the same one twice if it has one result. */
  int target;

  int second;

  /** What follows. For a public branch, that is where its arms meet again. */
  Action next = this;

  /** Where it may jump to instead. */
  Action[] arms = NO_ACTIONS;

  /** The arms of a public branch as code of their own, for a condition that is not known. */
  List<Supplier<Outline>> outlines = List.of();

  /**
   * A block that runs as a call.
   *
   * @param arguments the slots of the enclosing code that it takes
   */
  record Outline(Linked code, ImmutableIntArray arguments) {}

  Action(Opcode opcode, Instruction source, int target, int... operands) {
    this.opcode = opcode;
    operation = source.operation();
    procedure = source.procedure();
    this.operands = operands;
    this.target = target;
    second = target + opcode.results() - 1;
  }

  /** Stores the result, and returns what follows. */
  Action give(Value[] slots, Value result) {
    slots[target] = result;
    return next;
  }
}
