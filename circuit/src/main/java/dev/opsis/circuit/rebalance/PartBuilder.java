package dev.opsis.circuit.rebalance;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Builds a circuit again, with each of its {@link Recurrences} as a parallel prefix. */
final class PartBuilder {
  /** The search keeps objects for each gate, and a prefix triples the gates. This bounds memory. */
  private static final int MOST_GATES = 1 << 20;

  /** Evaluating this many more gates takes about as long as one round on a fast link. */
  private static final int ADDED_PER_ROUND = 64;

  /** More rounds than a fold of several parts takes, once all of them are prefixes. */
  private static final int STILL_DEEP = 600;

  private final Circuit circuit;
  private final Recurrences recurrences;
  private final Speculation speculation;

  /** The new wire of each old gate. */
  private final int[] renamed;

  /** The gates whose values are read, other than by a prefix of their own chain. */
  private final BitSet wanted = new BitSet();

  /** By the operators of a chain, and then its width. */
  private final Map<Integer, Map<Width, Prefixes<?>>> prefixes = new HashMap<>();

  private PartBuilder(Circuit circuit, Recurrences recurrences) {
    this.circuit = circuit;
    this.recurrences = recurrences;
    renamed = new int[circuit.size()];
    Arrays.setAll(renamed, Wires::of);
    speculation = new Speculation(circuit, recurrences, this::value);
  }

  /** Wires with the values of the roots, if they are far shallower than {@code depth} and pay. */
  static Optional<int[]> improve(Depths depths, int[] roots, IntPredicate given, int depth) {
    if (depths.gates.length > MOST_GATES) {
      return Optional.empty();
    }
    Recurrences recurrences = new Recurrences(depths);
    int estimate = recurrences.estimate(roots);
    // Cofactors come second, since they can also add a few rounds.
    int[] moved = estimate > STILL_DEEP ? Cofactors.rewrite(depths, roots, given) : roots;
    if (!Arrays.equals(moved, roots)) {
      Depths movedDepths = new Depths(depths.circuit, moved, given);
      Recurrences more = new Recurrences(movedDepths);
      if (2L * more.estimate(moved) < estimate) {
        return ifItPays(movedDepths, more, moved, depth);
      }
    }
    return ifItPays(depths, recurrences, roots, depth);
  }

  private static Optional<int[]> ifItPays(
      Depths depths, Recurrences recurrences, int[] roots, int depth) {
    long saved = (long) depth - recurrences.estimate(roots);
    if (saved * 4 < depth) {
      return Optional.empty();
    }
    int before = depths.circuit.size();
    int[] rebuilt = rebuild(depths, recurrences, roots);
    int added = depths.circuit.size() - before - depths.gates.length;
    return added <= saved * ADDED_PER_ROUND ? Optional.of(rebuilt) : Optional.empty();
  }

  static int[] rebuild(Depths depths, Recurrences recurrences, int[] roots) {
    PartBuilder builder = new PartBuilder(depths.circuit, recurrences);
    builder.findWanted(depths.gates, roots);
    for (int gate : depths.gates) {
      if (builder.wanted.get(gate)) {
        builder.renamed[gate] = builder.build(gate);
      }
    }
    return Arrays.stream(roots).map(builder::value).toArray();
  }

  private void findWanted(int[] gates, int[] roots) {
    BitSet composed = new BitSet();
    Arrays.stream(roots).map(Wires::gate).forEach(wanted::set);
    for (int i = gates.length - 1; i >= 0; i--) {
      int gate = gates[i];
      boolean shortened = recurrences.isShortened(gate);
      if (composed.get(gate) || (wanted.get(gate) && shortened)) {
        Recurrences.Node node = requireNonNull(recurrences.node(gate));
        node.update().forEachSide(side -> wanted.set(Wires.gate(side)));
        boolean inPrefix = composed.get(gate) || !node.alone();
        if (inPrefix && node.position() > 1) {
          composed.set(node.from());
        }
        if (node.position() == 1 || (wanted.get(gate) && shortened && node.alone())) {
          wanted.set(node.from());
        }
      }
      for (int k = 0; wanted.get(gate) && !shortened && k < circuit.op(gate).operands(); k++) {
        wanted.set(Wires.gate(circuit.operand(gate, k)));
      }
    }
  }

  private int value(int wire) {
    return renamed[Wires.gate(wire)] ^ Wires.negation(wire);
  }

  private int build(int gate) {
    if (!recurrences.isShortened(gate)) {
      int a = value(circuit.operand(gate, 0));
      int b = value(circuit.operand(gate, 1));
      return circuit.apply(circuit.op(gate), a, b, value(circuit.operand(gate, 2)));
    }
    Recurrences.Node node = requireNonNull(recurrences.node(gate));
    Width width = circuit.width(Wires.of(gate));
    if (node.alone()) {
      return prefixes(node.own(), width).alone(gate);
    }
    return (node.folds() & FoldAlgebra.WRAPS) != 0
        ? speculation.build(gate)
        : prefixes(node.folds(), width).inPrefix(gate);
  }

  /** Chains of one operator share their spans with those that have none yet. */
  private Prefixes<?> prefixes(int folds, Width width) {
    return prefixes
        .computeIfAbsent(Integer.bitCount(folds) <= 1 ? 0 : folds, unused -> new HashMap<>())
        .computeIfAbsent(
            width,
            unused ->
                new Prefixes<>(FoldAlgebra.with(folds, circuit, width), recurrences, this::value));
  }
}
