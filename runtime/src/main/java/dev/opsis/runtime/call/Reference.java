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
import java.util.ArrayList;
import java.util.List;

/** A call on the reference interpreter, which conceals and reveals by its own rules. */
record Reference(Signature signature) {
  private static final long FUEL = 50_000_000;

  Term run(ConcealedInputs inputs) {
    Program program = signature.program();
    Wrappers wrappers = new Wrappers(program);
    Term term = Terms.let("result", signature.call(), r -> wrappers.reveal(signature.result(), r));
    for (int i = inputs.arguments.size() - 1; i >= 0; i--) {
      term = new Let(argument(inputs, i), Scope.bind(signature.variables().get(i), term));
    }
    return value(new Interpreter(program).run(term, Padding.ZEROS, FUEL));
  }

  /** The term of each argument, with the earlier ones in the place of their variables. */
  List<Term> arguments(ConcealedInputs inputs) {
    List<Term> closed = new ArrayList<>();
    for (int i = 0; i < inputs.arguments.size(); i++) {
      Term argument = argument(inputs, i);
      for (int earlier = 0; earlier < i; earlier++) {
        argument =
            Scope.bind(signature.variables().get(earlier), argument).open(closed.get(earlier));
      }
      closed.add(argument);
    }
    return closed;
  }

  private Term argument(ConcealedInputs inputs, int index) {
    Wrappers wrappers = new Wrappers(signature.program());
    return inputs
        .arguments
        .get(index)
        .toTerm(
            secret ->
                wrappers.section(
                    secret.type(), requireNonNull(inputs.owned.get(secret.number())).value()));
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
