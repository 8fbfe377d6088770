package dev.opsis.staging;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Width;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.eval.StagingFailure;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.Map;

/** An oblivious value with a new input wire in every place. The sides of a sum share none. */
final class FreshInputs {
  private static final int MAX_INPUTS = 1 << 22;

  /** In prefix order: a tag, then all of its left side, then all of its right. */
  final Ints wires = new Ints();

  final Value value;
  private final Circuit circuit;

  FreshInputs(Stager stager, String oadt, Value view) {
    circuit = stager.circuit();
    Free k = Free.fresh("k");
    value = fresh((Format) stager.evaluate(new OadtApp(oadt, k), Map.of(k, view)));
  }

  private Value fresh(Format format) {
    if (wires.size() > MAX_INPUTS) {
      throw new StagingFailure.Limit(
          "the type has more than " + MAX_INPUTS + " tags, bits and words");
    }
    return format.cells() == 0
        ? Zero.VALUE
        : switch (format.former) {
          case UNIT -> Zero.VALUE;
          case BOOL -> Bit.of(input(circuit.inputBit()));
          case INT -> Word.of(circuit, input(circuit.inputWord()));
          case LONG -> Word.of(circuit, input(circuit.input(Width.LONG)));
          case PRODUCT -> new Tuple(fresh(format.left()), fresh(format.right()));
          case SUM ->
              new Tagged(input(circuit.inputBit()), fresh(format.left()), fresh(format.right()));
        };
  }

  private int input(int wire) {
    wires.add(wire);
    return wire;
  }
}
