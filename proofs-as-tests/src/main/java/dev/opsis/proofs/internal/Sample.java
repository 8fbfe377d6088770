package dev.opsis.proofs.internal;

import dev.opsis.logrel.Choices;
import dev.opsis.logrel.sampling.Draws;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Shrinker;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A generated case with the draws behind it. It shrinks by replaying simpler draws. */
public record Sample<C>(Function<Choices, C> generator, C value, Draws draws)
    implements Shrinkable<C> {
  /** How many cases in a row have one library, which costs far more to check than a case. */
  public static final int BATCH = 100;

  /** The same for a single property, which is to see many libraries. */
  public static final int PROPERTY_BATCH = 20;

  /** The case with this number in the series of a seed. */
  public static <C> Sample<C> of(
      Function<Choices, C> generator, long seed, long number, int batch) {
    RecordedChoices choices =
        RecordedChoices.inBatch(mix(seed, number), mix(~seed, number / batch));
    C value = generator.apply(new CaseSizes.Growing(choices, number % batch, batch));
    return new Sample<>(generator, value, choices.made());
  }

  /** The simplest case that the shrinker finds to fail as this one does. */
  public C least(Predicate<C> fails) {
    Function<Draws, Optional<Draws>> stillFails =
        script ->
            Optional.of(replay(script)).filter(next -> fails.test(next.value)).map(Sample::draws);
    return replay(Shrinker.shrink(draws, stillFails, () -> true)).value;
  }

  /** jqwik runs a search of its own, so it gets the shrinker's edits one at a time. */
  @Override
  public Stream<Shrinkable<C>> shrink() {
    return draws.simpler().stream()
        .distinct()
        .map(this::replay)
        .filter(sample -> sample.draws.isSimplerThan(draws))
        .map(sample -> sample);
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(draws.partCount());
  }

  private Sample<C> replay(Draws script) {
    RecordedChoices choices = RecordedChoices.replay(script, 0);
    C value = generator.apply(choices);
    return new Sample<>(generator, value, choices.made());
  }

  private static long mix(long seed, long number) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong();
  }
}
