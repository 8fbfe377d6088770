package dev.opsis.lifting.rules;

import dev.opsis.lifting.rules.Anf.Local;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A type assignment σ, with what is needed to elaborate macros under it. It puts each temporary
 * back in its one place of use, so the result has the shape of the source.
 */
public final class Instantiation {
  private final Function<Placeholder, Term> assignment;
  private final Function<Goal, String> versions;
  private final TypedMacros macros;
  private final Map<Free, Term> temporaries = new HashMap<>();

  public Instantiation(
      Function<Placeholder, Term> assignment, Function<Goal, String> versions, TypedMacros macros) {
    this.assignment = assignment;
    this.versions = versions;
    this.macros = macros;
  }

  public Term type(Placeholder placeholder) {
    return assignment.apply(placeholder);
  }

  public TypedMacros macros() {
    return macros;
  }

  /** %x(θ) */
  public Global version(String function, Placeholder type) {
    return new Global(versions.apply(new Goal(function, type(type))));
  }

  /** The term that a variable stands for. */
  public Term of(Local local) {
    return temporaries.getOrDefault(local.variable(), local.variable());
  }

  /** {@code body} under a binder for {@code local}. */
  public Scope under(Local local, Template body) {
    return Scope.bind(local.variable(), body.instantiate(this));
  }

  /** {@code let local = value in body} */
  public Term let(Local local, Term value, Template body) {
    if (!local.temporary()) {
      return new Let(value, under(local, body));
    }
    temporaries.put(local.variable(), value);
    return body.instantiate(this);
  }
}
