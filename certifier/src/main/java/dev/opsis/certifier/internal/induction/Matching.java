package dev.opsis.certifier.internal.induction;

import com.google.common.collect.ListMultimap;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the instances of a conjecture that bear on some calls. Any instance of a true conjecture
 * is true, so a poor choice can only lose a proof.
 */
final class Matching {
  private static final int MOST_INSTANCES = 200;

  private final Formulas formulas;
  private final Conjecture conjecture;
  private final List<Formula> variables;
  private final ListMultimap<Routine, Invocation> calls;
  private final boolean isLoose;
  private final Set<Map<Formula, Formula>> found = new LinkedHashSet<>();

  /**
   * If it {@code isLoose}, calls may match although arguments that should be equal look different.
   */
  Matching(
      Formulas formulas,
      Conjecture conjecture,
      ListMultimap<Routine, Invocation> calls,
      boolean isLoose) {
    this.formulas = formulas;
    this.conjecture = conjecture;
    this.variables = conjecture.claim().variables();
    this.calls = calls;
    this.isLoose = isLoose;
  }

  /** Values for all the variables of a lemma. */
  Set<Map<Formula, Formula>> everywhere() {
    Invocation first = conjecture.calls().get(0);
    List<Invocation> places = calls.get(first.routine());
    // A function that only passes its arguments on stands for the one that it calls.
    for (Invocation pattern : conjecture.calls()) {
      if (pattern.equals(first)
          || (!first.routine().isRecursive()
              && places.isEmpty()
              && pattern.arguments().equals(first.arguments()))) {
        calls
            .get(pattern.routine())
            .forEach(call -> extend(bind(pattern, call, Map.of()), List.of(call), false));
      }
    }
    return found;
  }

  /** Values that make {@code pattern} this call. A variable that no call settles stays as it is. */
  Set<Map<Formula, Formula>> at(Invocation pattern, Invocation call) {
    found.clear();
    extend(bind(pattern, call, Map.of()), List.of(call), true);
    return new LinkedHashSet<>(found);
  }

  private void extend(Map<Formula, Formula> bound, List<Invocation> used, boolean keepsRest) {
    if (found.size() >= MOST_INSTANCES) {
      return;
    }
    for (Invocation pattern : conjecture.calls()) {
      List<Formula> open =
          pattern.arguments().stream()
              .filter(argument -> argument.isVariable() && !bound.containsKey(argument))
              .toList();
      List<Invocation> matches =
          open.isEmpty()
              ? List.of()
              : matches(pattern, bound, keepsRest, open.stream().allMatch(Matching::isPadding));
      if (!matches.isEmpty()) {
        for (Invocation call : matches) {
          // A claim that relates two calls says nothing of one call and itself.
          if (!used.contains(call) && used.stream().allMatch(other -> isInStep(call, other))) {
            extend(
                bind(pattern, call, bound),
                Stream.concat(used.stream(), Stream.of(call)).toList(),
                keepsRest);
          }
        }
        return;
      }
    }
    Map<Formula, Formula> all = new HashMap<>(bound);
    for (Formula variable : variables) {
      if (!bound.containsKey(variable)) {
        if (!keepsRest
            && !isPadding(variable)
            && (bound.isEmpty()
                || conjecture.calls().stream()
                    .anyMatch(call -> call.arguments().contains(variable)))) {
          return;
        }
        all.put(variable, variable.sort() == Sort.Basic.PAD ? formulas.noPadding : variable);
      }
    }
    if (!bound.isEmpty()) {
      found.add(all);
    }
  }

  /** The calls that agree best with what is already settled of a pattern. */
  private List<Invocation> matches(
      Invocation pattern, Map<Formula, Formula> bound, boolean isHypothesis, boolean isForPadding) {
    Map<Integer, Formula> settled = new HashMap<>();
    for (int i = 0; i < pattern.arguments().size(); i++) {
      Formula argument = pattern.arguments().get(i);
      List<Formula> mentioned = argument.variables();
      if (!mentioned.isEmpty() && bound.keySet().containsAll(mentioned)) {
        settled.put(i, formulas.substitute(argument, bound));
      }
    }
    ToLongFunction<Invocation> agreement =
        call ->
            settled.entrySet().stream()
                .filter(entry -> call.arguments().get(entry.getKey()).equals(entry.getValue()))
                .count();
    List<Invocation> candidates = calls.get(pattern.routine());
    long best = candidates.stream().mapToLong(agreement).max().orElse(0);
    long needed;
    if (isHypothesis) {
      needed = isLoose ? Math.max(0, best - 1) : best;
    } else {
      needed = isLoose && !isForPadding ? Math.max(0, settled.size() - 1) : settled.size();
    }
    return candidates.stream().filter(call -> agreement.applyAsLong(call) >= needed).toList();
  }

  /** Two traces are worth comparing only where they have taken the same way into their secrets. */
  private static boolean isInStep(Invocation call, Invocation other) {
    return call.routine().role() != Routine.Role.TRACE
        || !call.routine().equals(other.routine())
        || areParallel(call.arguments(), other.arguments());
  }

  private static boolean areParallel(List<Formula> left, List<Formula> right) {
    return IntStream.range(0, left.size())
        .allMatch(
            i -> {
              Formula a = left.get(i);
              Formula b = right.get(i);
              return (a.isVariable() && b.isVariable())
                  || (a.head().equals(b.head())
                      && a.operands().size() == b.operands().size()
                      && areParallel(a.operands(), b.operands()));
            });
  }

  private static Map<Formula, Formula> bind(
      Invocation pattern, Invocation call, Map<Formula, Formula> bound) {
    Map<Formula, Formula> more = new HashMap<>(bound);
    for (int i = 0; i < pattern.arguments().size(); i++) {
      if (pattern.arguments().get(i).isVariable()) {
        more.putIfAbsent(pattern.arguments().get(i), call.arguments().get(i));
      }
    }
    return more;
  }

  private static boolean isPadding(Formula variable) {
    return variable.sort() == Sort.Basic.PAD;
  }
}
