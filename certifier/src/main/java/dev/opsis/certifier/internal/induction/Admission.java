package dev.opsis.certifier.internal.induction;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.opsis.solver.logic.Components;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.NotProved;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import dev.opsis.solver.logic.Unfolder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Admits the equations of routines, callees first, once their recursion is shown to descend. One
 * that counts an {@code int} down to a number is admitted from that number up. Below it, nothing is
 * known of its results, and it is not taken to end.
 */
final class Admission {
  /** A type with this many levels, or a value with this many constructors, is beyond any run. */
  static final long MOST_LEVELS = 1 << 28;

  private static final long HIGHEST_FLOOR = 1;

  private final Formulas formulas;
  private final Oracle oracle;
  private final Sort secret;
  private final Map<Routine, NotProved> refused = new HashMap<>();
  private final Map<Routine, Formula> preconditions = new HashMap<>();
  private final Set<Routine> deep = new HashSet<>();
  private final Map<Routine, Integer> measured = new HashMap<>();
  private final Map<Routine, List<Formula>> counters = new HashMap<>();

  Admission(Formulas formulas, Oracle oracle, Sort secret) {
    this.formulas = formulas;
    this.oracle = oracle;
    this.secret = secret;
  }

  /** Admits all that a formula calls, or throws {@link NotProved}. */
  void admit(Formula formula) {
    for (List<Routine> cycle : Components.of(called(List.of(formula)), this::waitsFor)) {
      NotProved earlier = refused.get(cycle.get(0));
      if (earlier != null) {
        throw earlier;
      } else if (!cycle.get(0).isDefined()) {
        define(cycle);
      }
    }
  }

  /** Where a routine is admitted, over its parameters. */
  Formula precondition(Routine routine) {
    return preconditions.getOrDefault(routine, formulas.yes);
  }

  /**
   * The parameter of a type that is shown to have about as many levels as it says, if it is an
   * {@code int}.
   */
  Optional<Formula> levels(Routine routine) {
    return deep.contains(routine) ? Optional.of(counters(routine).get(0)) : Optional.empty();
  }

  /** The parameter that each recursive call of a routine lowers, if there is one. */
  OptionalInt measured(Routine routine) {
    return measured.containsKey(routine)
        ? OptionalInt.of(measured.get(routine))
        : OptionalInt.empty();
  }

  /** The {@code int} parameters that the recursion of a routine counts down. */
  private List<Formula> counters(Routine routine) {
    return counters.getOrDefault(routine, List.of());
  }

  static List<Routine> called(Collection<Formula> formulas) {
    return Invocation.allIn(formulas).stream().map(Invocation::routine).distinct().toList();
  }

  private List<Routine> waitsFor(Routine routine) {
    return routine.isDefined() ? List.of() : called(routine.source());
  }

  private void define(List<Routine> cycle) {
    Map<Routine, List<Formula>> bodies = new LinkedHashMap<>();
    List<Descent.Edge> edges = simplify(cycle, bodies);
    cycle.forEach(routine -> counters.put(routine, counted(routine, edges)));
    Map<Routine, Formula> limits = limits(cycle, edges);
    preconditions.putAll(limits);
    if (cycle.stream().allMatch(routine -> isDeep(routine, edges))) {
      deep.addAll(cycle);
    }
    if (cycle.size() == 1 && limits.isEmpty() && !edges.isEmpty()) {
      new Descent(formulas, oracle, secret)
          .soleMeasure(edges)
          .ifPresent(index -> measured.put(cycle.get(0), index));
    }
    // If a cycle of conditions asks for nothing but itself, it holds: it ends, after all.
    boolean isTrivial =
        cycle.get(0).isCondition()
            && cycle.stream()
                .allMatch(
                    routine ->
                        precondition(routine).equals(formulas.yes)
                            && asksOnlyFor(cycle, requireNonNull(bodies.get(routine)).get(0)));
    bodies.forEach(
        (routine, body) ->
            routine.define(isTrivial ? List.of(formulas.yes) : guarded(routine, body)));
  }

  /** Simplifies each body, and finds the routines whose results do not depend on padding. */
  private List<Descent.Edge> simplify(List<Routine> cycle, Map<Routine, List<Formula>> bodies) {
    cycle.forEach(routine -> routine.takesPadding(false));
    while (true) {
      List<Descent.Edge> edges = new ArrayList<>();
      boolean isStable = true;
      for (Routine routine : cycle) {
        List<Formula> body = simplified(routine.source(), new ArrayList<>());
        bodies.put(routine, body);
        if (!routine.takesPadding()
            && Formula.parts(body).contains(Iterables.getLast(routine.parameters()))) {
          routine.takesPadding(true);
          isStable = false;
        }
        // The calls are read off the very equations that will be used.
        List<Unfolder.Site> sites = new ArrayList<>();
        simplified(body, sites);
        sites.stream()
            .filter(site -> cycle.contains(site.call().routine()))
            .forEach(
                site ->
                    edges.add(
                        new Descent.Edge(routine, site.call(), site.path().literals(formulas))));
      }
      if (isStable) {
        return edges.stream().distinct().toList();
      }
    }
  }

  private List<Formula> simplified(List<Formula> body, List<Unfolder.Site> sites) {
    Unfolder unfolder = new Unfolder(formulas, 0, false);
    return body.stream().map(result -> unfolder.simplify(result, Map.of(), 0, sites)).toList();
  }

  /** The weakest preconditions tried under which the cycle descends. */
  private Map<Routine, Formula> limits(List<Routine> cycle, List<Descent.Edge> edges) {
    if (new Descent(formulas, oracle, secret).ends(edges)) {
      return Map.of();
    }
    for (long floor : LongStream.rangeClosed(0, HIGHEST_FLOOR).toArray()) {
      Map<Routine, Formula> limits = new HashMap<>();
      cycle.forEach(
          routine ->
              limits.put(
                  routine,
                  formulas.all(
                      counters(routine).stream()
                          .map(k -> formulas.atMost(formulas.number(floor, Sort.Basic.WORD), k))
                          .toList())));
      List<Descent.Edge> guarded =
          edges.stream()
              .map(
                  edge ->
                      new Descent.Edge(
                          edge.caller(),
                          edge.call(),
                          Stream.concat(
                                  Stream.of(requireNonNull(limits.get(edge.caller()))),
                                  edge.known().stream())
                              .toList()))
              .toList();
      if (new Descent(formulas, oracle, secret).ends(guarded)
          && cycle.stream().allMatch(routine -> fits(routine, floor, edges))) {
        return limits;
      }
    }
    NotProved refusal =
        new NotProved("the recursion of " + cycle.get(0).name() + " is not shown to end");
    cycle.forEach(routine -> refused.put(routine, refusal));
    throw refusal;
  }

  /**
   * Whether a floor is the right one: the recursion must not step off it. A law leaves out the
   * views below the floor of a type, so there the recursion must also be shown to go on at each of
   * them, and at each huge one, which makes it wrap before it ends.
   */
  private boolean fits(Routine routine, long floor, List<Descent.Edge> edges) {
    boolean isType = routine.role() == Routine.Role.DOMAIN;
    if (counters(routine).size() != 1) {
      return !isType;
    }
    Formula k = counters(routine).get(0);
    Formula goesOn = goesOn(routine, k, edges);
    Formula first = formulas.number(floor, Sort.Basic.WORD);
    Formula outside =
        formulas.or(
            formulas.less(k, first),
            formulas.less(formulas.number(MOST_LEVELS, Sort.Basic.WORD), k));
    boolean stepsOff =
        floor < HIGHEST_FLOOR
            && steps(routine, edges)
            && oracle.isValid(
                "the floor of " + routine.name(),
                formulas.implies(formulas.equal(k, first), goesOn));
    return !stepsOff
        && (!isType
            || oracle.isValid(
                "the domain of " + routine.name(), formulas.implies(outside, goesOn)));
  }

  /**
   * Whether a type goes on at every count that is not small, so that a huge one is beyond any run.
   */
  private boolean isDeep(Routine routine, List<Descent.Edge> edges) {
    if (routine.role() != Routine.Role.DOMAIN || counters(routine).size() != 1) {
      return false;
    }
    Formula k = counters(routine).get(0);
    return oracle.isValid(
        "the depth of " + routine.name(),
        formulas.implies(
            formulas.less(formulas.number(MOST_LEVELS / 2, Sort.Basic.WORD), k),
            goesOn(routine, k, edges)));
  }

  /** That a routine calls its cycle again with the count {@code k}, or one less. */
  private Formula goesOn(Routine routine, Formula k, List<Descent.Edge> edges) {
    Formula less =
        formulas.apply(
            Builtin.WRAP, formulas.apply(Builtin.MINUS, k, formulas.number(1, Sort.Basic.WORD)));
    Formula goesOn = formulas.no;
    for (Descent.Edge edge : edges) {
      Routine callee = edge.call().routine();
      if (edge.caller().equals(routine) && counters(callee).size() == 1) {
        Formula next = requireNonNull(edge.call().bindings().get(counters(callee).get(0)));
        goesOn =
            formulas.or(
                goesOn,
                formulas.and(
                    formulas.all(edge.known()),
                    formulas.or(formulas.equal(next, k), formulas.equal(next, less))));
      }
    }
    return goesOn;
  }

  private static boolean steps(Routine routine, List<Descent.Edge> edges) {
    return edges.stream()
        .anyMatch(
            edge ->
                edge.caller().equals(routine)
                    && edge.call().arguments().stream()
                        .anyMatch(argument -> argument.is(Builtin.WRAP)));
  }

  /** The words that a routine hands on lowered, itself or through the rest of its cycle. */
  private static List<Formula> counted(Routine routine, List<Descent.Edge> edges) {
    return routine.parameters().stream()
        .filter(p -> p.sort() == Sort.Basic.WORD && isLowered(routine, p, edges, new HashSet<>()))
        .toList();
  }

  private static boolean isLowered(
      Routine routine, Formula parameter, List<Descent.Edge> edges, Set<Routine> seen) {
    if (!seen.add(routine)) {
      return false;
    }
    for (Descent.Edge edge : edges) {
      for (int i = 0; edge.caller().equals(routine) && i < edge.call().arguments().size(); i++) {
        Formula argument = edge.call().arguments().get(i);
        Routine callee = edge.call().routine();
        boolean isTested =
            edge.known().stream().anyMatch(fact -> fact.variables().contains(parameter));
        if (argument.equals(parameter)
            ? isLowered(callee, callee.parameters().get(i), edges, seen)
            : isTested
                && argument.is(Builtin.WRAP)
                && argument.operand(0).is(Builtin.MINUS)
                && argument.operand(0).operand(0).equals(parameter)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean asksOnlyFor(List<Routine> cycle, Formula condition) {
    if (condition.is(Builtin.AND) || condition.is(Builtin.ITE)) {
      return condition.operands().stream()
          .skip(condition.is(Builtin.ITE) ? 1 : 0)
          .allMatch(part -> asksOnlyFor(cycle, part));
    }
    return condition.is(Builtin.TRUE)
        || Invocation.in(condition).filter(call -> cycle.contains(call.routine())).isPresent();
  }

  private List<Formula> guarded(Routine routine, List<Formula> body) {
    List<Formula> guarded = new ArrayList<>();
    for (Formula result : body) {
      // Outside its precondition a result is whatever the real function gives, on any padding.
      Formula outside =
          routine.isCondition()
              ? formulas.no
              : formulas.apply(
                  new Head.Opaque(formulas.freshName("outside"), result.sort()),
                  routine.parameters());
      guarded.add(formulas.ite(precondition(routine), result, outside));
    }
    return guarded;
  }
}
