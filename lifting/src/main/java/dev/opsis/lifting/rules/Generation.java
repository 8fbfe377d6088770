package dev.opsis.lifting.rules;

import static java.util.Objects.requireNonNull;

import dev.opsis.lifting.rules.Anf.Local;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The context Γ of one function, and the constraints that its rules have given so far. */
public final class Generation {
  private final Map<Free, Placeholder> context = new HashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Placeholder> placeholders = new ArrayList<>();
  private int atoms;

  /** A fresh X ∈ [η]. */
  public Placeholder fresh(Term simple) {
    Placeholder placeholder = Placeholder.of(simple, () -> atoms++);
    placeholders.add(placeholder);
    return placeholder;
  }

  /** Extends Γ with x : η ~ X. */
  public Placeholder declare(Local local, Placeholder type) {
    context.put(local.variable(), type);
    return type;
  }

  public Placeholder typeOf(Local local) {
    return requireNonNull(context.get(local.variable()));
  }

  public void require(Constraint constraint) {
    constraints.add(constraint);
  }

  Scheme finish(Placeholder type, Template body) {
    List<Placeholder.Atom> all = new ArrayList<>();
    placeholders.forEach(each -> each.leaves().forEach(leaf -> all.add(leaf.atom())));
    return new Scheme(type, body, constraints, all);
  }
}
