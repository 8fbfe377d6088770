package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Observer;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The claim that indistinguishable inputs give pairwise indistinguishable traces. The two runs go
 * in step, with different secrets and different padding. A step changes only its redex, so the
 * whole terms stay indistinguishable exactly when each pair of contracted redexes is.
 */
record TraceCheck(Definition.Fn fn) implements Claim {
  /** The theorem is about every prefix of a trace, so a longer run is compared this far. */
  private static final int LONGEST_TRACE = 10_000;

  /** A compared step counts as this many of the interpreter, and each pair of nodes as one more. */
  private static final int STEP_COST = 25;

  /**
   * These rules substitute, or pick a part by a public value. From redexes that look the same they
   * make terms that look the same, so there the rules alone are compared.
   */
  private static final Set<Rule> KEEP_ALIKE =
      EnumSet.of(
          Rule.S_APP,
          Rule.S_LET,
          Rule.S_IF,
          Rule.S_MATCH,
          Rule.S_CASE,
          Rule.S_PROJ,
          Rule.S_PSI_PROJ);

  private static final int STEPS_SHOWN = 8;

  static boolean hasSecretInput(Term type) {
    return type instanceof Pi pi
        && (holdsSecret(pi.domain()) || hasSecretInput(pi.codomain().body()));
  }

  private static boolean holdsSecret(Term type) {
    return Terms.any(
        type,
        part ->
            part instanceof Psi
                || part instanceof OadtApp
                || part instanceof OSum
                || (part instanceof Base base && base.isSecret()));
  }

  @Override
  public Judgment check(TestCase test) {
    Term call = SampleCall.of(fn, test);
    long seed =
        test.generators().choices().draw(Integer.MAX_VALUE, 0, r -> r.nextInt(Integer.MAX_VALUE));
    Term partner = Observer.partner(call, seed == 0 ? Padding.ONES : Padding.random(seed));
    // The steps that build a type hold no secret. They matter only for showing a trace as it is.
    Optional<Judgment> quick =
        test.evaluator()
            .lend(
                LONGEST_TRACE,
                interpreter -> compare(test, interpreter, call, partner, LONGEST_TRACE));
    boolean differs = test.contrast().isPresent();
    return quick.isPresent() && !differs
        ? quick.get()
        : compare(
            test,
            test.evaluator().interpreter(),
            call,
            partner,
            differs ? Long.MAX_VALUE : LONGEST_TRACE);
  }

  private static Judgment compare(
      TestCase test, Interpreter interpreter, Term call, Term partner, long longest) {
    Machine first = interpreter.start(call, test.padding().start());
    Machine second = interpreter.start(partner, test.premisePadding().start());
    TraceComparison comparison = new TraceComparison();
    long agreed = 0;
    boolean alike = true;
    while (alike && agreed < longest) {
      Step a = first.advance();
      Step b = second.advance();
      if (a == null && b == null) {
        break;
      }
      alike =
          a != null
              && b != null
              && a.rule() == b.rule()
              && (KEEP_ALIKE.contains(a.rule())
                  || comparison.indistinguishable(a.term(), b.term()));
      agreed += alike ? 1 : 0;
    }
    test.evaluator().charge(STEP_COST * agreed + comparison.visited());
    if (!alike) {
      test.show("partner", partner);
      test.contrast(
          "two traces that look the same",
          "they differ at step " + (agreed + 1),
          List.of(
              trace(interpreter.start(call, test.padding().start()), agreed + 1),
              trace(interpreter.start(partner, test.premisePadding().start()), agreed + 1)));
      return new Judgment.Fails(call, test.padding(), Optional.empty(), first.outcome());
    }
    return first.outcome() instanceof Outcome.Stuck stuck
        ? Evaluator.without(stuck, call, test.padding(), false)
        : new Judgment.Holds();
  }

  /** The last few steps up to step {@code last}, as the observer sees them. */
  private static List<String> trace(Machine machine, long last) {
    List<String> lines = new ArrayList<>();
    while (machine.steps() < last) {
      Step step = machine.advance();
      if (step == null) {
        lines.add("the run ends");
        break;
      } else if (machine.steps() > last - STEPS_SHOWN) {
        lines.add(
            machine.steps() + " " + step.rule().label() + " " + Printer.observed(machine.term()));
      }
    }
    return lines;
  }
}
