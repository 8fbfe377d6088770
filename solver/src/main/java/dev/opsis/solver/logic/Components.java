package dev.opsis.solver.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's method. */
public final class Components<N> {
  private final Function<N, Collection<N>> successors;
  private final Map<N, Integer> low = new HashMap<>();
  private final List<N> open = new ArrayList<>();
  private final List<List<N>> finished = new ArrayList<>();

  private Components(Function<N, Collection<N>> successors) {
    this.successors = successors;
  }

  /** Those that the roots reach, each after all that it reaches. */
  public static <N> List<List<N>> of(Collection<N> roots, Function<N, Collection<N>> successors) {
    Components<N> components = new Components<>(successors);
    roots.forEach(components::visit);
    return components.finished;
  }

  private int visit(N node) {
    Integer known = low.get(node);
    if (known != null) {
      return known;
    }
    int place = open.size();
    int least = place;
    open.add(node);
    low.put(node, place);
    for (N next : successors.apply(node)) {
      least = Math.min(least, visit(next));
    }
    if (least < place) {
      low.put(node, least);
      return least;
    }
    List<N> members = open.subList(place, open.size());
    members.forEach(member -> low.put(member, Integer.MAX_VALUE));
    finished.add(List.copyOf(members));
    members.clear();
    return Integer.MAX_VALUE;
  }
}
