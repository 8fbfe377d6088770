package dev.opsis.staging.eval;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Removes the instructions that cannot affect a result or fail. */
final class Pruner {
  private final boolean guardsReshape;

  /** For each slot, the slot that has its value. */
  private final int[] source;

  private final BitSet read = new BitSet();

  private Pruner(int slots, boolean guardsReshape) {
    this.guardsReshape = guardsReshape;
    source = new int[slots];
    for (int slot = 0; slot < slots; slot++) {
      source[slot] = slot;
    }
  }

  /** With {@code guardsReshape}, a {@code #reshape} from a view to the same slot goes too. */
  static Body prune(Body body, boolean guardsReshape) {
    Pruner pruner = new Pruner(body.slots(), guardsReshape);
    pruner.findCopies(body.block);
    return new Body(body.constants, body.parameters, pruner.prune(body.block));
  }

  private void findCopies(Block block) {
    for (int i = 0; i < block.targets.length; i++) {
      Instruction instruction = block.instructions.get(i);
      for (Block inner : instruction.blocks()) {
        findCopies(inner);
      }
      if (guardsReshape
          && instruction.opcode() == Opcode.RESHAPE
          && source[instruction.operand(0)] == source[instruction.operand(1)]) {
        source[block.targets[i]] = source[instruction.operand(2)];
      }
    }
  }

  /** Goes backwards, so that all the readers of a slot are known before its writer. */
  private Block prune(Block block) {
    Deque<Instruction> kept = new ArrayDeque<>();
    int[] targets = new int[block.targets.length];
    int first = targets.length;
    int result = read(block.result);
    for (int i = targets.length - 1; i >= 0; i--) {
      Instruction instruction = block.instructions.get(i);
      int target = block.targets[i];
      Opcode opcode = instruction.opcode();
      boolean isRead = read.get(target) || read.get(target + opcode.results() - 1);
      if (source[target] == target && (isRead || !opcode.isPure())) {
        kept.push(prune(instruction));
        targets[--first] = target;
      }
    }
    return new Block(List.copyOf(kept), Arrays.copyOfRange(targets, first, targets.length), result);
  }

  private Instruction prune(Instruction instruction) {
    List<Block> blocks = new ArrayList<>();
    for (Block block : instruction.blocks()) {
      blocks.add(prune(block));
    }
    int[] operands = instruction.operands().toArray();
    for (int i = 0; i < operands.length; i++) {
      operands[i] = read(operands[i]);
    }
    return new Instruction(
        instruction.opcode(),
        ImmutableIntArray.copyOf(operands),
        instruction.operation(),
        instruction.procedure(),
        blocks);
  }

  private int read(int slot) {
    read.set(source[slot]);
    return source[slot];
  }
}
