package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.Sample;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes a case from choices. Whatever the choices, the case is valid, so shrinking keeps it so. */
@FunctionalInterface
public interface Generator<C> {
  /** A case from these choices. */
  C generate(Choices choices);

  /** The case with this number in the series of a seed. */
  default C sample(long seed, long number) {
    return Sample.of(this::generate, seed, number, Sample.BATCH).value();
  }

  /**
   * The generator as jqwik takes it. Twenty cases in a row share a library, and grow in size. The
   * arbitrary counts its cases, so each property needs one of its own.
   */
  default Arbitrary<C> arbitrary() {
    AtomicLong count = new AtomicLong();
    AtomicLong seed = new AtomicLong();
    return Arbitraries.fromGenerator(
        random -> {
          if (count.get() % Sample.PROPERTY_BATCH == 0) {
            seed.set(random.nextLong());
          }
          return Sample.of(
              this::generate, seed.get(), count.getAndIncrement(), Sample.PROPERTY_BATCH);
        });
  }
}
