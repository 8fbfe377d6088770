package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compiled code with the frame that it starts from, which holds its constants. */
final class Body {
  private final Value[] constants;
  private final int[] parameters;
  final Block block;

  Body(Value[] constants, int[] parameters, Block block) {
    this.constants = constants;
    this.parameters = parameters;
    this.block = block;
  }

  Value[] newFrame() {
    return constants.clone();
  }

  void pass(Value[] arguments, Value[] frame) {
    for (int i = 0; i < arguments.length; i++) {
      frame[parameters[i]] = arguments[i];
    }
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
