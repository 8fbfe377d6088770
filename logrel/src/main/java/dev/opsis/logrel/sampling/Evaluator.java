package dev.opsis.logrel.sampling;

import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.Equality;
import dev.opsis.semantics.term.Term;
import java.util.Optional;

/** Runs the terms of one case on the reference interpreter, from one store of fuel. */
public final class Evaluator {
  private final Interpreter interpreter;
  private final long fuel;
  private long steps;

  public Evaluator(Interpreter interpreter, long fuel) {
    this.interpreter = interpreter;
    this.fuel = fuel;
  }

  public Interpreter interpreter() {
    return interpreter;
  }

  public Program program() {
    return interpreter.program();
  }

  /** The steps taken so far. */
  public long steps() {
    return steps;
  }

  public long fuelLeft() {
    return Math.max(0, fuel - steps);
  }

  /** Accounts for work that was done elsewhere. */
  public void charge(long work) {
    steps += work;
  }

  /** Runs for at most {@code limit} steps of the fuel that is left. */
  public Outcome run(Term term, Padding padding, long limit) {
    Outcome outcome = interpreter.run(term, padding, Math.min(limit, fuelLeft()));
    steps += outcome.steps();
    return outcome;
  }

  /** The value of a term in a premise. Without one the case ends, and a stuck term fails it. */
  public Term value(Term term, PaddingChoice padding) {
    Outcome outcome = run(term, padding.start(), fuel);
    return outcome.result().orElseThrow(() -> new Reached(without(outcome, term, padding, false)));
  }

  /** The claim that {@code expression} gives the value {@code expected}. */
  public Judgment claim(Term expression, PaddingChoice padding, Term expected) {
    return judge(run(expression, padding.start(), fuel), expression, padding, expected);
  }

  /** Like {@link #claim}, for an outcome that is at hand. */
  public static Judgment judge(
      Outcome outcome, Term expression, PaddingChoice padding, Term expected) {
    if (outcome instanceof Outcome.Value done && Equality.holds(done.value(), expected)) {
      return new Judgment.Holds();
    }
    return outcome instanceof Outcome.Value || outcome instanceof Outcome.Stuck
        ? new Judgment.Fails(expression, padding, Optional.of(expected), outcome)
        : new Judgment.Unfinished(outcome, true);
  }

  /** What a run that has no value shows. */
  public static Judgment without(
      Outcome outcome, Term expression, PaddingChoice padding, boolean owed) {
    return outcome instanceof Outcome.Stuck
        ? new Judgment.Fails(expression, padding, Optional.empty(), outcome)
        : new Judgment.Unfinished(outcome, owed);
  }
}
