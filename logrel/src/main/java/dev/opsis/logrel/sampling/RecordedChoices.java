package dev.opsis.logrel.sampling;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import dev.opsis.logrel.Choices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The decisions that a generator makes, as numbers of which smaller is simpler. One generator
 * thereby serves to sample, to enumerate small cases in full, and to shrink.
 */
public final class RecordedChoices implements Choices {
  /** No ordinary case has this size, and every stretched one does. */
  private static final int LARGE = 32;

  private final int size;
  private final long sharedSeed;
  private final List<Long> smallBounds = new ArrayList<>();
  private @Nullable SplittableRandom random;
  private Part part;
  private List<Long> counts = List.of();
  private int countsTaken;

  /** The part that is being drawn: what to replay there, and what has been drawn so far. */
  private record Part(Draws script, List<Long> picks, List<Draws> parts) {
    Part(Draws script) {
      this(script, new ArrayList<>(), new ArrayList<>());
    }
  }

  private RecordedChoices(
      int size, @Nullable SplittableRandom random, long sharedSeed, Draws script) {
    this.size = size;
    this.random = random;
    this.sharedSeed = sharedSeed;
    this.part = new Part(script);
  }

  /** Random decisions for values of about the given size. */
  public static RecordedChoices random(long seed, int size) {
    return new RecordedChoices(size, new SplittableRandom(seed), seed, Draws.NONE);
  }

  /**
   * Random decisions in which the views, the public numbers and the depths of data are the given
   * counts, in the order in which they are drawn. The last count serves for all the rest.
   */
  public static RecordedChoices stretched(long seed, List<Long> counts) {
    // Types that recur through others take several constructors for each level.
    RecordedChoices choices = random(seed, Ints.saturatedCast(LARGE + 3 * Collections.max(counts)));
    choices.counts = List.copyOf(counts);
    return choices;
  }

  /** Random decisions whose {@link #shared} parts depend on {@code sharedSeed} alone. */
  public static RecordedChoices inBatch(long seed, long sharedSeed) {
    return new RecordedChoices(0, new SplittableRandom(seed), sharedSeed, Draws.NONE);
  }

  /** The given decisions, and then the simplest ones. */
  public static RecordedChoices replay(Draws script, int size) {
    return new RecordedChoices(size, null, 0, script);
  }

  /** The first case in the enumeration of a size. */
  public static RecordedChoices first(int size) {
    return replay(Draws.NONE, size);
  }

  /**
   * The case after this finished one in the enumeration of its size, in which integers are 0 or 1.
   */
  public Optional<RecordedChoices> next() {
    checkState(part.parts.isEmpty(), "a case with nested parts cannot be enumerated");
    List<Long> made = part.picks;
    for (int i = made.size() - 1; i >= 0; i--) {
      if (made.get(i) < smallBounds.get(i)) {
        List<Long> next = new ArrayList<>(made.subList(0, i));
        next.add(made.get(i) + 1);
        return Optional.of(replay(new Draws(next, List.of()), size));
      }
    }
    return Optional.empty();
  }

  /** The bound on depths and on numbers that count something. */
  public int size() {
    return size;
  }

  /** Whether it is stretched, or replays a case that was. */
  boolean isLarge() {
    return size >= LARGE;
  }

  public boolean isStretched() {
    return !counts.isEmpty();
  }

  /** What a stretched case wants next. Like {@link #bias}, it is not a decision. */
  OptionalLong nextCount() {
    return isStretched()
        ? OptionalLong.of(counts.get(Math.min(countsTaken++, counts.size() - 1)))
        : OptionalLong.empty();
  }

  /** How many counts a stretched case has taken. */
  public int countsTaken() {
    return countsTaken;
  }

  /** The decisions so far. */
  public Draws made() {
    return new Draws(part.picks, part.parts);
  }

  @Override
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

  @Override
  public <T> T nested(Supplier<T> maker) {
    Part outer = part;
    List<Draws> scripts = outer.script.parts();
    part =
        new Part(
            outer.parts.size() < scripts.size() ? scripts.get(outer.parts.size()) : Draws.NONE);
    T result = maker.get();
    outer.parts.add(made());
    part = outer;
    return result;
  }

  @Override
  public <T> T shared(Supplier<T> maker) {
    SplittableRandom own = random;
    random = own == null ? null : new SplittableRandom(sharedSeed);
    T result = nested(maker);
    random = own;
    return result;
  }

  /** A number from 0 to {@code max}, which enumeration takes only up to {@code small}. */
  public long draw(long max, long small, ToLongFunction<SplittableRandom> distribution) {
    List<Long> script = part.script.picks();
    long wanted = part.picks.size() < script.size() ? script.get(part.picks.size()) : 0;
    long value =
        Math.max(0, Math.min(max, random == null ? wanted : distribution.applyAsLong(random)));
    part.picks.add(value);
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
