package dev.opsis.lifting.emit;

import static java.util.Objects.requireNonNull;

import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.Instantiation;
import dev.opsis.lifting.rules.TypedMacros;
import dev.opsis.lifting.rules.Version;
import dev.opsis.lifting.search.GoalSearch;
import dev.opsis.lifting.search.Solution;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Names the solved goals that the requests depend on, and elaborates a definition for each. */
public final class Versions {
  private final Program program;
  private final GoalSearch search;
  private final Map<String, Goal> requests;
  private final Map<Goal, String> names = new LinkedHashMap<>();
  private final Set<String> taken;
  private final Set<String> invented = new HashSet<>();

  public Versions(
      Program program, GoalSearch search, Map<String, Goal> requests, Set<String> taken) {
    this.taken = taken;
    this.program = program;
    this.search = search;
    this.requests = requests;
    requests.forEach(
        (name, goal) -> {
          if (isWritable(name) && existing(goal).isEmpty()) {
            names.putIfAbsent(goal, name);
          }
        });
    Deque<Goal> pending = new ArrayDeque<>(requests.values());
    Set<Goal> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Goal goal = pending.remove();
      names.computeIfAbsent(goal, unused -> existing(goal).orElseGet(() -> fresh(goal)));
      search.solution(goal).callees().stream().filter(seen::add).forEach(pending::add);
    }
  }

  /** Whether source can spell the name. That of a {@code %lift} inside an expression is made up. */
  private static boolean isWritable(String name) {
    return !name.startsWith("%");
  }

  /** Whether {@link #elaborate} gives a definition of this name. */
  public boolean defines(String name) {
    return requests.containsKey(name) || invented.contains(name);
  }

  private String name(Goal goal) {
    return requireNonNull(names.get(goal));
  }

  /** A definition for each request and for each new function that they call. */
  public List<Version> elaborate(TypedMacros macros) {
    List<Version> versions = new ArrayList<>();
    names.forEach(
        (goal, name) -> {
          if (existing(goal).isEmpty()) {
            versions.add(elaborate(name, goal, macros));
          }
        });
    requests.forEach(
        (name, goal) -> {
          if (!name.equals(name(goal))) {
            versions.add(
                new Version(name, goal, new Global(goal.function()), new Global(name(goal))));
          }
        });
    return versions;
  }

  private Version elaborate(String name, Goal goal, TypedMacros macros) {
    if (search.solution(goal) instanceof Solution.Given given) {
      Term target = macros.coerce(given.type(), goal.policy(), new Global(given.name()));
      return new Version(name, goal, new Global(goal.function()), target);
    }
    Solution.Derived derived = (Solution.Derived) search.solution(goal);
    Instantiation sigma = new Instantiation(derived::resolve, this::name, macros);
    Term target = derived.encoded().scheme().body().instantiate(sigma);
    return new Version(name, goal, program.function(goal.function()).body(), target);
  }

  private Optional<String> existing(Goal goal) {
    return search.solution(goal) instanceof Solution.Given given
            && given.type().equals(goal.policy())
        ? Optional.of(given.name())
        : Optional.empty();
  }

  private String fresh(Goal goal) {
    String stem = "~" + goal.function().replace("~", "").replaceAll("[#%<>@:]+", "_");
    for (int number = 1; ; number++) {
      String name = stem + "_" + number;
      if (program.findFunction(name).isEmpty() && taken.add(name)) {
        invented.add(name);
        return name;
      }
    }
  }
}
