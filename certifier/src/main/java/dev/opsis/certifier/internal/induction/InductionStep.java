package dev.opsis.certifier.internal.induction;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import dev.opsis.solver.logic.Unfolder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One quantifier-free query: the negated conjecture, the equations of its calls, lemmas at the
 * terms that occur, and the hypotheses. If it has no model, the conjecture holds wherever the
 * hypotheses hold at smaller calls.
 */
final class InductionStep {
  private static final int MOST_FACTS = 800;

  private final Formulas formulas;
  private final Reach reach;
  private final Unfolder unfolder;
  private final Set<Formula> facts = new LinkedHashSet<>();
  private final Set<Conjecture> assumed = new HashSet<>();

  /** How deep calls are unfolded, and whether lemmas are also applied where they only might fit. */
  record Reach(int depth, boolean isLoose) {}

  /** A conjecture, and the call in it whose recursion orders its instances. */
  record Driven(Conjecture conjecture, Invocation driver) {}

  /** Without a {@code driver} there is no induction. The goal may be among the hypotheses. */
  InductionStep(
      Theory theory,
      Reach reach,
      Conjecture goal,
      @Nullable Invocation driver,
      List<Driven> hypotheses,
      List<Conjecture> lemmas) {
    this.formulas = theory.formulas;
    this.reach = reach;
    this.unfolder = new Unfolder(formulas, reach.depth(), true);
    // The hypotheses are ordered by the driver as it stands, so it is noted before any unfolding.
    goal.calls().stream()
        .filter(call -> call.routine().isRecursive())
        .forEach(
            call ->
                unfolder.simplify(
                    formulas.apply(new Head.Result(call.routine(), 0), call.arguments()),
                    Map.of(),
                    0,
                    new ArrayList<>()));
    facts.add(formulas.not(unfolder.simplify(goal.claim(), Map.of(), 0, new ArrayList<>())));
    facts.addAll(unfolder.equations());
    if (driver != null) {
      Map<Invocation, Formula> below = unfolder.below(driver);
      ListMultimap<Routine, Invocation> calls = calls();
      if (reach.depth() > 1) {
        theory
            .admission
            .measured(driver.routine())
            .ifPresent(index -> widen(below, calls.get(driver.routine()), index));
      }
      hypotheses.forEach(hypothesis -> assume(hypothesis, below, calls));
    }
    Set<Map<Formula, Formula>> tried = new HashSet<>();
    for (int round = 0; round < 3; round++) {
      ListMultimap<Routine, Invocation> calls = calls();
      for (Conjecture lemma : lemmas) {
        if (round == 0 || isModest(lemma) || (round == 1 && reach.isLoose())) {
          new Matching(formulas, lemma, calls, reach.isLoose())
              .everywhere().stream()
                  .filter(tried::add)
                  .forEach(bindings -> add(instance(lemma, bindings)));
        }
      }
    }
  }

  List<Formula> assertions() {
    return List.copyOf(facts);
  }

  /** The conjectures that it has taken as hypotheses. */
  Set<Conjecture> assumed() {
    return assumed;
  }

  /** Where one argument alone measures a routine, a call is smaller whatever its others are. */
  private void widen(Map<Invocation, Formula> below, List<Invocation> calls, int measured) {
    for (Invocation smaller : calls.stream().filter(below::containsKey).toList()) {
      for (Invocation call : calls) {
        if (call.arguments().get(measured).equals(smaller.arguments().get(measured))) {
          below.putIfAbsent(call, requireNonNull(below.get(smaller)));
        }
      }
    }
  }

  private void assume(
      Driven hypothesis, Map<Invocation, Formula> below, ListMultimap<Routine, Invocation> calls) {
    Matching matching = new Matching(formulas, hypothesis.conjecture(), calls, reach.isLoose());
    below.forEach(
        (call, isMade) -> {
          if (call.routine().equals(hypothesis.driver().routine())) {
            for (Map<Formula, Formula> bindings : matching.at(hypothesis.driver(), call)) {
              // The instance is smaller only where its driver is that very call.
              List<Formula> own =
                  hypothesis.driver().arguments().stream()
                      .map(argument -> formulas.substitute(argument, bindings))
                      .toList();
              Formula isSmaller = formulas.and(isMade, formulas.equal(own, call.arguments()));
              add(formulas.implies(isSmaller, instance(hypothesis.conjecture(), bindings)));
              assumed.add(hypothesis.conjecture());
            }
          }
        });
  }

  /** Whether a lemma only relates calls that are there, so that applying it again soon stops. */
  private static boolean isModest(Conjecture lemma) {
    Set<Formula> first =
        lemma.calls().isEmpty() ? Set.of() : Set.copyOf(lemma.calls().get(0).arguments());
    return lemma.calls().stream()
                .filter(call -> call.routine().isRecursive() && !call.routine().isCondition())
                .count()
            <= 1
        || lemma.claim().variables().stream()
            .anyMatch(variable -> variable.sort() != Sort.Basic.PAD && !first.contains(variable));
  }

  private Formula instance(Conjecture conjecture, Map<Formula, Formula> bindings) {
    return unfolder.simplify(conjecture.claim(), bindings, reach.depth(), new ArrayList<>());
  }

  private void add(Formula fact) {
    if (facts.size() < MOST_FACTS) {
      facts.add(fact);
    }
  }

  private ListMultimap<Routine, Invocation> calls() {
    ListMultimap<Routine, Invocation> calls = MultimapBuilder.hashKeys().arrayListValues().build();
    unfolder.calls().forEach(call -> calls.put(call.routine(), call));
    return calls;
  }
}
