package dev.opsis.staging;

import com.google.common.collect.Lists;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.PathConditions.Edge;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;

/**
 * Rewrites a staged result so that each value of it has one path through the {@link Alternative}s.
 *
 * <p>A reveal opens the conditions on its path. In {@code ~if b then Some x else Some y} that would
 * show {@code b}, so it becomes {@code Some (~if b then x else y)}. Afterwards the leaves of each
 * tree of alternatives have distinct constructors, or are distinct constants.
 */
final class CanonicalForm {
  private final Circuit circuit;
  private final Merger merger;
  private final boolean mustBeLinear;

  /** The values that have been met, and by their numbers what became of them. */
  private final Numbering<Value> met = new Numbering<>();

  private final List<Value> rewritten = new ArrayList<>();

  /** The values that a merge has taken apart. The work is linear if none is taken apart twice. */
  private final Set<Value> consumed = new HashSet<>();

  private static final class NotLinear extends RuntimeException {
    NotLinear() {
      super(null, null, false, false);
    }
  }

  private CanonicalForm(Circuit circuit, boolean mustBeLinear) {
    this.circuit = circuit;
    this.mustBeLinear = mustBeLinear;
    merger = new Merger(circuit);
  }

  /** The canonical form, whatever it costs. */
  static Value of(Value staged, Circuit circuit) {
    return new CanonicalForm(circuit, false).rewrite(staged);
  }

  /** Empty if some part would be merged twice, as when a list skips the cells that a flag marks. */
  static Optional<Value> ifLinear(Value staged, Circuit circuit) {
    try {
      return Optional.of(new CanonicalForm(circuit, true).rewrite(staged));
    } catch (NotLinear e) {
      return Optional.empty();
    }
  }

  private Value rewrite(Value value) {
    if (!value.hasWires() || value instanceof Word || value instanceof Bit) {
      return value;
    } else if (value instanceof Tuple pair) {
      return rewritePair(pair);
    }
    int number = met.number(value);
    if (number == rewritten.size()) {
      // No value holds itself, so nothing reads this before it is replaced.
      rewritten.add(value);
      rewritten.set(
          number,
          value instanceof Alternative && !hasDistinctLeaves(value)
              ? merge(List.of(new Edge<>(Wires.TRUE, value)))
              : rewriteLeaves(value));
    }
    return rewritten.get(number);
  }

  /** Its type bounds the size of a tuple, so it need not be remembered. */
  @SuppressWarnings("ReferenceEquality")
  private Value rewritePair(Tuple pair) {
    Value left = rewrite(pair.left);
    Value right = rewrite(pair.right);
    return left == pair.left && right == pair.right ? pair : new Tuple(left, right);
  }

  private Value rewriteLeaves(Value value) {
    return Parts.map(
        value, part -> value instanceof Alternative ? rewriteBranch(part) : rewrite(part));
  }

  /** A branch of a tree that has been found to have distinct leaves. */
  private Value rewriteBranch(Value branch) {
    return branch instanceof Alternative ? rewriteLeaves(branch) : rewrite(branch);
  }

  private static boolean hasDistinctLeaves(Value tree) {
    if (tree instanceof Alternative choice
        && choice.onTrue instanceof Constructed a
        && choice.onFalse instanceof Constructed b
        && a.index != b.index) {
      return true;
    }
    Set<Value> heads = new HashSet<>();
    Set<Value> constants = new HashSet<>();
    boolean byHead = true;
    boolean asConstants = true;
    Deque<Value> pending = new ArrayDeque<>(List.of(tree));
    while (!pending.isEmpty() && (byHead || asConstants)) {
      Value value = pending.pop();
      if (value instanceof Alternative choice) {
        pending.push(choice.onFalse);
        pending.push(choice.onTrue);
      } else {
        byHead &= heads.add(head(value));
        asConstants &= !value.hasWires() && constants.add(value);
      }
    }
    return byHead || asConstants;
  }

  /** One value for several, of whose conditions exactly one holds wherever the value is used. */
  private Value merge(List<Edge<Value>> options) {
    List<Edge<Value>> leaves = new ArrayList<>();
    PathConditions.forEach(
        circuit,
        options,
        CanonicalForm::branches,
        (value, reached) -> {
          if (value instanceof Alternative) {
            consume(value);
          } else {
            leaves.add(new Edge<>(reached, value));
          }
        });
    if (leaves.stream().noneMatch(leaf -> leaf.target().hasWires())) {
      return choose(leaves);
    }
    Map<Value, List<Edge<Value>>> byHead = new LinkedHashMap<>();
    leaves.forEach(
        leaf -> byHead.computeIfAbsent(head(leaf.target()), head -> new ArrayList<>()).add(leaf));
    List<Edge<Value>> merged = new ArrayList<>();
    for (List<Edge<Value>> group : byHead.values()) {
      int any = group.stream().mapToInt(Edge::condition).reduce(Wires.FALSE, circuit::or);
      merged.add(new Edge<>(any, mergeAlike(group)));
    }
    return choose(merged);
  }

  /** Merges values that have the same {@link #head}. */
  private Value mergeAlike(List<Edge<Value>> group) {
    Value first = group.get(0).target();
    if (group.size() == 1) {
      return rewrite(first);
    }
    return switch (first.form()) {
      case CONSTRUCTED -> {
        group.forEach(each -> consume(each.target()));
        yield new Constructed(
            ((Constructed) first).index, mergeParts(group, each -> ((Constructed) each).payload));
      }
      case TUPLE ->
          new Tuple(
              mergeParts(group, each -> ((Tuple) each).left),
              mergeParts(group, each -> ((Tuple) each).right));
      case BIT, INT, WORD -> choose(group);
      case ZERO, HOLE -> Zero.VALUE;
      case NAT, CLOSURE, TAGGED, DEFERRED, FORMAT, ALTERNATIVE ->
          throw new IllegalStateException("two values share the head " + first.form());
    };
  }

  private Value mergeParts(List<Edge<Value>> group, UnaryOperator<Value> part) {
    List<Edge<Value>> parts =
        group.stream()
            .map(each -> new Edge<>(each.condition(), part.apply(each.target())))
            .toList();
    Value first = parts.get(0).target();
    return parts.stream().allMatch(each -> each.target().equals(first))
        ? rewrite(first)
        : merge(parts);
  }

  /** A chain of tests that ends in the last option. Bits and words become multiplexers. */
  private Value choose(List<Edge<Value>> options) {
    Value chosen = options.get(options.size() - 1).target();
    for (Edge<Value> option : Lists.reverse(options.subList(0, options.size() - 1))) {
      if (option.condition() == Wires.TRUE) {
        return option.target();
      } else if (option.condition() != Wires.FALSE) {
        chosen = merger.fork(option.condition(), option.target(), chosen);
      }
    }
    return chosen;
  }

  private void consume(Value value) {
    if (mustBeLinear && value.hasWires() && !consumed.add(value)) {
      throw new NotLinear();
    }
  }

  private static void branches(Value value, ObjIntConsumer<Value> sink) {
    if (value instanceof Alternative choice) {
      sink.accept(choice.onTrue, choice.condition);
      sink.accept(choice.onFalse, Wires.not(choice.condition));
    }
  }

  /** Equal for two leaves that merge into one. A call that still waits merges with nothing. */
  private static Value head(Value leaf) {
    return switch (leaf.form()) {
      case CONSTRUCTED -> new Constructed(((Constructed) leaf).index, Zero.VALUE);
      case TUPLE -> Tuple.ZEROS;
      case BIT -> Bit.FALSE;
      case INT, WORD -> Int.ZERO;
      case ZERO, HOLE -> Zero.VALUE;
      case NAT, CLOSURE, TAGGED, DEFERRED, FORMAT, ALTERNATIVE -> leaf;
    };
  }
}
