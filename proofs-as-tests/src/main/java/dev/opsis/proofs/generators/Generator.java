package dev.opsis.proofs.generators;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** Makes a case from choices. Whatever the choices, the case is valid, so shrinking keeps it so. */
@FunctionalInterface
public interface Generator<C> {
  /** How many cases in a row have one library, which costs far more to check than a case. */
  int BATCH = 100;

  C generate(Choices choices);

  /** The case with this number in the series of a seed. */
  default Shrinkable<C> sample(long seed, long number) {
    return Sample.of(this, Choices.random(mix(seed, number), mix(~seed, number / BATCH)));
  }

  /** The generator as jqwik takes it. */
  default Arbitrary<C> arbitrary() {
    AtomicLong count = new AtomicLong();
    AtomicLong seed = new AtomicLong();
    return Arbitraries.fromGenerator(
        random -> {
          if (count.get() % BATCH == 0) {
            seed.set(random.nextLong());
          }
          return sample(seed.get(), count.getAndIncrement());
        });
  }

  private static long mix(long seed, long number) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong();
  }
}
