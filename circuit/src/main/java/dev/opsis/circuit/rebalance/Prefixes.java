package dev.opsis.circuit.rebalance;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Wires;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Builds the values of chains in one algebra, and only those that are asked for.
 *
 * <p>It is Ladner and Fischer's parallel prefix. Every eighth value comes from Sklansky's network,
 * which has the least depth, and those between from a Fenwick tree, which has the fewest gates. If
 * only the last value is asked for, that leaves one balanced tree.
 */
final class Prefixes<T> {
  private static final int STRIDE = 8;

  /** The updates up to some gate as one function, and the gate whose value that takes. */
  private record Span<T>(T function, int start) {}

  private final FoldAlgebra<T> algebra;
  private final Recurrences recurrences;
  private final IntUnaryOperator value;
  private final Map<Long, Span<T>> spans = new HashMap<>();
  private final Map<Integer, Integer> values = new HashMap<>();

  /** Chains whose sides and starts have the new wires that {@code value} gives. */
  Prefixes(FoldAlgebra<T> algebra, Recurrences recurrences, IntUnaryOperator value) {
    this.algebra = algebra;
    this.recurrences = recurrences;
    this.value = value;
  }

  /** How many compositions, one after another, reach this position. */
  static int levels(int position) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(position) + 2;
  }

  /** The new wire of a gate, from its one update. */
  int alone(int gate) {
    Span<T> span = span(gate, 1);
    return algebra.apply(span.function(), value.applyAsInt(Wires.of(span.start())));
  }

  /** The new wire of a gate, from the start of its chain. */
  int inPrefix(int gate) {
    Integer known = values.get(gate);
    if (known != null) {
      return known;
    }
    int position = node(gate).position();
    int length =
        position % STRIDE == 0
            ? position - Integer.highestOneBit(position - 1)
            : Integer.lowestOneBit(position);
    Span<T> span = span(gate, length);
    int start =
        length == position ? value.applyAsInt(Wires.of(span.start())) : inPrefix(span.start());
    int wire = algebra.apply(span.function(), start);
    values.put(gate, wire);
    return wire;
  }

  private Span<T> span(int gate, int length) {
    long key = ((long) gate << Integer.SIZE | length) * 0x9E3779B97F4A7C15L;
    Span<T> span = spans.get(key);
    if (span == null) {
      span = length == 1 ? single(node(gate)) : joined(gate, length);
      spans.put(key, span);
    }
    return span;
  }

  private Span<T> single(Recurrences.Node node) {
    return new Span<>(node.update().build(algebra, value), node.from());
  }

  private Span<T> joined(int gate, int length) {
    int first = Integer.highestOneBit(length - 1);
    Span<T> late = span(gate, length - first);
    Span<T> early = span(late.start(), first);
    return new Span<>(algebra.after(late.function(), early.function()), early.start());
  }

  private Recurrences.Node node(int gate) {
    return requireNonNull(recurrences.node(gate));
  }
}
