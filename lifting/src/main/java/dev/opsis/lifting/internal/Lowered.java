package dev.opsis.lifting.internal;

import dev.opsis.lifting.internal.Placeholder.Atom;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.Assignment;
import dev.opsis.solver.Condition;
import dev.opsis.solver.Problem;
import dev.opsis.solver.Variable;
import java.util.ArrayList;
import java.util.List;

/** A scheme as a problem for the solver, with the variable of each of its atoms. */
public record Lowered(
    Scheme scheme,
    Instances instances,
    Problem problem,
    List<Variable> variables,
    List<Waiver> waivers) {

  /** A clause that may be broken, at the price of assuming that the gap is not there. */
  public record Waiver(Gap gap, Site site, Atom atom, List<Condition> clause) {}

  Variable variable(Atom atom) {
    return variables.get(atom.id());
  }

  Term resolve(Placeholder type, Assignment sigma) {
    return type.resolve(atom -> instances.classOf(atom).member(sigma.get(variable(atom))));
  }

  List<Constraint.Call> calls() {
    List<Constraint.Call> calls = new ArrayList<>();
    for (Constraint constraint : scheme.constraints()) {
      if (constraint instanceof Constraint.Call call) {
        calls.add(call);
      }
    }
    return calls;
  }
}
