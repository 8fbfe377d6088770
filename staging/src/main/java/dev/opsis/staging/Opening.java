package dev.opsis.staging;

import dev.opsis.circuit.Circuit;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.eval.Procedures;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.eval.StagingFailure;
import dev.opsis.staging.value.Value;
import java.util.Map;

/**
 * The circuit of a reveal at one view: from every cell of an oblivious value to the wires that the
 * recipients see. A run opens these, or wires that follow from them.
 */
public final class Opening {

  private final Circuit circuit = new Circuit();
  private final FreshInputs inputs;
  private final int[] opened;

  private Opening(Program program, String oadt, Term view) {
    Stager stager = new Stager(new Procedures(program), new Merger(circuit), Stager.Shortcuts.ALL);
    Value at = stager.evaluate(view, Map.of());
    inputs = new FreshInputs(stager, oadt, at);
    Value staged = Retraction.stage(stager, oadt, at, inputs.value);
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
   * An input wire for each tag, {@code ~bool} and number of the type, in prefix order. A sum gives
   * its tag, which is true on the left, then all of its left side, then all of its right.
   */
  public int[] inputs() {
    return inputs.wires.toArray();
  }

  /** The masked wires. */
  public int[] opened() {
    return opened.clone();
  }
}
