package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The context Γ. Variables are unique, so one table serves every scope. */
public final class Locals {
  private final Map<Long, Term> types = new HashMap<>();
  private final Map<Long, Term> values = new HashMap<>();

  public Free assume(String name, Term type) {
    Free variable = Free.fresh(name);
    types.put(variable.id(), type);
    return variable;
  }

  /** A variable that type equality may unfold. */
  public Free define(String name, Term type, Term value) {
    Free variable = assume(name, type);
    values.put(variable.id(), value);
    return variable;
  }

  public Optional<Term> typeOf(Free variable) {
    return Optional.ofNullable(types.get(variable.id()));
  }

  Optional<Term> valueOf(Free variable) {
    return Optional.ofNullable(values.get(variable.id()));
  }

  public void clear() {
    types.clear();
    values.clear();
  }
}
