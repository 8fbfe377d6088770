package dev.opsis.logrel.sampling;

import static java.util.Objects.requireNonNull;

import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.Equality;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the terms of one case on the reference interpreter, from one store of fuel. */
public final class Evaluator {
  private final Interpreter interpreter;
  private final long fuel;
  private final @Nullable TypeValues types;
  private long steps;

  public Evaluator(Interpreter interpreter, long fuel) {
    this.interpreter = interpreter;
    this.fuel = fuel;
    this.types = null;
  }

  /** An evaluator that builds each type only once. */
  public Evaluator(TypeValues types, long fuel) {
    this.interpreter = types.plain();
    this.fuel = fuel;
    this.types = types;
  }

  TypeValues types() {
    return types == null ? new TypeValues(interpreter) : types;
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
    return watch(term, padding, limit, null);
  }

  /** Like {@link #run}, and shows each redex to {@code watcher}, the one that is stuck included. */
  public Outcome watch(Term term, Padding padding, long limit, @Nullable Consumer<Term> watcher) {
    long allowed = Math.min(limit, fuelLeft());
    long before = typeWork();
    Machine machine = recalling(allowed).start(term, padding);
    try {
      boolean running = watcher != null;
      while (running && machine.steps() < allowed) {
        running = machine.advance() != null;
        requireNonNull(watcher).accept(machine.redex());
      }
      return machine.run(allowed);
    } catch (TypeValues.Spent e) {
      return new Outcome.OutOfFuel(
          machine.redex() instanceof OadtApp type ? type.oadt() : "", machine.steps());
    } finally {
      steps += machine.steps() + typeWork() - before;
    }
  }

  /**
   * Lends the interpreter that builds each type once; empty if types and padding take more than
   * {@code allowance} steps. The borrower charges for its own.
   */
  public Optional<Judgment> lend(long allowance, Function<Interpreter, Judgment> borrower) {
    long before = typeWork();
    try {
      return Optional.of(borrower.apply(recalling(allowance)));
    } catch (TypeValues.Spent e) {
      return Optional.empty();
    } finally {
      steps += typeWork() - before;
    }
  }

  private Interpreter recalling(long allowance) {
    return types == null ? interpreter : types.recalling(allowance);
  }

  private long typeWork() {
    return types == null ? 0 : types.work();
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
