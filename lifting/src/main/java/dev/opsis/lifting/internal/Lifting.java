package dev.opsis.lifting.internal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.internal.MatchCopies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The outcome of the search for some requests. Only when none is refused is there a program. */
public final class Lifting {
  private final Lifter lifter;
  private final Program source;
  private final MatchCopies copies;
  private final Map<String, Goal> requests;
  private final Witnesses witnesses;
  private final Instances instances;
  private final Map<String, List<Solution.Given>> byHand;
  private final Catalogue catalogue;
  private final Search search;
  private final List<String> refused = new ArrayList<>();

  /** The lifted program, and the versions in it. */
  public record Result(Program program, List<Version> versions, List<Definition.Fn> copies) {}

  Lifting(Lifter lifter, Program source, MatchCopies copies, Map<String, Goal> requests) {
    this.lifter = lifter;
    this.source = source;
    this.requests = requests;
    this.witnesses = lifter.witnesses(source.structures());
    this.copies = copies.fork(witnesses);
    Map<String, Boolean> merges = new HashMap<>();
    this.instances =
        lifter.instances(source, oadt -> merges.computeIfAbsent(oadt, copies::requiresMerge));
    this.byHand = Catalogue.byHand(source, requests);
    this.catalogue = catalogue(name -> source.function(name).body(), gap -> false);
    this.search = lifter.search(catalogue);
    requests.forEach(
        (name, goal) -> {
          if (!search.solve(goal)) {
            refused.add(name);
          }
        });
  }

  /** The names whose goals cannot be met. */
  public List<String> refused() {
    return List.copyOf(refused);
  }

  /** Instantiates and elaborates. {@code lines} gives the line of each new definition. */
  public Result elaborate(ToIntFunction<String> lines) {
    Macros macros = lifter.macros(witnesses, copies);
    List<Version> versions = versions().elaborate(macros);
    List<Definition.Fn> added = new ArrayList<>(macros.copies());
    added.removeIf(copy -> source.findFunction(copy.name()).isPresent());
    List<Definition> all = new ArrayList<>(added);
    versions.forEach(version -> all.add(version.definition(lines.applyAsInt(version.name()))));
    return new Result(source.with(all), versions, added);
  }

  /** The declarative rules under the lifting context that these versions make. */
  public DeclarativeRules declarativeRules(List<Version> versions, Consumer<LiftingRule> applied) {
    Map<String, Goal> context = new HashMap<>();
    byHand.forEach(
        (function, given) ->
            given.forEach(each -> context.put(each.name(), new Goal(function, each.type()))));
    versions.forEach(version -> context.put(version.name(), version.goal()));
    return new DeclarativeRules(source, witnesses, copies, context, applied);
  }

  /** The versions with their macros left as source can write them. */
  public List<Version> unelaborated() {
    return versions().elaborate(new SourceMacros(witnesses, copies));
  }

  /** Why a request was refused. {@code marked} gives a function's body with its positions. */
  public Optional<Refusal> explain(String request, Function<String, Optional<Term>> marked) {
    Map<String, Term> cache = new HashMap<>();
    Function<String, Term> body =
        name ->
            (requests.containsKey(name) ? Optional.<Term>empty() : marked.apply(name))
                .orElseGet(() -> source.function(name).body());
    return new Diagnosis(waived -> catalogue(name -> cache.computeIfAbsent(name, body), waived))
        .of(requireNonNull(requests.get(request)));
  }

  /** How many functions had their constraints generated. */
  public int functions() {
    return catalogue.size();
  }

  public int queries() {
    return search.queries();
  }

  public Duration solverTime() {
    return search.solverTime();
  }

  private Versions versions() {
    checkState(refused.isEmpty(), "%s could not be lifted", refused);
    return new Versions(source, search, requests);
  }

  private Catalogue catalogue(Function<String, Term> bodies, Predicate<Gap> waived) {
    return new Catalogue(instances, lifter.rules(), byHand, bodies, waived);
  }
}
