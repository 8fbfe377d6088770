package dev.opsis.lifting.emit;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A variable with the {@code let}s of projections after it, folded back into a tuple pattern. */
final class Binder {
  private final Node root = new Node();
  private Term body;

  private static final class Node {
    private final Map<Side, Node> parts = new EnumMap<>(Side.class);
    private @Nullable Free variable;
  }

  private Binder(Scope scope, boolean fold) {
    Map<Free, Node> nodes = new HashMap<>();
    body = open(scope, root, nodes);
    while (fold && body instanceof Let let && let.value() instanceof Proj) {
      Node node = find(let.value(), nodes);
      if (node == null || node.variable != null) {
        break;
      }
      body = open(let.body(), node, nodes);
    }
  }

  static Binder of(Scope scope) {
    Binder folded = new Binder(scope, true);
    Binder binder = folded.isSound(folded.root) ? folded : new Binder(scope, false);
    binder.avoidCapture(binder.root);
    return binder;
  }

  /** The body, without the projections that the pattern replaces. */
  Term body() {
    return body;
  }

  boolean isTuple() {
    return !root.parts.isEmpty();
  }

  String pattern() {
    return pattern(root);
  }

  /** One name for each of {@code count} fields, if the pattern is that flat. */
  Optional<List<String>> fields(int count) {
    List<String> names = new ArrayList<>();
    Node rest = root;
    for (int i = 1; i < count; i++) {
      if (rest != null && rest.parts.isEmpty() && isUsed(rest)) {
        return Optional.empty();
      }
      names.add(pattern(rest == null ? null : rest.parts.get(Side.LEFT)));
      rest = rest == null ? null : rest.parts.get(Side.RIGHT);
    }
    names.add(pattern(rest));
    boolean flat = names.stream().noneMatch(name -> name.startsWith("("));
    return flat && (count > 0 || !isUsed(root))
        ? Optional.of(names.subList(0, count))
        : Optional.empty();
  }

  /** The user's name, unless that would capture something in the body. */
  static Free variable(String wanted, Term body) {
    Set<String> visible = new HashSet<>();
    Terms.forEach(
        body,
        term -> {
          if (term instanceof Free free) {
            visible.add(free.name());
          } else if (term instanceof Global global) {
            visible.add(global.name());
          } else if (term instanceof Unary builtIn) {
            visible.add(builtIn.op().symbol());
          }
        });
    String name = wanted.equals("_") ? "x" : wanted;
    while (visible.contains(name)) {
      name += "'";
    }
    return Free.fresh(name);
  }

  private String pattern(@Nullable Node node) {
    if (node == null || node.parts.isEmpty()) {
      return node != null && isUsed(node) ? requireNonNull(node.variable).name() : "_";
    }
    String right = pattern(node.parts.get(Side.RIGHT));
    return "("
        + pattern(node.parts.get(Side.LEFT))
        + ", "
        + (right.startsWith("(") ? right.substring(1) : right + ")");
  }

  /** A pattern cannot name both a pair and its parts. */
  private boolean isSound(Node node) {
    return node.parts.isEmpty()
        || (!isUsed(node) && node.parts.values().stream().allMatch(this::isSound));
  }

  private void avoidCapture(Node node) {
    if (node.variable != null && isUsed(node)) {
      Scope scope = Scope.bind(node.variable, body);
      node.variable = variable(scope.name(), scope.body());
      body = scope.open(node.variable);
    }
    node.parts.values().forEach(this::avoidCapture);
  }

  private boolean isUsed(Node node) {
    return Terms.any(body, term -> term instanceof Free && term.equals(node.variable));
  }

  private static Term open(Scope scope, Node node, Map<Free, Node> nodes) {
    Free variable = Free.fresh(scope.name());
    node.variable = variable;
    nodes.put(variable, node);
    return scope.open(variable);
  }

  private static @Nullable Node find(Term path, Map<Free, Node> nodes) {
    if (path instanceof Proj proj) {
      Node pair = find(proj.pair(), nodes);
      return pair == null ? null : pair.parts.computeIfAbsent(proj.side(), side -> new Node());
    }
    return path instanceof Free ? nodes.get(path) : null;
  }
}
