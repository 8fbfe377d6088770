package dev.opsis.semantics.support;

import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@link WrapSearch}. A secret is the same as its public twin, and {@code equals} is
 * {@code =}.
 */
sealed interface ClearValue {
  /** A number, a boolean or {@code ()}. */
  record Scalar(Term literal) implements ClearValue {}

  record TwoValues(ClearValue left, ClearValue right) implements ClearValue {}

  /** A constructor by its index, or an injection, with 0 for the left. */
  record Chosen(int index, ClearValue payload) implements ClearValue {}

  record Abstraction(Scope body, @Nullable Variables variables) implements ClearValue {}

  /** Padding, and all that is computed from it. */
  record Unknown() implements ClearValue {}

  /** The values of the enclosing binders, innermost first. */
  record Variables(ClearValue value, @Nullable Variables outer) {}
}
