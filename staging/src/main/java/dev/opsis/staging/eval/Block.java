package dev.opsis.staging.eval;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instructions in order, each with the slot for its result, and the slot of the block's own. */
final class Block {
  final List<Instruction> instructions;
  final int[] targets;
  final int result;

  Block(List<Instruction> instructions, int[] targets, int result) {
    this.instructions = List.copyOf(instructions);
    this.targets = targets;
    this.result = result;
  }

  /** The slots that it reads and does not write. */
  BitSet inputs() {
    BitSet inputs = new BitSet();
    inputs.set(result);
    for (int i = targets.length - 1; i >= 0; i--) {
      Instruction instruction = instructions.get(i);
      instruction.blocks().forEach(block -> inputs.or(block.inputs()));
      inputs.clear(targets[i], targets[i] + instruction.opcode().results());
      instruction.operands().forEach(inputs::set);
    }
    return inputs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Block that
        && result == that.result
        && Arrays.equals(targets, that.targets)
        && instructions.equals(that.instructions);
  }

  @Override
  public int hashCode() {
    return 31 * instructions.hashCode() + result;
  }
}
