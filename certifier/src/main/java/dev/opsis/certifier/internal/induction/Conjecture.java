package dev.opsis.certifier.internal.induction;

import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import dev.opsis.solver.logic.Unfolder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A formula that is claimed for all values of its variables.
 *
 * @param calls what it calls, as patterns to match other calls against, the most telling first
 * @param inputs the variables of its law in the order in which a test draws them
 */
record Conjecture(String name, Formula claim, List<Invocation> calls, List<Formula> inputs) {
  /** Every routine in the claim must have been admitted. */
  static Conjecture of(String name, Formula claim, List<Formula> inputs, Formulas formulas) {
    Unfolder unfolder = new Unfolder(formulas, 0, true);
    Formula simplified = unfolder.simplify(claim, Map.of(), 0, new ArrayList<>());
    List<Invocation> live = Invocation.allIn(List.of(simplified));
    List<Invocation> calls =
        unfolder.calls().stream()
            .filter(
                call ->
                    variablesAt(call) > 0 && (live.contains(call) || !call.routine().isRecursive()))
            .sorted(
                Comparator.comparing((Invocation call) -> -variablesAt(call))
                    .thenComparing(call -> call.routine().isCondition()))
            .toList();
    // A claim about traces mentions results too, but is of no use where there is no trace.
    List<Invocation> traces =
        calls.stream().filter(call -> call.routine().role() == Routine.Role.TRACE).toList();
    return new Conjecture(
        name,
        claim,
        live.isEmpty()
            ? List.of()
            : traces.isEmpty()
                ? calls
                : Stream.concat(traces.stream(), calls.stream()).distinct().toList(),
        inputs);
  }

  /** The calls along whose recursion an induction may go, the most promising first. */
  List<Invocation> drivers() {
    return calls.stream()
        .filter(call -> call.routine().isRecursive())
        .sorted(
            Comparator.comparing((Invocation call) -> !isFlat(call))
                .thenComparing(call -> call.routine().role() == Routine.Role.DOMAIN))
        .toList();
  }

  private static boolean isFlat(Invocation call) {
    return call.arguments().stream()
        .allMatch(argument -> argument.isVariable() || argument.sort() == Sort.Basic.PAD);
  }

  private static int variablesAt(Invocation call) {
    return (int)
            call.arguments().stream()
                .filter(argument -> argument.isVariable() && argument.sort() != Sort.Basic.PAD)
                .distinct()
                .count()
        + (call.arguments().stream()
                .anyMatch(argument -> argument.isVariable() && argument.sort() == Sort.Basic.PAD)
            ? 1
            : 0);
  }
}
