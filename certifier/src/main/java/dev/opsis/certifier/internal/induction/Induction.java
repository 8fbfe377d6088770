package dev.opsis.certifier.internal.induction;

import com.google.common.collect.Maps;
import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.QueryLog;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.solver.SmtSolver;
import dev.opsis.solver.logic.Components;
import dev.opsis.solver.logic.NotProved;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Proves the axioms of a program's OADTs for every view: inner OADTs first, mutually recursive ones
 * together, and each axiom with those before it as lemmas.
 */
public final class Induction {
  /** Each axiom may need those before it. */
  private static final List<Axiom> ORDER =
      List.of(
          Axiom.A_R1,
          Axiom.A_O2,
          Axiom.A_O1,
          Axiom.A_R2,
          Axiom.A_R3,
          Axiom.A_R4,
          Axiom.A_O3,
          Axiom.A_I1,
          Axiom.A_E1,
          Axiom.A_C1,
          Axiom.DISCLOSURE);

  private static final List<Theory.Tactic> QUICK =
      List.of(Theory.Tactic.along(0, 1, false), Theory.Tactic.along(0, 2, false));
  private static final List<Theory.Tactic> DIRECT =
      List.of(Theory.Tactic.direct(1), Theory.Tactic.direct(2));
  private static final List<Theory.Tactic> FOR_LEMMAS =
      List.of(QUICK.get(0), QUICK.get(1), Theory.Tactic.along(1, 2, false));
  private static final List<Theory.Tactic> THOROUGH =
      List.of(
          QUICK.get(0),
          QUICK.get(1),
          Theory.Tactic.along(1, 2, false),
          Theory.Tactic.along(0, 2, true),
          Theory.Tactic.along(2, 2, false),
          Theory.Tactic.along(0, 3, false));

  private final Theory theory;
  private final ValueSizes sizes;
  private final Formulations formulations;
  private final Set<Definition.Fn> prepared = new HashSet<>();
  private final Set<Definition.Fn> sections = new HashSet<>();
  private final Set<String> growing = new HashSet<>();
  private final Set<Definition.Fn> explored = new HashSet<>();

  /** What became of a duty. */
  public sealed interface Result {}

  /**
   * It holds for every view; if it {@code limitsCounts}, for those that an {@code int} can count.
   */
  public record ForAllViews(boolean limitsCounts) implements Result {}

  public record Unsettled(String reason, Hints hints) implements Result {}

  public Induction(Program program, CallGraph graph, SmtSolver solver, QueryLog log) {
    this.theory = new Theory(program, graph, solver, log);
    this.sizes = new ValueSizes(theory);
    this.formulations = new Formulations(theory, sizes);
  }

  public static boolean covers(Duty duty) {
    return ORDER.contains(duty.axiom()) && !duty.isByDefinition();
  }

  /** Hands on a result for each duty that it {@link #covers}, as soon as there is one. */
  public void prove(List<Duty> all, BiConsumer<Duty, Result> settled) {
    List<Duty> duties = all.stream().filter(Induction::covers).toList();
    functions(duties).forEach(this::noteCounts);
    List<String> oadts = duties.stream().map(Duty::subject).distinct().toList();
    for (List<String> family :
        Components.of(
            oadts,
            oadt ->
                restsOn(duties.stream().filter(duty -> duty.subject().equals(oadt)).toList()))) {
      List<Duty> own = duties.stream().filter(duty -> family.contains(duty.subject())).toList();
      proveFirst(family, formulations::domain);
      prepare(functions(own));
      for (Axiom axiom : ORDER) {
        if (axiom == Axiom.A_R3) {
          proveFirst(family, formulations::growth).stream()
              .filter(formulations::hasNumericViews)
              .forEach(growing::add);
        }
        proveAll(own.stream().filter(duty -> duty.axiom() == axiom).toList(), own, settled);
      }
    }
  }

  private void proveAll(List<Duty> duties, List<Duty> family, BiConsumer<Duty, Result> settled) {
    Map<Duty, List<List<Conjecture>>> ways = new LinkedHashMap<>();
    for (Duty duty : duties) {
      try {
        theory.formulas.allow(Theory.STEP_WORK);
        ways.put(duty, formulations.of(duty));
      } catch (NotProved e) {
        settled.accept(duty, new Unsettled(e.reason(), Hints.unguided()));
      }
    }
    theory.formulas.allow(Long.MAX_VALUE);
    boolean isDirect =
        !duties.isEmpty() && Set.of(Axiom.A_I1, Axiom.A_E1).contains(duties.get(0).axiom());
    attempt(ways, isDirect ? DIRECT : QUICK);
    if (ways.values().stream()
        .anyMatch(
            options ->
                proof(options).isEmpty()
                    && options.stream()
                        .anyMatch(way -> way.stream().allMatch(theory::isPlausible)))) {
      explore(functions(family));
      attempt(ways, THOROUGH);
    }
    ways.forEach(
        (duty, options) -> {
          settled.accept(duty, result(options));
          // A match is always unfolded, and growth covers the joins and orders of numbers.
          if (duty.axiom() == Axiom.A_E1
              || (duty.axiom() == Axiom.A_R3 && growing.contains(duty.subject()))) {
            options.get(0).forEach(theory::retire);
          }
        });
  }

  private void attempt(Map<Duty, List<List<Conjecture>>> ways, List<Theory.Tactic> tactics) {
    for (int way = 0; way < 2; way++) {
      int rank = way;
      List<List<Conjecture>> open =
          ways.values().stream()
              .filter(options -> rank < options.size() && proof(options).isEmpty())
              .map(options -> options.get(rank))
              .toList();
      // One part of a duty may be a lemma for the next, as reflexivity is for transitivity.
      for (int part = 0; part < 3; part++) {
        int at = part;
        theory.prove(
            open.stream().filter(parts -> at < parts.size()).map(parts -> parts.get(at)).toList(),
            tactics);
      }
    }
  }

  private Optional<List<Conjecture>> proof(List<List<Conjecture>> ways) {
    return ways.stream().filter(way -> way.stream().allMatch(theory::isProved)).findFirst();
  }

  private Result result(List<List<Conjecture>> ways) {
    Optional<List<Conjecture>> proof = proof(ways);
    if (proof.isPresent()) {
      return new ForAllViews(proof.get().stream().anyMatch(sizes::limits));
    }
    List<Conjecture> open =
        ways.get(0).stream().filter(conjecture -> !theory.isProved(conjecture)).toList();
    Hints hints = Hints.unguided();
    open.forEach(conjecture -> hints.addFrom(conjecture, theory));
    return new Unsettled(theory.failure(open.get(0)).reason(), hints);
  }

  /**
   * Of each OADT's guesses, tries the first that survives a test. Returns the OADTs that got a
   * lemma.
   */
  private List<String> proveFirst(List<String> family, Function<String, List<Conjecture>> guesses) {
    Map<String, Conjecture> first = new LinkedHashMap<>();
    for (String oadt : family) {
      guessed(() -> guesses.apply(oadt)).stream()
          .filter(theory::isPlausible)
          .findFirst()
          .ifPresent(guess -> first.put(oadt, guess));
    }
    theory.prove(List.copyOf(first.values()), FOR_LEMMAS);
    return List.copyOf(Maps.filterValues(first, theory::isProved).keySet());
  }

  /** The lemmas that say that functions end, which an {@code int} or a cast makes necessary. */
  private void prepare(List<Definition.Fn> functions) {
    for (List<Definition.Fn> cycle : cycles(functions.stream().filter(prepared::add).toList())) {
      proveGuesses(cycle, functions, Guesses::counting);
      proveGuesses(cycle, functions, Guesses::ending);
    }
  }

  /** The lemmas about helper functions, callees first, and again once their callers have some. */
  private void explore(List<Definition.Fn> functions) {
    List<Conjecture> all = new ArrayList<>();
    for (List<Definition.Fn> cycle : cycles(functions.stream().filter(explored::add).toList())) {
      all.addAll(proveGuesses(cycle, functions, Guesses::lemmas));
    }
    // A section that only hands on to helpers may still have a simple condition for its round trip.
    for (Definition.Fn fn : functions) {
      if (!recurses(fn) && fn.name().endsWith("#" + Method.SECTION.suffix()) && sections.add(fn)) {
        all.addAll(proveGuesses(List.of(fn), functions, Guesses::lemmas));
      }
    }
    theory.prove(all, FOR_LEMMAS);
  }

  private List<Conjecture> proveGuesses(
      List<Definition.Fn> cycle,
      List<Definition.Fn> others,
      Function<Guesses, List<Conjecture>> kind) {
    List<Conjecture> guesses =
        cycle.stream()
            .flatMap(
                fn -> guessed(() -> kind.apply(new Guesses(theory, sizes, fn, others))).stream())
            .toList();
    theory.prove(guesses, FOR_LEMMAS);
    return guesses;
  }

  /** A guess that cannot be stated is no loss: what needs it stays unproved, and says why. */
  private static List<Conjecture> guessed(Supplier<List<Conjecture>> guesses) {
    try {
      return guesses.get();
    } catch (NotProved e) {
      return List.of();
    }
  }

  /** Those that recurse, themselves or through a function that takes a function. */
  private List<List<Definition.Fn>> cycles(List<Definition.Fn> functions) {
    List<Definition.Fn> recursive = functions.stream().filter(this::recurses).toList();
    return Components.of(
        recursive,
        fn ->
            recursive.stream()
                .filter(other -> theory.graph.below(node(fn)).contains(node(other)))
                .toList());
  }

  private boolean recurses(Definition.Fn fn) {
    return theory.graph.isRecursive(node(fn))
        || theory.graph.mentions(node(fn)).stream()
            .anyMatch(
                callee ->
                    callee instanceof CallGraph.Fn
                        && theory.graph.isRecursive(callee)
                        && !Guesses.isFirstOrder(theory.program.function(callee.name())));
  }

  private void noteCounts(Definition.Fn fn) {
    List<Term> domains = new ArrayList<>();
    Term result = fn.type();
    for (; result instanceof Pi pi; result = pi.codomain().body()) {
      domains.add(pi.domain());
    }
    if (recurses(fn)
        && Terms.any(result, part -> part == Base.INT)
        && !Terms.any(result, DataType.class::isInstance)) {
      domains.stream()
          .filter(DataType.class::isInstance)
          .forEach(data -> theory.routines.sorts().of(data).sorts().forEach(sizes::countsInAnInt));
    }
  }

  /** The functions without function arguments that some duties can run. */
  private List<Definition.Fn> functions(List<Duty> duties) {
    return reach(duties)
        .filter(CallGraph.Fn.class::isInstance)
        .map(node -> theory.program.function(node.name()))
        .filter(Guesses::isFirstOrder)
        .toList();
  }

  private List<String> restsOn(List<Duty> duties) {
    return reach(duties)
        .filter(CallGraph.Oadt.class::isInstance)
        .map(CallGraph.Node::name)
        .toList();
  }

  private Stream<CallGraph.Node> reach(List<Duty> duties) {
    return theory
        .graph
        .reach(duties.stream().flatMap(duty -> duty.terms().stream()).toList())
        .stream();
  }

  private static CallGraph.Node node(Definition.Fn fn) {
    return new CallGraph.Fn(fn.name());
  }
}
