package dev.opsis.proofs.internal.backends;

import dev.opsis.runtime.Argument;
import dev.opsis.runtime.call.Callee;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * The outputs of one call in Bristol Fashion.
 *
 * @param expected {@code #s} of the {@code #r} of the interpreter's result, with all padding 0
 * @param actual what the exported text gives
 */
public record ExportedCall(List<List<Boolean>> expected, List<List<Boolean>> actual) {
  /**
   * Exports a lifted function and evaluates the text. Empty when there is no secret input or no
   * secret output at these views, and so no circuit.
   *
   * @param concealed the arguments as the function takes them, at the views of {@code arguments}
   * @param interpreter gives the value of a term, with all padding 0
   */
  public static Optional<ExportedCall> of(
      Callee callee,
      String function,
      List<Argument> arguments,
      List<Term> concealed,
      UnaryOperator<Term> interpreter) {
    Term result = interpreter.apply(Terms.apply(new Global(function), concealed));
    List<List<Boolean>> inputs = WireLayout.secrets(concealed);
    List<List<Boolean>> expected =
        WireLayout.secrets(
            List.of(interpreter.apply(concealedAgain(result, (pair, value) -> pair.view()))));
    return inputs.isEmpty() || expected.isEmpty()
        ? Optional.empty()
        : Optional.of(new ExportedCall(expected, export(callee, arguments).evaluate(inputs)));
  }

  /** The exported text of a call, ready to evaluate. */
  public static BristolReader export(Callee callee, List<Argument> arguments) {
    StringBuilder text = new StringBuilder();
    try {
      callee.export(arguments, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new BristolReader(text.toString());
  }

  /**
   * A term that reveals each Ψ-pair in a value, and conceals it at the view that {@code view}
   * gives.
   */
  public static Term concealedAgain(Term value, BiFunction<PsiPair, Term, Term> view) {
    if (value instanceof PsiPair pair) {
      Term revealed = Terms.apply(Method.RETRACTION.of(pair.oadt()), pair.view(), pair.payload());
      return Terms.let(
          "x",
          revealed,
          x ->
              Terms.let(
                  "k",
                  view.apply(pair, x),
                  k ->
                      new PsiPair(
                          pair.oadt(), k, Terms.apply(Method.SECTION.of(pair.oadt()), k, x))));
    } else if (value instanceof Pair pair) {
      return new Pair(concealedAgain(pair.left(), view), concealedAgain(pair.right(), view));
    }
    return value instanceof Inj inj
        ? new Inj(inj.side(), inj.type(), concealedAgain(inj.payload(), view))
        : value;
  }
}
