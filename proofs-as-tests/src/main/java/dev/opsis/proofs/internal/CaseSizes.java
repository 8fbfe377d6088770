package dev.opsis.proofs.internal;

import dev.opsis.logrel.Choices;
import dev.opsis.logrel.sampling.RecordedChoices;
import java.util.function.Supplier;

/** The size of a case, which bounds its views and the depth of its values. */
public final class CaseSizes {
  public static final int LARGEST = 7;

  private CaseSizes() {}

  /** A size from 1 up. In a series it grows through each batch, and it shrinks like any choice. */
  public static int next(Choices choices) {
    return 1
        + (choices instanceof Growing growing
            ? growing.recorded.below(LARGEST, random -> growing.position * LARGEST / growing.batch)
            : choices.below(LARGEST));
  }

  /** The choices of the case at {@code position} in a batch. */
  record Growing(RecordedChoices recorded, long position, int batch) implements Choices {
    @Override
    public int below(int bound) {
      return recorded.below(bound);
    }

    @Override
    public <T> T nested(Supplier<T> maker) {
      return recorded.nested(maker);
    }

    @Override
    public <T> T shared(Supplier<T> maker) {
      return recorded.shared(maker);
    }
  }
}
