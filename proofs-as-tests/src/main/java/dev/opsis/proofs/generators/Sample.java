package dev.opsis.proofs.generators;

import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A generated case with the draws behind it. It shrinks by replaying simpler draws. */
record Sample<C>(Generator<C> generator, C value, Draws draws) implements Shrinkable<C> {
  static <C> Sample<C> of(Generator<C> generator, Choices choices) {
    C value = generator.generate(choices);
    return new Sample<>(generator, value, choices.draws());
  }

  @Override
  public Stream<Shrinkable<C>> shrink() {
    long size = draws.size();
    return draws.simpler().stream()
        .distinct()
        .map(simpler -> of(generator, Choices.replay(simpler)))
        .filter(sample -> sample.draws.size() < size)
        .map(sample -> sample);
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(draws.size());
  }
}
