package dev.opsis.lifting.pipeline;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.opsis.lifting.emit.Versions;
import dev.opsis.lifting.explain.Refusal;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.LiftingRule;
import dev.opsis.lifting.rules.TypedMacros;
import dev.opsis.lifting.rules.Version;
import dev.opsis.lifting.search.Dependencies;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.elab.MatchCopies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The outcome of the search for some requests. Only when none is refused is there a program.
 *
 * <p>An instance may be defined by {@code %lift}, and must not then be lifted through itself. The
 * requests that instances need come first, in rounds that offer only the instances that are
 * complete. Most programs have none, and take one round.
 */
public final class Lifting {
  private final Program source;
  private final Map<String, Goal> requests;
  private final List<SearchRound> rounds = new ArrayList<>();
  private final Map<String, SearchRound> lastTried = new HashMap<>();

  /** The lifted program, and the versions in it. */
  public record Result(Program program, List<Version> versions, List<Definition.Fn> copies) {}

  Lifting(Lifter lifter, Program source, MatchCopies copies, Map<String, Goal> requests) {
    this.source = source;
    this.requests = requests;
    Dependencies dependencies = new Dependencies(source);
    Set<String> early =
        requests.isEmpty() ? Set.of() : dependencies.neededByInstances(requests.keySet());
    Set<String> waiting = new HashSet<>(early);
    boolean progress = true;
    while (progress && !waiting.isEmpty()) {
      Program offered = dependencies.withoutInstancesThatNeed(waiting);
      progress = waiting.removeAll(round(lifter, offered, copies, waiting).met());
    }
    round(lifter, source, copies, Sets.difference(requests.keySet(), early));
  }

  /** The names whose goals cannot be met. */
  public List<String> refused() {
    return requests.keySet().stream().filter(name -> !roundOf(name).met().contains(name)).toList();
  }

  /** Instantiates and elaborates. {@code lines} gives the line of each new definition. */
  public Result elaborate(ToIntFunction<String> lines) {
    List<Version> versions = new ArrayList<>();
    Map<String, Definition.Fn> copies = new LinkedHashMap<>();
    versions()
        .forEach(
            (round, named) -> {
              TypedMacros macros = round.macros();
              versions.addAll(named.elaborate(macros));
              macros.copies().forEach(copy -> copies.put(copy.name(), copy));
            });
    copies.keySet().removeIf(name -> source.findFunction(name).isPresent());
    List<Definition> all = new ArrayList<>(copies.values());
    versions.forEach(version -> all.add(version.definition(lines.applyAsInt(version.name()))));
    return new Result(source.with(all), versions, List.copyOf(copies.values()));
  }

  /**
   * Derives each version from its source by the declarative rules.
   *
   * @throws dev.opsis.lifting.rules.NotDerivable when they do not allow one
   */
  public void derive(List<Version> versions, Consumer<LiftingRule> applied) {
    versions()
        .forEach(
            (round, named) -> {
              List<Version> own = versions.stream().filter(v -> named.defines(v.name())).toList();
              own.forEach(round.declarativeRules(own, applied)::check);
            });
  }

  /** The versions with their macros left as source can write them. */
  public List<Version> unelaborated() {
    List<Version> versions = new ArrayList<>();
    versions().forEach((round, named) -> versions.addAll(named.elaborate(round.sourceMacros())));
    return versions;
  }

  /** Why a request was refused. {@code marked} gives a function's body with its positions. */
  public Optional<Refusal> explain(String request, Function<String, Optional<Term>> marked) {
    Function<String, Term> body =
        name ->
            (requests.containsKey(name) ? Optional.<Term>empty() : marked.apply(name))
                .orElseGet(() -> source.function(name).body());
    return roundOf(request).explain(requireNonNull(requests.get(request)), body);
  }

  /** How many functions had their constraints generated. */
  public int functions() {
    Set<String> functions = new HashSet<>();
    for (SearchRound round : rounds) {
      functions.addAll(round.schemes().functions());
    }
    return functions.size();
  }

  public int queries() {
    int queries = 0;
    for (SearchRound round : rounds) {
      queries += round.search().queries();
    }
    return queries;
  }

  public Duration solverTime() {
    Duration time = Duration.ZERO;
    for (SearchRound round : rounds) {
      time = time.plus(round.search().solverTime());
    }
    return time;
  }

  private SearchRound round(Lifter lifter, Program offered, MatchCopies copies, Set<String> names) {
    Map<String, Goal> chosen = new LinkedHashMap<>(requests);
    chosen.keySet().retainAll(names);
    SearchRound round = new SearchRound(lifter, source, offered, copies, chosen);
    rounds.add(round);
    for (String name : names) {
      lastTried.put(name, round);
    }
    return round;
  }

  private SearchRound roundOf(String request) {
    return requireNonNull(lastTried.get(request));
  }

  private Map<SearchRound, Versions> versions() {
    List<String> refused = refused();
    checkState(refused.isEmpty(), "%s could not be lifted", refused);
    Set<String> taken = new HashSet<>();
    Map<SearchRound, Versions> versions = new LinkedHashMap<>();
    for (SearchRound round : rounds) {
      versions.put(round, round.versions(taken));
    }
    return versions;
  }
}
