package dev.opsis.staging;

import com.google.common.collect.Lists;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * For each node of an acyclic graph with conditions on its edges, the wire that says it is reached.
 */
public final class PathConditions<N> {
  /** An edge that is taken when its wire is true. */
  public record Edge<N>(int condition, N target) {}

  /** A graph, as the edges of each node. */
  @FunctionalInterface
  public interface Edges<N> {
    /** Gives the target and the wire of each edge to {@code sink}, from left to right. */
    void from(N node, ObjIntConsumer<N> sink);
  }

  private final Circuit circuit;
  private final Edges<N> edges;
  private final ObjIntConsumer<N> sink = this::addEdge;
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
  private final Disjunctions reached;

  /** Each node comes after all that it leads to. */
  private final Ints finished = new Ints();

  private PathConditions(Circuit circuit, Edges<N> edges) {
    this.circuit = circuit;
    reached = new Disjunctions(circuit);
    this.edges = edges;
  }

  /** Gives each node and its wire to {@code action}, in an order that every party repeats. */
  public static <N> void forEach(
      Circuit circuit, N root, Edges<N> edges, ObjIntConsumer<N> action) {
    forEach(circuit, List.of(new Edge<>(Wires.TRUE, root)), edges, action);
  }

  /** The same from several roots, each of which is entered when its edge is taken. */
  static <N> void forEach(
      Circuit circuit, List<Edge<N>> roots, Edges<N> edges, ObjIntConsumer<N> action) {
    new PathConditions<>(circuit, edges).walk(roots, action);
  }

  private void walk(List<Edge<N>> roots, ObjIntConsumer<N> action) {
    for (Edge<N> root : Lists.reverse(roots)) {
      reached.add(search(root.target()), root.condition());
    }
    for (int i = finished.size() - 1; i >= 0; i--) {
      int node = finished.get(i);
      int wire = reached.total(node);
      action.accept(nodes.get(node), wire);
      for (int edge = firstEdges.get(node), end = endOfEdges(node); edge < end; edge++) {
        reached.add(targetNumbers.get(edge), circuit.and(wire, conditions.get(edge)));
      }
    }
  }

  /**
   * Depth first, with a stack of its own: each node on the path, and then the edge that it took
   * last. It takes them last first, so that the reversed order runs from left to right.
   */
  private int search(N root) {
    Ints path = new Ints();
    int number = enter(root, path);
    while (path.size() > 0) {
      int edge = path.removeLast() - 1;
      if (edge < firstEdges.get(path.get(path.size() - 1))) {
        finished.add(path.removeLast());
      } else {
        path.add(edge);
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
      edges.from(node, sink);
      path.add(number);
      path.add(conditions.size());
    }
    return number;
  }

  private void addEdge(N target, int condition) {
    if (condition != Wires.FALSE) {
      conditions.add(condition);
      targets.add(target);
      targetNumbers.add(0);
    }
  }

  private int endOfEdges(int node) {
    return node + 1 < firstEdges.size() ? firstEdges.get(node + 1) : conditions.size();
  }
}
