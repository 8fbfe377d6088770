package dev.opsis.solver.logic;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A routine at some arguments. */
public record Invocation(Routine routine, List<Formula> arguments) {
  public static Optional<Invocation> in(Formula formula) {
    return formula.head() instanceof Head.Result result
        ? Optional.of(new Invocation(result.routine(), formula.operands()))
        : Optional.empty();
  }

  /** All that these formulas make, each once, the inner ones first. */
  public static List<Invocation> allIn(Collection<Formula> formulas) {
    return Formula.parts(formulas).stream().flatMap(part -> in(part).stream()).distinct().toList();
  }

  /** The argument for each parameter. */
  public Map<Formula, Formula> bindings() {
    Map<Formula, Formula> bindings = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      bindings.put(routine.parameters().get(i), arguments.get(i));
    }
    return bindings;
  }
}
