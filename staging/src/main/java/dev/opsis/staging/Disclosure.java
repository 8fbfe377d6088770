package dev.opsis.staging;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.PathConditions.Edge;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a reveal opens. Staging {@code #r} gives a public value with wires and choices in it. Each
 * of its wires is masked by the condition under which {@code #r} gets there, so padding opens as 0.
 */
public final class Disclosure {
  private final Value staged;
  private final Ints masked = new Ints();

  /** For each {@link Bit} and {@link Word}, its place among the masked wires. */
  private final Map<Value, Integer> places = new HashMap<>();

  /** What is opened in the place of a wire. */
  @FunctionalInterface
  public interface Mask {
    int apply(Circuit circuit, int reached, int wire);
  }

  public Disclosure(Value staged, Circuit circuit, Mask mask) {
    this.staged = staged;
    PathConditions.forEach(
        circuit,
        staged,
        Disclosure::edges,
        (value, reached) -> {
          if (value.hasWires() && (value instanceof Bit || value instanceof Word)) {
            int wire = value instanceof Bit bit ? bit.wire() : ((Word) value).wire();
            places.put(value, masked.size());
            masked.add(mask.apply(circuit, reached, wire));
          }
        });
  }

  /** The standard {@link Mask}: the wire where it is {@code reached}, and otherwise 0. */
  public static int mask(Circuit circuit, int reached, int wire) {
    return circuit.mux(reached, wire, circuit.isWord(wire) ? circuit.constant(0) : Wires.FALSE);
  }

  /** The wires to open. */
  public int[] wires() {
    return masked.toArray();
  }

  /** The result, given the values of the {@link #wires}. */
  public Value decode(int[] opened, Stager stager) {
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
