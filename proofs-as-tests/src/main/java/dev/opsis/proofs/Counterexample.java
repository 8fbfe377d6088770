package dev.opsis.proofs;

import static java.util.Objects.requireNonNull;

import dev.opsis.proofs.internal.Sample;
import dev.opsis.semantics.support.DeepStack;
import java.util.Optional;
import java.util.function.Supplier;

/** A case that contradicts a theorem. */
public final class Counterexample {
  private final String theorem;
  private final long cases;

  private final Supplier<String> shrunk;

  <C> Counterexample(Theorem<C> theorem, Sample<C> found, Trial trial, long cases) {
    this.theorem = theorem.name();
    this.cases = cases;

    this.shrunk = () -> shrink(theorem, found, trial);
  }

  Counterexample(Theorem<?> theorem, Throwable whileGenerating, long cases) {
    this.theorem = theorem.name();
    this.cases = cases;
    this.shrunk = () -> "a case that could not be made: " + whileGenerating;
  }

  /** The name of the theorem. */
  public String theorem() {
    return theorem;
  }

  /** The cases of all theorems that were tried, this one included. */
  public long cases() {
    return cases;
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
    } catch (RuntimeException | StackOverflowError e) {
      return Optional.of(e instanceof Violation ? requireNonNull(e.getMessage()) : e.toString());
    }
  }

  private static <C> String shrink(Theorem<C> theorem, Sample<C> found, Trial trial) {
    C least = found.least(subject -> evidence(theorem, subject, trial).isPresent());
    return least + "\n" + evidence(theorem, least, trial).orElseThrow();
  }
}
