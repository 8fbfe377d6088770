package dev.opsis.lifting.explain;

import dev.opsis.lifting.explain.Refusal.Call;
import dev.opsis.lifting.explain.Refusal.Obstacle;
import dev.opsis.lifting.rules.Anf;
import dev.opsis.lifting.rules.Constraint;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.lifting.rules.Site;
import dev.opsis.lifting.search.EncodedScheme;
import dev.opsis.lifting.search.Gap;
import dev.opsis.lifting.search.GoalSearch;
import dev.opsis.lifting.search.SchemeTable;
import dev.opsis.lifting.search.Solution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Explains a refusal by repeating the search with gaps waived: first the missing instances, then
 * ever worse faults. It keeps a minimal set of the gaps that the search then needs.
 */
public final class Diagnosis {
  private final Function<Predicate<Gap>, SchemeTable> tables;

  public Diagnosis(Function<Predicate<Gap>, SchemeTable> tables) {
    this.tables = tables;
  }

  public Optional<Refusal> of(Goal goal) {
    for (int rank = 0; rank <= Gap.LAST_RANK; rank++) {
      int worst = rank;
      Optional<Map<Gap, Obstacle>> found = obstacles(goal, gap -> gap.rank() <= worst);
      if (found.isPresent()) {
        return Optional.of(new Refusal(List.copyOf(minimal(goal, found.get()).values())));
      }
    }
    return Optional.empty();
  }

  private Map<Gap, Obstacle> minimal(Goal goal, Map<Gap, Obstacle> enough) {
    Map<Gap, Obstacle> needed = enough;
    for (Gap spared : enough.keySet()) {
      Set<Gap> rest = new HashSet<>(needed.keySet());
      if (rest.remove(spared) && !rest.isEmpty()) {
        needed = obstacles(goal, rest::contains).orElse(needed);
      }
    }
    return needed;
  }

  /** The gaps that a lifting runs into, each by its shortest chain of calls, if there is one. */
  private Optional<Map<Gap, Obstacle>> obstacles(Goal goal, Predicate<Gap> waived) {
    SchemeTable schemes = tables.apply(waived);
    GoalSearch search = new GoalSearch(schemes);
    Optional<Solution.Derived> root = search.solveAlone(goal, schemes.mention(goal.function()));
    if (root.isEmpty()) {
      return Optional.empty();
    }
    Map<Gap, Obstacle> obstacles = new LinkedHashMap<>();
    Set<Goal> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root.get(), List.of())));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      if (visit.solution instanceof Solution.Supposed supposed) {
        Gap.Opaque gap = supposed.gap();
        obstacles.putIfAbsent(gap, new Obstacle(gap, visit.chain, gap.site()));
      } else if (visit.solution instanceof Solution.Derived derived) {
        for (EncodedScheme.Waiver waiver : derived.encoded().waivers()) {
          if (waiver.clause().stream().noneMatch(condition -> condition.holds(derived.sigma()))) {
            obstacles.computeIfAbsent(waiver.gap(), gap -> obstacle(waiver, visit, search));
          }
        }
        for (Constraint.Call call : derived.encoded().calls()) {
          if (seen.add(new Goal(call.function(), derived.resolve(call.type())))) {
            pending.add(visit.enter(call, search));
          }
        }
      }
    }
    return Optional.of(obstacles);
  }

  /**
   * A violated policy has no source position, so report the expression where the secret was
   * created.
   */
  private static Obstacle obstacle(EncodedScheme.Waiver waiver, Visit start, GoalSearch search) {
    Visit visit = start;
    Site site = waiver.site();
    Atom secret =
        waiver.gap() instanceof Gap.Leak leak && leak.use() == Anf.Use.POLICY
            ? waiver.atom()
            : null;
    Set<Origin> followed = new HashSet<>();
    while (secret != null && visit.solution instanceof Solution.Derived derived) {
      Origin origin = Origin.of(derived, secret).filter(followed::add).orElse(null);
      if (origin == null) {
        break;
      }
      site = origin.site().isKnown() ? origin.site() : site;
      secret = origin.source();
      if (origin.constraint() instanceof Constraint.Call call) {
        visit = visit.enter(call, search);
        secret =
            visit.solution instanceof Solution.Derived callee
                ? callee.encoded().scheme().type().leaves().get(origin.position()).atom()
                : null;
      }
    }
    return new Obstacle(waiver.gap(), visit.chain, site);
  }

  private record Visit(Solution solution, List<Call> chain) {
    Visit enter(Constraint.Call call, GoalSearch search) {
      Goal callee = new Goal(call.function(), ((Solution.Derived) solution).resolve(call.type()));
      List<Call> longer = new ArrayList<>(chain);
      longer.add(new Call(call.site(), callee));
      return new Visit(search.solution(callee), longer);
    }
  }
}
