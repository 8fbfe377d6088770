package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instructions in order, each with the slot for its result, and the slot of the block's own. */
final class Block {
  private final Instruction[] instructions;
  private final int[] targets;
  private final int result;

  Block(List<Instruction> instructions, int[] targets, int result) {
    this.instructions = instructions.toArray(Instruction[]::new);
    this.targets = targets;
    this.result = result;
  }

  Value run(Value[] frame, Stager stager) {
    for (int i = 0; i < instructions.length; i++) {
      frame[targets[i]] = instructions[i].run(frame, stager);
    }
    return frame[result];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Block that
        && result == that.result
        && Arrays.equals(targets, that.targets)
        && Arrays.equals(instructions, that.instructions);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(instructions) + result;
  }
}
