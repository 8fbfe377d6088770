package dev.opsis.staging.eval;

import com.google.common.base.Suppliers;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Lays blocks out as one graph of actions, all of whose jumps go forward. */
final class Linker {
  private final Body body;
  private final Registers registers;

  /** Built from the last action to the first, so that each knows what follows it. */
  private final Deque<Action> actions = new ArrayDeque<>();

  private Linker(Body body) {
    this.body = body;
    registers = new Registers(body);
  }

  static Linked link(Body body, boolean guardsReshape) {
    return new Linker(Pruner.prune(body, guardsReshape)).link();
  }

  private Linked link() {
    block(body.block, exit(body.block.result));
    List<Action> inOrder = List.copyOf(actions);
    return new Linked(inOrder, body.parameters.length, registers.assign(inOrder));
  }

  private Action block(Block block, Action after) {
    Action next = after;
    for (int i = block.targets.length - 1; i >= 0; i--) {
      Instruction instruction = block.instructions.get(i);
      int target = block.targets[i];
      if (instruction.opcode() == Opcode.SELECT) {
        next = select(instruction, target, next);
      } else if (instruction.blocks().isEmpty()) {
        next = add(plain(instruction, target), next);
      } else {
        next = branch(instruction, target, next);
      }
    }
    return next;
  }

  private Action select(Instruction select, int target, Action after) {
    Block onTrue = select.blocks().get(0);
    Block onFalse = select.blocks().get(1);
    Action merge =
        new Action(Opcode.SELECT, select, target, select.operand(0), onTrue.result, onFalse.result);
    Action second = skippable(Opcode.SKIP_IF_TRUE, select, onFalse, add(merge, after));
    return skippable(Opcode.SKIP_IF_FALSE, select, onTrue, second);
  }

  private Action skippable(Opcode test, Instruction select, Block block, Action after) {
    if (block.instructions.isEmpty()) {
      return after;
    }
    Action skip = new Action(test, select, Registers.NONE, select.operand(0));
    skip.arms = new Action[] {after};
    return add(skip, block(block, after));
  }

  private Action branch(Instruction instruction, int target, Action after) {
    boolean isLast = after.opcode == Opcode.RETURN && after.operands[0] == target;
    Action branch = plain(instruction, target);
    branch.arms = new Action[instruction.blocks().size()];
    for (int i = branch.arms.length - 1; i >= 0; i--) {
      Block arm = instruction.blocks().get(i);
      Action end =
          isLast
              ? exit(arm.result)
              : add(plain(Instruction.of(Opcode.MOVE, arm.result), target), after);
      branch.arms[i] = block(arm, end);
    }
    branch.outlines = new ArrayList<>();
    for (Block arm : instruction.blocks()) {
      branch.outlines.add(Suppliers.memoize(() -> outline(arm)));
    }
    return add(branch, after);
  }

  private Action.Outline outline(Block block) {
    int[] inputs = block.inputs().stream().filter(slot -> body.constants[slot] == null).toArray();
    return new Action.Outline(
        new Linker(new Body(body.constants, inputs, block)).link(),
        ImmutableIntArray.copyOf(Arrays.stream(inputs).map(registers::of)));
  }

  private Action exit(int result) {
    Action exit = plain(Instruction.of(Opcode.RETURN, result), Registers.NONE);
    return add(exit, exit);
  }

  private static Action plain(Instruction instruction, int target) {
    return new Action(instruction.opcode(), instruction, target, instruction.operands().toArray());
  }

  private Action add(Action action, Action next) {
    action.next = next;
    actions.push(action);
    return action;
  }
}
