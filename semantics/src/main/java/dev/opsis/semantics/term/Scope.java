package dev.opsis.semantics.term;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A term under one binder. The name is kept for printing and takes no part in equality. */
public record Scope(String name, Term body) {

  /** Binds {@code variable} in {@code body}. */
  public static Scope bind(Free variable, Term body) {
    return new Scope(variable.name(), close(variable, body, 0));
  }

  /** Binds a fresh variable in the term that {@code body} builds from it. */
  public static Scope of(String name, Function<Free, Term> body) {
    Free variable = Free.fresh(name);
    return bind(variable, body.apply(variable));
  }

  /** A scope that ignores its variable. The body must be locally closed. */
  public static Scope constant(Term body) {
    return new Scope("_", body);
  }

  /** Whether the body ignores the variable, given that the scope is locally closed. */
  public boolean isConstant() {
    return body.reach() == 0;
  }

  /** The substitution [value/x]body. Both the scope and the value must be locally closed. */
  public Term open(Term value) {
    return new Substitution(value).apply(body, 0);
  }

  Scope map(Term.Mapper f, int depth) {
    Term mapped = f.apply(body, depth + 1);
    return Terms.same(mapped, body) ? this : new Scope(name, mapped);
  }

  long traits() {
    return Traits.outside(body.traits());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scope scope && body.equals(scope.body);
  }

  @Override
  public int hashCode() {
    return body.hashCode();
  }

  private static Term close(Free variable, Term term, int depth) {
    // Newer variables are bound before older ones, so a subterm whose newest variable is older
    // than this one is the common case, and cannot mention it.
    if (!Traits.hasFreeFrom(term.traits(), variable.id())) {
      return term;
    }
    if (term instanceof Free free) {
      return free.id() == variable.id() ? new Bound(depth) : free;
    }
    return term.map((subterm, inner) -> close(variable, subterm, inner), depth);
  }

  private record Substitution(Term value) implements Term.Mapper {
    @Override
    public Term apply(Term term, int depth) {
      // The interpreter spends most of its time here, and reach() would be a second virtual call.
      if (Traits.reach(term.traits()) <= depth) {
        return term;
      }
      return term instanceof Bound ? value : term.map(this, depth);
    }
  }
}
