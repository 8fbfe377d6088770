package dev.opsis.staging;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.eval.Procedures;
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

/**
 * The circuit of a reveal at one view: from every cell of an oblivious value to the wires that the
 * recipients see. A run opens these, or wires that follow from them.
 */
public final class Opening {
  private static final int MAX_INPUTS = 1 << 22;

  private final Circuit circuit = new Circuit();
  private final Ints inputs = new Ints();
  private final int[] opened;

  private Opening(Program program, String oadt, Term view) {
    Stager stager = new Stager(new Procedures(program), new Merger(circuit), Stager.Shortcuts.ALL);
    Value secret = fresh((Format) stager.evaluate(new OadtApp(oadt, view), Map.of()));
    Free x = Free.fresh("x");
    Value staged =
        stager.evaluate(Terms.apply(Method.RETRACTION.of(oadt), view, x), Map.of(x, secret));
    opened = new Disclosure(staged, circuit, Disclosure::mask).wires();
  }

  /**
   * Stages {@code #r} of an OADT at a closed view.
   *
   * @throws StagingFailure when that meets a limit or a false cast
   */
  public static Opening of(Program program, String oadt, Term view) {
    return DeepStack.call(() -> new Opening(program, oadt, view));
  }

  public Circuit circuit() {
    return circuit;
  }

  /**
   * An input wire for each tag, {@code ~bool} and {@code ~int} of the type, in prefix order. A sum
   * gives its tag, which is true on the left, then all of its left side, then all of its right.
   */
  public int[] inputs() {
    return inputs.toArray();
  }

  /** The masked wires. */
  public int[] opened() {
    return opened.clone();
  }

  private Value fresh(Format format) {
    if (inputs.size() > MAX_INPUTS) {
      throw new StagingFailure.Limit(
          "the type has more than " + MAX_INPUTS + " tags, bits and words");
    }
    return format.cells() == 0
        ? Zero.VALUE
        : switch (format.former) {
          case UNIT -> Zero.VALUE;
          case BOOL -> Bit.of(input(circuit.inputBit()));
          case INT -> Word.of(circuit, input(circuit.inputWord()));
          case PRODUCT -> new Tuple(fresh(format.left()), fresh(format.right()));
          case SUM ->
              new Tagged(input(circuit.inputBit()), fresh(format.left()), fresh(format.right()));
        };
  }

  private int input(int wire) {
    inputs.add(wire);
    return wire;
  }
}
