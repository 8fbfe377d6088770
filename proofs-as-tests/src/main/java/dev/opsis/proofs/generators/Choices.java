package dev.opsis.proofs.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a generator gets its decisions: from a seed, or from {@link Draws} that it made before. */
public final class Choices {
  private final long sharedSeed;
  private @Nullable SplittableRandom random;
  private Draws script;
  private List<Integer> picks = new ArrayList<>();
  private List<Draws> children = new ArrayList<>();

  private Choices(@Nullable SplittableRandom random, long sharedSeed, Draws script) {
    this.random = random;
    this.sharedSeed = sharedSeed;
    this.script = script;
  }

  static Choices random(long seed, long sharedSeed) {
    return new Choices(new SplittableRandom(seed), sharedSeed, Draws.NONE);
  }

  static Choices replay(Draws draws) {
    return new Choices(null, 0, draws);
  }

  /** A number from 0 to {@code bound - 1}. */
  public int below(int bound) {
    int scripted = picks.size() < script.picks().size() ? script.picks().get(picks.size()) : 0;
    int pick = random == null ? scripted % bound : random.nextInt(bound);
    picks.add(pick);
    return pick;
  }

  /** True one time in {@code times}. It shrinks to false. */
  public boolean oneIn(int times) {
    return below(times) == times - 1;
  }

  /** One of the items; it shrinks to the first. */
  public <T> T of(List<T> items) {
    return items.get(below(items.size()));
  }

  /** A seed for padding, secrets or inputs. */
  public long seed() {
    return below(Integer.MAX_VALUE);
  }

  /** Makes a part whose draws are kept together, so that it shrinks as one. */
  public <T> T nested(Supplier<T> part) {
    Draws outerScript = script;
    List<Integer> outerPicks = picks;
    List<Draws> siblings = children;
    script =
        siblings.size() < script.children().size()
            ? script.children().get(siblings.size())
            : Draws.NONE;
    picks = new ArrayList<>();
    children = new ArrayList<>();
    T result = part.get();
    siblings.add(draws());
    script = outerScript;
    picks = outerPicks;
    children = siblings;
    return result;
  }

  /** Like {@link #nested}, for a costly part that a whole batch of cases has in common. */
  public <T> T shared(Supplier<T> part) {
    SplittableRandom own = random;
    random = own == null ? null : new SplittableRandom(sharedSeed);
    T result = nested(part);
    random = own;
    return result;
  }

  Draws draws() {
    return new Draws(picks, children);
  }
}
