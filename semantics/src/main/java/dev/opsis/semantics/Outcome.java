package dev.opsis.semantics;

import dev.opsis.semantics.term.Term;
import java.util.Optional;

/** How a run ended. */
public sealed interface Outcome {
  /** The number of steps taken. */
  long steps();

  /** It reached a value. */
  record Value(Term value, long steps) implements Outcome {}

  /**
   * It could still step when its budget ran out; {@code function} is the last global it entered.
   */
  record OutOfFuel(String function, long steps) implements Outcome {}

  /** No rule applies to {@code redex}. In well-typed safe code that is a false cast. */
  record Stuck(Term redex, long steps) implements Outcome {}

  /** The {@code uint} operation {@code redex} passes 2^63 - 1. */
  record Overflow(Term redex, long steps) implements Outcome {}

  /** The value, if the run reached one. */
  default Optional<Term> result() {
    return this instanceof Value done ? Optional.of(done.value()) : Optional.empty();
  }
}
