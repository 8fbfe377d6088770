package dev.opsis.logrel;

import dev.opsis.semantics.term.Term;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A source term and a private one that stands for it. */
public record Related(Term source, Term target) {

  /** A public term, which stands for itself. */
  public static Related itself(Term term) {
    return new Related(term, term);
  }

  /** The same operation on both sides. */
  public Related map(UnaryOperator<Term> operation) {
    return new Related(operation.apply(source), operation.apply(target));
  }

  /** The same operation on both sides of this and another. */
  public Related zip(Related other, BinaryOperator<Term> operation) {
    return new Related(
        operation.apply(source, other.source), operation.apply(target, other.target));
  }
}
