package dev.opsis.staging;

import static com.google.common.base.Preconditions.checkState;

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
import java.util.List;

/**
 * What a reveal opens. Staging {@code #r} gives a public value with wires and choices in it. Each
 * of its wires is masked by the condition under which {@code #r} gets there, so padding opens as 0.
 */
public final class Disclosure {
  private final Value staged;
  private final Circuit circuit;
  private final Ints masked = new Ints();

  /** For each {@link Bit} and {@link Word}, its place among the masked wires. */
  private final Numbering<Value> places = new Numbering<>();

  /** What is opened in the place of a wire. */
  @FunctionalInterface
  public interface Mask {
    int apply(Circuit circuit, int reached, int wire);
  }

  public Disclosure(Value staged, Circuit circuit, Mask mask) {
    this.staged = staged;
    this.circuit = circuit;
    PathConditions.forEach(
        circuit,
        staged,
        Disclosure::edges,
        (value, reached) -> {
          if (value.hasWires() && (value instanceof Bit || value instanceof Word)) {
            int wire = value instanceof Bit bit ? bit.wire() : ((Word) value).wire();
            checkState(places.number(value) == masked.size());
            masked.add(mask.apply(circuit, reached, wire));
          }
        });
  }

  /** The standard {@link Mask}: the wire where it is {@code reached}, and otherwise 0. */
  public static int mask(Circuit circuit, int reached, int wire) {
    return circuit.mux(reached, wire, circuit.constantLike(wire, 0));
  }

  /** The wires to open. */
  public int[] wires() {
    return masked.toArray();
  }

  /** The result, given the values of the {@link #wires}. */
  public Value decode(long[] opened, Stager stager) {
    return decode(staged, opened, stager);
  }

  private Value decode(Value value, long[] opened, Stager stager) {
    if (!value.hasWires()) {
      return value;
    }
    return switch (value.form()) {
      case ALTERNATIVE -> {
        Alternative choice = (Alternative) value;
        boolean holds = opened(Bit.of(choice.condition), opened) != 0;
        yield decode(holds ? choice.onTrue : choice.onFalse, opened, stager);
      }
      case CONSTRUCTED -> {
        Constructed data = (Constructed) value;
        yield new Constructed(data.index, decode(data.payload, opened, stager));
      }
      case TUPLE -> {
        Tuple pair = (Tuple) value;
        yield new Tuple(decode(pair.left, opened, stager), decode(pair.right, opened, stager));
      }
      case CLOSURE ->
          ((Closure) value).isCall()
              ? stager.force((Closure) Parts.map(value, part -> decode(part, opened, stager)))
              : Zero.VALUE;
      case WORD -> Int.of(Word.widthOf(circuit, value), opened(value, opened));
      case BIT -> Bit.of(opened(value, opened) != 0);
      // Nothing of these is opened. In a public value, a hole has the type unit.
      case HOLE, TAGGED, DEFERRED -> Zero.VALUE;
      case ZERO, INT, NAT, FORMAT -> value;
    };
  }

  private long opened(Value value, long[] opened) {
    return opened[places.number(value)];
  }

  private static List<Edge<Value>> edges(Value value) {
    if (value instanceof Word || value instanceof Bit) {
      return List.of();
    }
    List<Edge<Value>> edges = new ArrayList<>(3);
    return switch (value.form()) {
      case ALTERNATIVE -> {
        Alternative choice = (Alternative) value;
        addEdges(Wires.TRUE, Bit.of(choice.condition), edges);
        addEdges(choice.condition, choice.onTrue, edges);
        yield addEdges(Wires.not(choice.condition), choice.onFalse, edges);
      }
      case CONSTRUCTED -> addEdges(Wires.TRUE, ((Constructed) value).payload, edges);
      case TUPLE -> addEdges(Wires.TRUE, value, edges);
      case CLOSURE -> {
        Closure call = (Closure) value;
        for (int i = 0; call.isCall() && i < call.arguments.length; i++) {
          addEdges(Wires.TRUE, call.arguments[i], edges);
        }
        yield edges;
      }
      case BIT, WORD, HOLE, TAGGED, DEFERRED, ZERO, INT, NAT, FORMAT -> edges;
    };
  }

  /** Edges go straight to the parts of a tuple. Its type bounds its size, so it needs no node. */
  private static List<Edge<Value>> addEdges(int condition, Value target, List<Edge<Value>> edges) {
    if (target instanceof Tuple tuple) {
      addEdges(condition, tuple.left, edges);
      addEdges(condition, tuple.right, edges);
    } else if (target.hasWires()) {
      edges.add(new Edge<>(condition, target));
    }
    return edges;
  }
}
