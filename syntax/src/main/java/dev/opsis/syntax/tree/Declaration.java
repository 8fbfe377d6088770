package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.util.List;
import java.util.Optional;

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

  /** A type parameter and the type that it stands for, or a {@code %cell}, which ignores that. */
  record Alias(Span span, Name name, TypeExpr type, Optional<Notation> cell)
      implements Declaration {
    public Alias(Span span, Name name, TypeExpr type) {
      this(span, name, type, Optional.empty());
    }
  }

  /** {@code %cell kind places} */
  record Notation(Name kind, Optional<String> places) {}

  /** {@code obliv name = %derive policy type} */
  record Derived(Span span, Name name, Name policy, TypeExpr type) implements Declaration {}

  /** A {@code %param}: an {@link Alias} or a {@link Fn} that an import may replace. */
  record Parameter(Span span, Name name, Declaration fallback) implements Declaration {}

  /** {@code import "name" as prefix (arguments)} */
  record Import(Span span, Name name, Optional<Name> prefix, List<Argument> arguments)
      implements Declaration {}

  /** What an import gives for a parameter, read in each way that it can be: a bare name is both. */
  record Argument(Span span, Name parameter, Optional<TypeExpr> type, Optional<Expr> function) {}
}
