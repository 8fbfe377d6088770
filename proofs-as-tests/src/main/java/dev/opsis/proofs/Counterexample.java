package dev.opsis.proofs;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.internal.DeepStack;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.Shrinkable;

/** A case that contradicts a theorem, and how long the search for it took. */
public final class Counterexample {
  private final String theorem;
  private final long cases;
  private final Duration time;
  private final Supplier<String> shrunk;

  <C> Counterexample(
      Theorem<C> theorem, Shrinkable<C> found, Trial trial, long cases, Duration time) {
    this.theorem = theorem.name();
    this.cases = cases;
    this.time = time;
    this.shrunk = () -> shrink(theorem, found, trial);
  }

  public String theorem() {
    return theorem;
  }

  /** The cases of all theorems that were tried, this one included. */
  public long cases() {
    return cases;
  }

  public Duration time() {
    return time;
  }

  /** Shrinks the case, and shows it with the evidence. */
  public String describe() {
    return theorem + " fails on\n" + DeepStack.call(shrunk::get);
  }

  /** The evidence against a case, or empty when there is none. */
  static <C> Optional<String> evidence(Theorem<C> theorem, C subject, Trial trial) {
    try {
      theorem.check(subject, trial);
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(e instanceof Violation ? requireNonNull(e.getMessage()) : e.toString());
    }
  }

  private static <C> String shrink(Theorem<C> theorem, Shrinkable<C> found, Trial trial) {
    Shrinkable<C> least = found;
    for (Optional<Shrinkable<C>> next = Optional.of(found); next.isPresent(); ) {
      least = next.get();
      next =
          least.shrink().filter(c -> evidence(theorem, c.value(), trial).isPresent()).findFirst();
    }
    return least.value() + "\n" + evidence(theorem, least.value(), trial).orElseThrow();
  }
}
