package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compiled code, with its constants and the slots of its parameters. */
final class Body {
  /** For each slot, its value if it is a constant. */
  final @Nullable Value[] constants;

  final int[] parameters;
  final Block block;

  Body(@Nullable Value[] constants, int[] parameters, Block block) {
    this.constants = constants;
    this.parameters = parameters;
    this.block = block;
  }

  int slots() {
    return constants.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Body that
        && Arrays.equals(constants, that.constants)
        && Arrays.equals(parameters, that.parameters)
        && block.equals(that.block);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(constants) + block.hashCode();
  }
}
