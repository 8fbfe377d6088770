package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.math.BigInteger;
import java.util.List;

/** What a parameter, a binding or an arm binds. Only an arm's may fail to match. */
public sealed interface Pattern {
  Span span();

  /** Whether its form alone shows that it matches every value of its type. */
  default boolean alwaysMatches() {
    if (this instanceof Tuple tuple) {
      return tuple.left().alwaysMatches() && tuple.right().alwaysMatches();
    }
    return this instanceof Typed typed ? typed.pattern().alwaysMatches() : this instanceof Binder;
  }

  /** A name, or {@code _}. */
  record Binder(Span span, String name) implements Pattern {}

  record Tuple(Span span, Bracket bracket, Pattern left, Pattern right) implements Pattern {}

  /** {@code (pattern : type)} */
  record Typed(Span span, Pattern pattern, TypeExpr type) implements Pattern {}

  /** {@code C p q} */
  record OnConstructor(Span span, String name, List<Pattern> fields) implements Pattern {}

  /** {@code inl p}, {@code inr p}, {@code ~inl p} or {@code ~inr p} */
  record OnInjection(Span span, boolean oblivious, boolean left, Pattern payload)
      implements Pattern {
    /** The keyword, as it is written. */
    public String keyword() {
      return (oblivious ? "~" : "") + (left ? "inl" : "inr");
    }
  }

  record OnNumber(Span span, BigInteger value) implements Pattern {}

  record OnTruth(Span span, boolean value) implements Pattern {}
}
