package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.Constraint;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.lifting.rules.Scheme;
import dev.opsis.lifting.rules.Site;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.Assignment;
import dev.opsis.solver.Condition;
import dev.opsis.solver.ConstraintProblem;
import dev.opsis.solver.Variable;
import java.util.ArrayList;
import java.util.List;

/** A scheme as a problem for the solver, with the variable of each of its atoms. */
public record EncodedScheme(
    Scheme scheme,
    Instances instances,
    ConstraintProblem problem,
    List<Variable> variables,
    List<Waiver> waivers) {

  /** A clause that may be broken, at the price of assuming that the gap is not there. */
  public record Waiver(Gap gap, Site site, Atom atom, List<Condition> clause) {}

  public Variable variable(Atom atom) {
    return variables.get(atom.id());
  }

  Term resolve(Placeholder type, Assignment sigma) {
    return type.resolve(atom -> instances.classOf(atom).member(sigma.get(variable(atom))));
  }

  public List<Constraint.Call> calls() {
    List<Constraint.Call> calls = new ArrayList<>();
    for (Constraint constraint : scheme.constraints()) {
      if (constraint instanceof Constraint.Call call) {
        calls.add(call);
      }
    }
    return calls;
  }
}
