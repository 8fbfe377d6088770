package dev.opsis.certifier.internal.induction;

import static java.util.Objects.requireNonNull;

import dev.opsis.solver.logic.Components;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Shows that some mutually recursive routines end. It finds a measure for each that no call raises
 * and some call lowers, sets those calls aside, and does the same for the cycles that remain.
 */
final class Descent {
  private static final int MOST_TRIES = 400;

  private final Formulas formulas;
  private final Oracle oracle;
  private final Sort secret;
  private int tries;

  /** A call in the body of {@code caller}, and what is known where it is made. */
  record Edge(Routine caller, Invocation call, List<Formula> known) {}

  Descent(Formulas formulas, Oracle oracle, Sort secret) {
    this.formulas = formulas;
    this.oracle = oracle;
    this.secret = secret;
  }

  boolean ends(List<Edge> edges) {
    List<Routine> callers = edges.stream().map(Edge::caller).distinct().toList();
    for (List<Routine> cycle :
        Components.of(
            callers,
            caller ->
                edges.stream()
                    .filter(edge -> edge.caller().equals(caller))
                    .map(edge -> edge.call().routine())
                    .toList())) {
      List<Edge> inside =
          edges.stream()
              .filter(
                  edge -> cycle.contains(edge.caller()) && cycle.contains(edge.call().routine()))
              .toList();
      if (!inside.isEmpty() && !assign(cycle, new HashMap<>(), inside)) {
        return false;
      }
    }
    return true;
  }

  /** The one data or {@code uint} parameter that all these calls of one routine by itself lower. */
  OptionalInt soleMeasure(List<Edge> edges) {
    Routine routine = edges.get(0).caller();
    for (int i = 0; i < routine.parameters().size(); i++) {
      Sort sort = routine.parameters().get(i).sort();
      Map<Routine, Measure> chosen =
          Map.of(
              routine,
              sort.isNumber()
                  ? new Measure.Amount(List.of(i), List.of())
                  : new Measure.Structure(i));
      if ((sort == Sort.Basic.NAT || (sort instanceof Sort.Datatype && sort != secret))
          && edges.stream().allMatch(edge -> falls(edge, chosen, true))) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  private boolean assign(List<Routine> cycle, Map<Routine, Measure> chosen, List<Edge> edges) {
    if (chosen.size() == cycle.size()) {
      List<Edge> level = edges.stream().filter(edge -> !falls(edge, chosen, true)).toList();
      return level.size() < edges.size() && ends(level);
    }
    Routine next = cycle.get(chosen.size());
    for (Measure measure : Measure.candidates(next, secret)) {
      chosen.put(next, measure);
      if (++tries < MOST_TRIES
          && edges.stream()
              .filter(
                  edge ->
                      chosen.containsKey(edge.caller())
                          && chosen.containsKey(edge.call().routine()))
              .allMatch(edge -> falls(edge, chosen, true) || falls(edge, chosen, false))
          && assign(cycle, chosen, edges)) {
        return true;
      }
    }
    chosen.remove(next);
    return false;
  }

  private boolean falls(Edge edge, Map<Routine, Measure> chosen, boolean strict) {
    Formula before =
        requireNonNull(chosen.get(edge.caller())).at(edge.caller().parameters(), formulas);
    Formula after =
        requireNonNull(chosen.get(edge.call().routine())).at(edge.call().arguments(), formulas);
    Formula falls = Measure.falls(before, after, strict, formulas);
    if (falls.equals(formulas.no)
        || before.equals(after)
        || Collections.disjoint(before.variables(), after.variables())) {
      return falls.equals(formulas.yes);
    } else if (edge.known().contains(falls)) {
      return true;
    }
    // Leaving out what is known of other things makes most of these queries the same one.
    List<Formula> subjects = falls.variables();
    Formula known =
        formulas.all(
            edge.known().stream()
                .filter(fact -> !Collections.disjoint(fact.variables(), subjects))
                .toList());
    return oracle.isValid("the descent of " + edge.caller().name(), formulas.implies(known, falls));
  }
}
