package dev.opsis.staging;

import com.google.common.collect.Lists;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * For each node of an acyclic graph with conditions on its edges, the wire that says it is reached.
 */
public final class PathConditions<N> {
  /** An edge that is taken when its wire is true. */
  public record Edge<N>(int condition, N target) {}

  private final Function<N, List<Edge<N>>> edges;
  private final Map<N, Visit> visits = new HashMap<>();
  private final List<Visit> finished = new ArrayList<>();

  private final class Visit {
    final N node;
    final List<Edge<Visit>> next = new ArrayList<>(2);
    int reached = Wires.FALSE;

    Visit(N node) {
      this.node = node;
    }
  }

  private PathConditions(Function<N, List<Edge<N>>> edges) {
    this.edges = edges;
  }

  /** Gives each node and its wire to {@code action}, in an order that every party repeats. */
  public static <N> void forEach(
      Circuit circuit, N root, Function<N, List<Edge<N>>> edges, ObjIntConsumer<N> action) {
    forEach(circuit, List.of(new Edge<>(Wires.TRUE, root)), edges, action);
  }

  /** The same from several roots, each of which is entered when its edge is taken. */
  static <N> void forEach(
      Circuit circuit,
      List<Edge<N>> roots,
      Function<N, List<Edge<N>>> edges,
      ObjIntConsumer<N> action) {
    new PathConditions<>(edges).walk(circuit, roots, action);
  }

  private void walk(Circuit circuit, List<Edge<N>> roots, ObjIntConsumer<N> action) {
    for (Edge<N> root : Lists.reverse(roots)) {
      Visit visit = visit(root.target());
      visit.reached = circuit.or(visit.reached, root.condition());
    }
    for (Visit visit : Lists.reverse(finished)) {
      action.accept(visit.node, visit.reached);
      for (Edge<Visit> edge : visit.next) {
        Visit target = edge.target();
        target.reached = circuit.or(target.reached, circuit.and(visit.reached, edge.condition()));
      }
    }
  }

  private Visit visit(N node) {
    Visit visit = visits.get(node);
    if (visit == null) {
      visit = new Visit(node);
      visits.put(node, visit);
      // Last edge first, so that the reversed order runs from left to right.
      for (Edge<N> edge : Lists.reverse(edges.apply(node))) {
        if (edge.condition() != Wires.FALSE) {
          visit.next.add(new Edge<>(edge.condition(), visit(edge.target())));
        }
      }
      finished.add(visit);
    }
    return visit;
  }
}
