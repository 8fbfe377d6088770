package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import java.util.Arrays;

/**
 * A pool of frames for one procedure. A reused frame is in the processor's cache, and has its
 * constants already.
 */
final class Frames {
  private final Body body;
  private Value[][] free = new Value[4][];
  private int size;

  Frames(Body body) {
    this.body = body;
  }

  Value run(Value[] arguments, Stager stager) {
    Value[] frame = size == 0 ? body.newFrame() : free[--size];
    body.pass(arguments, frame);
    Value result = body.block.run(frame, stager);
    if (size == free.length) {
      free = Arrays.copyOf(free, 2 * size);
    }
    free[size++] = frame;
    return result;
  }
}
