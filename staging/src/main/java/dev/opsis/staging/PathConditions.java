package dev.opsis.staging;

import com.google.common.collect.Lists;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * For each node of an acyclic graph with conditions on its edges, the wire that says it is reached.
 */
public final class PathConditions<N> {
  /** An edge that is taken when its wire is true. */
  public record Edge<N>(int condition, N target) {}

  private final Function<N, List<Edge<N>>> edges;
  private final Numbering<N> nodes = new Numbering<>();

  /** For each node, the index of its first edge; those of the next node follow. */
  private final Ints firstEdges = new Ints();

  /**
   * For each edge, its wire and its target. A target has a number once the search has come to it.
   */
  private final Ints conditions = new Ints();

  private final List<N> targets = new ArrayList<>();
  private final Ints targetNumbers = new Ints();

  /** For each node, the wire that says it is reached. */
  private final Ints reached = new Ints();

  /** Each node comes after all that it leads to. */
  private final Ints finished = new Ints();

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
      int node = search(root.target());
      reached.set(node, circuit.or(reached.get(node), root.condition()));
    }
    for (int i = finished.size() - 1; i >= 0; i--) {
      int node = finished.get(i);
      action.accept(nodes.get(node), reached.get(node));
      for (int edge = firstEdges.get(node); edge < endOfEdges(node); edge++) {
        int target = targetNumbers.get(edge);
        int taken = circuit.and(reached.get(node), conditions.get(edge));
        reached.set(target, circuit.or(reached.get(target), taken));
      }
    }
  }

  /** Depth first, with a stack of its own: each node on the path, and then its next edge. */
  private int search(N root) {
    Ints path = new Ints();
    int number = enter(root, path);
    while (path.size() > 0) {
      int edge = path.removeLast();
      if (edge == endOfEdges(path.get(path.size() - 1))) {
        finished.add(path.removeLast());
      } else {
        path.add(edge + 1);
        targetNumbers.set(edge, enter(targets.get(edge), path));
      }
    }
    return number;
  }

  /** The number of a node. A new one joins the path. */
  private int enter(N node, Ints path) {
    int number = nodes.number(node);
    if (number == firstEdges.size()) {
      firstEdges.add(conditions.size());
      reached.add(Wires.FALSE);
      path.add(number);
      path.add(conditions.size());
      List<Edge<N>> out = edges.apply(node);
      // Last edge first, so that the reversed order runs from left to right.
      for (int i = out.size() - 1; i >= 0; i--) {
        if (out.get(i).condition() != Wires.FALSE) {
          conditions.add(out.get(i).condition());
          targets.add(out.get(i).target());
          targetNumbers.add(0);
        }
      }
    }
    return number;
  }

  private int endOfEdges(int node) {
    return node + 1 < firstEdges.size() ? firstEdges.get(node + 1) : conditions.size();
  }
}
