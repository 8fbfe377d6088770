package dev.opsis.runtime.call;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.runtime.call.PathConditions.Edge;
import dev.opsis.runtime.stage.Stager;
import dev.opsis.runtime.value.Alternative;
import dev.opsis.runtime.value.Bit;
import dev.opsis.runtime.value.Closure;
import dev.opsis.runtime.value.Constructed;
import dev.opsis.runtime.value.Int;
import dev.opsis.runtime.value.Tuple;
import dev.opsis.runtime.value.Value;
import dev.opsis.runtime.value.Word;
import dev.opsis.runtime.value.Zero;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a reveal opens. Staging {@code #r} gives a public value with wires and choices in it. Each
 * of its wires is masked by the condition under which {@code #r} gets there, so padding opens as 0.
 */
final class Disclosure {
  private final Value staged;
  private final Ints masked = new Ints();

  /** For each {@link Bit} and {@link Word}, its place among the masked wires. */
  private final Map<Value, Integer> places = new HashMap<>();

  Disclosure(Value staged, Circuit circuit, Pipeline pipeline) {
    this.staged = staged;
    PathConditions.forEach(
        circuit,
        staged,
        Disclosure::edges,
        (value, reached) -> {
          if (value.hasWires() && (value instanceof Bit || value instanceof Word)) {
            int wire = value instanceof Bit bit ? bit.wire() : ((Word) value).wire();
            places.put(value, masked.size());
            masked.add(pipeline.mask(circuit, reached, wire));
          }
        });
  }

  /** The wires to open. */
  int[] wires() {
    return masked.toArray();
  }

  /** The result, given the values of the {@link #wires}. */
  Value decode(int[] opened, Stager stager) {
    return decode(staged, opened, stager);
  }

  private Value decode(Value value, int[] opened, Stager stager) {
    if (!value.hasWires()) {
      return value;
    } else if (value instanceof Alternative choice) {
      boolean holds = opened(Bit.of(choice.condition), opened) != 0;
      return decode(holds ? choice.onTrue : choice.onFalse, opened, stager);
    } else if (value instanceof Constructed variant) {
      return new Constructed(variant.index, decode(variant.payload, opened, stager));
    } else if (value instanceof Tuple tuple) {
      return new Tuple(decode(tuple.left, opened, stager), decode(tuple.right, opened, stager));
    } else if (value instanceof Closure call && call.isCall()) {
      Value[] arguments = new Value[call.arguments.length];
      Arrays.setAll(arguments, i -> decode(call.arguments[i], opened, stager));
      return stager.force(new Closure(call.code, arguments));
    } else if (value instanceof Word) {
      return new Int(opened(value, opened));
    }
    return value instanceof Bit ? Bit.of(opened(value, opened) != 0) : Zero.VALUE;
  }

  private int opened(Value value, int[] opened) {
    return opened[requireNonNull(places.get(value))];
  }

  private static List<Edge<Value>> edges(Value value) {
    List<Edge<Value>> edges = new ArrayList<>(3);
    if (value instanceof Alternative choice) {
      addEdges(Wires.TRUE, Bit.of(choice.condition), edges);
      addEdges(choice.condition, choice.onTrue, edges);
      addEdges(Wires.not(choice.condition), choice.onFalse, edges);
    } else if (value instanceof Constructed variant) {
      addEdges(Wires.TRUE, variant.payload, edges);
    } else if (value instanceof Tuple) {
      addEdges(Wires.TRUE, value, edges);
    } else if (value instanceof Closure call && call.isCall()) {
      for (Value argument : call.arguments) {
        addEdges(Wires.TRUE, argument, edges);
      }
    }
    return edges;
  }

  /** A tuple is no larger than its type, so its parts can stand in for it. */
  private static void addEdges(int condition, Value target, List<Edge<Value>> edges) {
    if (target instanceof Tuple tuple) {
      addEdges(condition, tuple.left, edges);
      addEdges(condition, tuple.right, edges);
    } else if (target.hasWires()) {
      edges.add(new Edge<>(condition, target));
    }
  }
}
