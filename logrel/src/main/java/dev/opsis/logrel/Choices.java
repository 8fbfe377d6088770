package dev.opsis.logrel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The decisions that a generator makes, as a sequence of numbers in which smaller is simpler. One
 * generator thereby serves to sample, to enumerate small cases in full, and to shrink.
 */
public final class Choices {
  private final int size;
  private final @Nullable SplittableRandom random;
  private final List<Long> script;
  private final List<Long> made = new ArrayList<>();
  private final List<Long> smallBounds = new ArrayList<>();

  private Choices(int size, @Nullable SplittableRandom random, List<Long> script) {
    this.size = size;
    this.random = random;
    this.script = script;
  }

  /** Random decisions for values of about the given size. */
  public static Choices random(long seed, int size) {
    return new Choices(size, new SplittableRandom(seed), List.of());
  }

  /** The given decisions, and then the simplest ones. */
  public static Choices replay(List<Long> script, int size) {
    return new Choices(size, null, List.copyOf(script));
  }

  /** The first case in the enumeration of a size. */
  public static Choices first(int size) {
    return replay(List.of(), size);
  }

  /**
   * The case after this finished one in the enumeration of its size, in which integers are 0 or 1.
   */
  public Optional<Choices> next() {
    for (int i = made.size() - 1; i >= 0; i--) {
      if (made.get(i) < smallBounds.get(i)) {
        List<Long> next = new ArrayList<>(made.subList(0, i));
        next.add(made.get(i) + 1);
        return Optional.of(replay(next, size));
      }
    }
    return Optional.empty();
  }

  /** The bound on depths and on numbers that count something. */
  public int size() {
    return size;
  }

  /** The decisions so far. */
  public List<Long> made() {
    return List.copyOf(made);
  }

  /** A number from 0 up to but not including {@code bound}. */
  public int below(int bound) {
    return below(bound, r -> r.nextInt(bound));
  }

  /** Like {@link #below(int)}, with a distribution for sampling. */
  public int below(int bound, ToLongFunction<SplittableRandom> distribution) {
    return (int) draw(bound - 1, bound - 1, distribution);
  }

  /** A boolean that is sampled as true with the given probability. */
  public boolean chance(double probability) {
    return below(2, r -> r.nextDouble() < probability ? 1 : 0) == 1;
  }

  public <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  /** A number from 0 to {@code max}, which enumeration takes only up to {@code small}. */
  public long draw(long max, long small, ToLongFunction<SplittableRandom> distribution) {
    long wanted = made.size() < script.size() ? script.get(made.size()) : 0;
    long value =
        Math.max(0, Math.min(max, random == null ? wanted : distribution.applyAsLong(random)));
    made.add(value);
    smallBounds.add(Math.min(max, small));
    return value;
  }

  /** A coin for later distributions. Like {@link #bias}, it is not a decision. */
  public boolean leans(double probability) {
    return random != null && random.nextDouble() < probability;
  }

  /** One of some biases for later distributions. It is not a decision, and is not recorded. */
  public double bias(double... options) {
    return options[random == null ? 0 : random.nextInt(options.length)];
  }
}
