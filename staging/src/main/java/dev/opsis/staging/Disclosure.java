package dev.opsis.staging;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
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
import java.util.function.ObjIntConsumer;

/**
 * What a reveal opens. Staging {@code #r} gives a public value with wires and choices in it. Each
 * of its wires is masked by the condition under which {@code #r} gets there, so padding opens as 0.
 */
public final class Disclosure {
  private final Value staged;
  private final Circuit circuit;

  /** For each place, the condition under which it is reached. */
  private final Disjunctions reached;

  private final int[] masked;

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
    reached = new Disjunctions(circuit);
    // The root is a pair, so that a lone bit or word is a part of something too.
    PathConditions.forEach(circuit, new Tuple(staged, Zero.VALUE), Disclosure::edges, this::reach);
    masked = new int[places.size()];
    for (int place = 0; place < masked.length; place++) {
      Value leaf = places.get(place);
      int wire = leaf instanceof Bit bit ? bit.wire() : ((Word) leaf).wire();
      masked[place] = mask.apply(circuit, reached.total(place), wire);
    }
  }

  /** The standard {@link Mask}: the wire where it is {@code reached}, and otherwise 0. */
  public static int mask(Circuit circuit, int reached, int wire) {
    return circuit.mux(reached, wire, circuit.constantLike(wire, 0));
  }

  /** The wires to open. */
  public int[] wires() {
    return masked.clone();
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
        int shown = shown(choice);
        boolean holds = (opened(Bit.of(shown), opened) != 0) == (shown == choice.condition);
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
  private void reach(Value node, int wire) {
    forEachPart(
        node,
        true,
        (leaf, condition) -> {
          if (condition != Wires.FALSE) {
            reached.add(places.number(leaf), circuit.and(wire, condition));
          }
        });
  }

  private static void edges(Value node, ObjIntConsumer<Value> sink) {
    forEachPart(node, false, sink);
  }

  /**
   * The condition of a choice or its negation. Where only one branch has wires, it is the one that
   * leads there, since masked it is the gate that says that this branch is reached.
   */
  private static int shown(Alternative choice) {
    return choice.onFalse.hasWires() && !choice.onTrue.hasWires()
        ? Wires.not(choice.condition)
        : choice.condition;
  }

  /**
   * Gives either the bits and words of a node, or its other parts that have wires, to {@code
   * action}, each with the condition for going on to it.
   */
  private static void forEachPart(Value node, boolean leaves, ObjIntConsumer<Value> action) {
    Value unconditional =
        switch (node.form()) {
          case ALTERNATIVE -> {
            Alternative choice = (Alternative) node;
            if (leaves) {
              spread(Bit.of(shown(choice)), Wires.TRUE, true, action);
            }
            spread(fields(choice.onTrue), choice.condition, leaves, action);
            spread(fields(choice.onFalse), Wires.not(choice.condition), leaves, action);
            yield Zero.VALUE;
          }
          case CONSTRUCTED, TUPLE -> fields(node);
          case CLOSURE -> arguments((Closure) node);
          case BIT, WORD, HOLE, TAGGED, DEFERRED, ZERO, INT, NAT, FORMAT -> Zero.VALUE;
        };
    spread(unconditional, Wires.TRUE, leaves, action);
  }

  /** Those of a call that waits, as one tuple. */
  private static Value arguments(Closure call) {
    Value all = Zero.VALUE;
    for (int i = call.arguments.length - 1; call.isCall() && i >= 0; i--) {
      all = new Tuple(call.arguments[i], all);
    }
    return all;
  }

  private static Value fields(Value value) {
    return value instanceof Constructed data ? data.payload : value;
  }

  /** Its type bounds the size of a tuple, so it needs no node of its own. */
  private static void spread(
      Value part, int condition, boolean leaves, ObjIntConsumer<Value> action) {
    if (part instanceof Tuple tuple) {
      spread(tuple.left, condition, leaves, action);
      spread(tuple.right, condition, leaves, action);
    } else if (part.hasWires() && leaves == (part instanceof Word || part instanceof Bit)) {
      action.accept(part, condition);
    }
  }
}
