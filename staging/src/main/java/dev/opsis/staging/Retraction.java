package dev.opsis.staging;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.eval.StagingFailure;
import dev.opsis.staging.value.Value;
import java.util.Map;

/** Stages the {@code #r} of an OADT so that its {@link Disclosure} opens as little as it can. */
public final class Retraction {
  private Retraction() {}

  /** The public value in {@code secret}, with wires and alternatives in it. */
  public static Value stage(Stager stager, String oadt, Value view, Value secret) {
    Value staged = apply(stager, oadt, view, secret);
    return CanonicalForm.ifLinear(staged, stager.circuit())
        .orElseGet(
            () ->
                !view.hasWires() && isLinearOnFreshInputs(stager.onNewCircuit(), oadt, view)
                    ? CanonicalForm.of(staged, stager.circuit())
                    : staged);
  }

  /**
   * The parts of a computed result may be equal by accident, and so look as if they were merged
   * twice. A run must not open more for that than the {@link Opening} that was certified.
   */
  private static boolean isLinearOnFreshInputs(Stager stager, String oadt, Value view) {
    try {
      Value staged = apply(stager, oadt, view, new FreshInputs(stager, oadt, view).value);
      return CanonicalForm.ifLinear(staged, stager.circuit()).isPresent();
    } catch (StagingFailure e) {
      // With no answer, the choice that opens less is the safe one.
      return true;
    }
  }

  private static Value apply(Stager stager, String oadt, Value view, Value secret) {
    Free k = Free.fresh("k");
    Free x = Free.fresh("x");
    Term call = Terms.apply(Method.RETRACTION.of(oadt), k, x);
    return WaitingCalls.stage(stager.evaluate(call, Map.of(k, view, x, secret)), stager);
  }
}
