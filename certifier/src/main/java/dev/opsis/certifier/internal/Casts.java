package dev.opsis.certifier.internal;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.internal.Evaluator;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Term;

/** The claim that each cast in a function is between equal type values whenever it runs. */
record Casts(Definition.Fn fn) implements Duty.Property {

  @Override
  public Judgment check(Trial trial) {
    Term call = Call.of(fn, trial);
    Evaluator evaluator = trial.evaluator();
    Machine machine = evaluator.interpreter().start(call, trial.padding().start());
    boolean ran = false;
    while (machine.steps() < evaluator.fuelLeft() && machine.advance() != null) {
      ran |= isOwn(machine.redex());
    }
    evaluator.charge(machine.steps());
    Outcome outcome = machine.outcome();
    if (outcome instanceof Outcome.Stuck stuck
        && (isOwn(stuck.redex()) || !(stuck.redex() instanceof Cast))) {
      return Evaluator.without(outcome, call, trial.padding(), false);
    } else if (outcome instanceof Outcome.OutOfFuel || outcome instanceof Outcome.Overflow) {
      return new Judgment.Unfinished(outcome, false);
    }
    return ran ? new Judgment.Holds() : new Judgment.PremiseUnmet();
  }

  private boolean isOwn(Term redex) {
    return redex instanceof Cast cast && cast.owner().equals(fn.name());
  }
}
