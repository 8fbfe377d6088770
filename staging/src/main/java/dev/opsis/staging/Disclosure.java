package dev.opsis.staging;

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
import java.util.function.ObjIntConsumer;

/**
 * What a reveal opens. Staging {@code #r} gives a public value with wires and choices in it. Each
 * of its wires is masked by the condition under which {@code #r} gets there, so padding opens as 0.
 */
public final class Disclosure {
  private final Value staged;
  private final Circuit circuit;

  /** For each place, first the condition under which it is reached, and then its masked wire. */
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
    // The root is a pair, so that a lone bit or word is a part of something too.
    PathConditions.forEach(circuit, new Tuple(staged, Zero.VALUE), Disclosure::edges, this::reach);
    for (int place = 0; place < places.size(); place++) {
      Value leaf = places.get(place);
      int wire = leaf instanceof Bit bit ? bit.wire() : ((Word) leaf).wire();
      masked.set(place, mask.apply(circuit, masked.get(place), wire));
    }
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

  /** Adds to the condition under which each bit or word in a node is reached. */
  private void reach(Value node, int reached) {
    forEachPart(
        node,
        (part, condition) -> {
          if (isLeaf(part) && condition != Wires.FALSE) {
            int place = places.number(part);
            int taken = circuit.and(reached, condition);
            if (place == masked.size()) {
              masked.add(taken);
            } else {
              masked.set(place, circuit.or(masked.get(place), taken));
            }
          }
        });
  }

  private static List<Edge<Value>> edges(Value node) {
    List<Edge<Value>> edges = new ArrayList<>(2);
    forEachPart(
        node,
        (part, condition) -> {
          if (!isLeaf(part)) {
            edges.add(new Edge<>(condition, part));
          }
        });
    return edges;
  }

  private static boolean isLeaf(Value part) {
    return part instanceof Word || part instanceof Bit;
  }

  /** Gives each part that has wires to {@code action}, with the condition for going on to it. */
  private static void forEachPart(Value node, ObjIntConsumer<Value> action) {
    switch (node.form()) {
      case ALTERNATIVE -> {
        Alternative choice = (Alternative) node;
        spread(Bit.of(choice.condition), Wires.TRUE, action);
        spread(fields(choice.onTrue), choice.condition, action);
        spread(fields(choice.onFalse), Wires.not(choice.condition), action);
      }
      case CONSTRUCTED, TUPLE -> spread(fields(node), Wires.TRUE, action);
      case CLOSURE -> {
        Closure call = (Closure) node;
        for (int i = 0; call.isCall() && i < call.arguments.length; i++) {
          spread(call.arguments[i], Wires.TRUE, action);
        }
      }
      case BIT, WORD, HOLE, TAGGED, DEFERRED, ZERO, INT, NAT, FORMAT -> {}
    }
  }

  private static Value fields(Value value) {
    return value instanceof Constructed data ? data.payload : value;
  }

  /** Its type bounds the size of a tuple, so it needs no node of its own. */
  private static void spread(Value part, int condition, ObjIntConsumer<Value> action) {
    if (part instanceof Tuple tuple) {
      spread(tuple.left, condition, action);
      spread(tuple.right, condition, action);
    } else if (part.hasWires()) {
      action.accept(part, condition);
    }
  }
}
