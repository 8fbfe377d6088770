package dev.opsis.logrel;

import java.util.List;
import java.util.function.Supplier;

/**
 * Where a generator gets its decisions. A failing case shrinks by running its generator again on
 * simpler ones, so it stays as valid as any that the generator makes.
 */
public interface Choices {
  /** A number from 0 up to but not including {@code bound}. It shrinks to 0. */
  int below(int bound);

  /** Makes a part whose decisions are kept together, so that it shrinks as one. */
  <T> T nested(Supplier<T> maker);

  /** Like {@link #nested}, for a costly part that a whole batch of cases has in common. */
  <T> T shared(Supplier<T> maker);

  /** True one time in {@code times}. It shrinks to false. */
  default boolean oneIn(int times) {
    return below(times) == times - 1;
  }

  /** One of the options. It shrinks to the first. */
  default <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  /** A seed for padding, secrets or inputs. */
  default long seed() {
    return below(Integer.MAX_VALUE);
  }
}
