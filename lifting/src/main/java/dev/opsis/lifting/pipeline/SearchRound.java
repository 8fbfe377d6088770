package dev.opsis.lifting.pipeline;

import dev.opsis.lifting.emit.SourceMacros;
import dev.opsis.lifting.emit.Versions;
import dev.opsis.lifting.explain.Diagnosis;
import dev.opsis.lifting.explain.Refusal;
import dev.opsis.lifting.rules.DeclarativeRules;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.LiftingRule;
import dev.opsis.lifting.rules.TypedMacros;
import dev.opsis.lifting.rules.Version;
import dev.opsis.lifting.search.Gap;
import dev.opsis.lifting.search.GoalSearch;
import dev.opsis.lifting.search.Instances;
import dev.opsis.lifting.search.SchemeTable;
import dev.opsis.lifting.search.Solution;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.elab.MatchCopies;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** One search, for some of the requests and with some of the instances. */
final class SearchRound {
  private final Lifter lifter;
  private final Program source;
  private final Witnesses witnesses;
  private final MatchCopies copies;
  private final Instances instances;
  private final Map<String, List<Solution.Given>> byHand;
  private final SchemeTable schemes;
  private final GoalSearch search;
  private final Map<String, Goal> met = new LinkedHashMap<>();

  /** Tries each request, with the instances that {@code offered} has. */
  SearchRound(
      Lifter lifter,
      Program source,
      Program offered,
      MatchCopies copies,
      Map<String, Goal> requests) {
    this.lifter = lifter;
    this.source = source;
    this.witnesses = lifter.witnesses(offered.structures());
    this.copies = copies.fork(witnesses);
    this.instances = lifter.instances(offered, this.copies::requiresMerge);
    this.byHand = SchemeTable.byHand(offered, requests);
    this.schemes = schemes(name -> source.function(name).body(), gap -> false);
    this.search = lifter.search(schemes);
    requests.forEach(
        (name, goal) -> {
          if (search.solve(goal)) {
            met.put(name, goal);
          }
        });
  }

  /** The requests that this round has met. */
  Set<String> met() {
    return met.keySet();
  }

  SchemeTable schemes() {
    return schemes;
  }

  GoalSearch search() {
    return search;
  }

  /** Names what was solved, avoiding the names in {@code taken} and adding to them. */
  Versions versions(Set<String> taken) {
    return new Versions(source, search, met, taken);
  }

  TypedMacros macros() {
    return lifter.macros(witnesses, copies);
  }

  TypedMacros sourceMacros() {
    return new SourceMacros(witnesses, copies, lifter.witnesses(source.structures()));
  }

  /** The declarative rules under the lifting context that these versions make. */
  DeclarativeRules declarativeRules(List<Version> versions, Consumer<LiftingRule> applied) {
    Map<String, Goal> context = new HashMap<>();
    byHand.forEach(
        (function, given) ->
            given.forEach(each -> context.put(each.name(), new Goal(function, each.type()))));
    versions.forEach(version -> context.put(version.name(), version.goal()));
    return new DeclarativeRules(source, witnesses, copies, context, applied);
  }

  Optional<Refusal> explain(Goal goal, Function<String, Term> bodies) {
    return new Diagnosis(waived -> schemes(bodies, waived)).of(goal);
  }

  private SchemeTable schemes(Function<String, Term> bodies, Predicate<Gap> waived) {
    return new SchemeTable(source, instances, lifter.rules(), byHand, bodies, waived);
  }
}
