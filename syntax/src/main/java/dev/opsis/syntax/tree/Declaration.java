package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.util.List;

/** A definition as it is written. */
public sealed interface Declaration {
  Span span();

  Name name();

  /** {@code data name = variants} */
  record Data(Span span, Name name, List<Variant> variants) implements Declaration {}

  /** One constructor of a data type. */
  record Variant(Name name, List<TypeExpr> fields) {}

  /** {@code obliv name (binder : view) = body} */
  record Obliv(Span span, Name name, Name binder, TypeExpr view, TypeExpr body)
      implements Declaration {}

  /** {@code fn name : type = body}, or {@code fn'} when it is leaky. */
  record Fn(Span span, Name name, boolean leaky, TypeExpr type, Expr body) implements Declaration {}
}
