package dev.opsis.circuit;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Builds a circuit again on other inputs, which folds whatever they make constant. */
public final class Copy {
  private Copy() {}

  /** Copies the wanted gates, and returns the map from their wires to those of the copy. */
  public static IntUnaryOperator of(
      Circuit from, Circuit to, IntPredicate wanted, IntUnaryOperator input) {
    int[] copies = new int[from.size()];
    IntUnaryOperator copy = wire -> copies[Wires.gate(wire)] ^ Wires.negation(wire);
    for (int gate = 0; gate < copies.length; gate++) {
      if (wanted.test(gate)) {
        Op op = from.op(gate);
        copies[gate] =
            switch (op) {
              case FALSE -> Wires.FALSE;
              case INPUT_BIT, INPUT_WORD -> input.applyAsInt(Wires.of(gate));
              case CONSTANT ->
                  to.constant(from.width(Wires.of(gate)), from.valueOf(Wires.of(gate)));
              default ->
                  to.apply(
                      op,
                      copy.applyAsInt(from.operand(gate, 0)),
                      copy.applyAsInt(from.operand(gate, 1)),
                      copy.applyAsInt(from.operand(gate, 2)));
            };
      }
    }
    return copy;
  }
}
