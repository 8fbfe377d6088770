package dev.opsis.runtime.call;

import static java.util.Objects.requireNonNull;

import dev.opsis.runtime.FalseCastException;
import dev.opsis.runtime.LimitException;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;

/** A call on the reference interpreter, which conceals and reveals by its own rules. */
record Reference(Signature signature) {
  private static final long FUEL = 50_000_000;

  Term run(ConcealedInputs inputs) {
    Program program = signature.program();
    Wrappers wrappers = new Wrappers(program);
    Term term = Terms.let("result", signature.call(), r -> wrappers.reveal(signature.result(), r));
    for (int i = inputs.arguments.size() - 1; i >= 0; i--) {
      Term argument =
          inputs
              .arguments
              .get(i)
              .toTerm(
                  secret ->
                      wrappers.section(
                          secret.type(),
                          requireNonNull(inputs.owned.get(secret.number())).value()));
      term = new Let(argument, Scope.bind(signature.variables().get(i), term));
    }
    return value(new Interpreter(program).run(term, Padding.ZEROS, FUEL));
  }

  private Term value(Outcome outcome) {
    if (outcome instanceof Outcome.OutOfFuel stopped) {
      throw new LimitException(
          "in a call of %s, the interpreter was still in %s after %d steps: nothing public bounds a recursion, or the views need a circuit back end"
              .formatted(signature.name(), stopped.function(), stopped.steps()));
    } else if (outcome instanceof Outcome.Overflow) {
      throw new LimitException("in a call of " + signature.name() + ", a uint passes 2^63 - 1");
    } else if (outcome instanceof Outcome.Stuck stuck && stuck.redex() instanceof Cast cast) {
      throw new FalseCastException(cast.owner(), cast.line());
    }
    return outcome
        .result()
        .orElseThrow(() -> new IllegalStateException("the program is ill-typed"));
  }
}
