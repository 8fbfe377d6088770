package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;

/** What a parameter, a binding or an arm binds. Every pattern matches every value of its type. */
public sealed interface Pattern {
  Span span();

  /** A name, or {@code _}. */
  record Binder(Span span, String name) implements Pattern {}

  record Tuple(Span span, Bracket bracket, Pattern left, Pattern right) implements Pattern {}

  /** {@code (pattern : type)} */
  record Typed(Span span, Pattern pattern, TypeExpr type) implements Pattern {}
}
