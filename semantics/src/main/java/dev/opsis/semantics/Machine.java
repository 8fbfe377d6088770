package dev.opsis.semantics;

import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A run in progress. It takes the steps of {@link Interpreter#step}, but keeps the evaluation
 * context between them, so a step does not cost the depth of the term.
 */
public final class Machine {
  private final Interpreter interpreter;
  private final Padding padding;
  private final Deque<Term> context = new ArrayDeque<>();
  private Term focus;
  private Term redex;
  private String function = "";
  private long steps;
  private @Nullable Outcome ending;

  Machine(Interpreter interpreter, Term term, Padding padding) {
    this.interpreter = interpreter;
    this.padding = padding;
    this.focus = term;
    this.redex = term;
  }

  /** Takes one step and returns it, with the contracted redex alone; null when the run is over. */
  public @Nullable Step advance() {
    if (ending != null || !findRedex()) {
      return null;
    }
    redex = focus;
    Step step;
    try {
      step = interpreter.reductions().reduce(redex, interpreter.program(), padding);
    } catch (ArithmeticException e) {
      ending = new Outcome.Overflow(redex, steps);
      return null;
    }
    if (step == null) {
      ending = new Outcome.Stuck(redex, steps);
      return null;
    }
    if (redex instanceof Global global) {
      function = global.name();
    }
    focus = step.term();
    steps++;
    return step;
  }

  /** Advances until the run is over or has taken {@code fuel} steps in all. */
  public Outcome run(long fuel) {
    boolean running = true;
    while (running && steps < fuel) {
      running = advance() != null;
    }
    return outcome();
  }

  /** The outcome if the run stopped here: {@code OutOfFuel} unless it is over. */
  public Outcome outcome() {
    if (ending != null) {
      return ending;
    }
    return findRedex() ? new Outcome.OutOfFuel(function, steps) : new Outcome.Value(focus, steps);
  }

  /** The redex of the last step. */
  public Term redex() {
    return redex;
  }

  /** The number of steps so far. */
  public long steps() {
    return steps;
  }

  /** The whole term as it stands. */
  public Term term() {
    Term whole = focus;
    for (Term frame : context) {
      whole = interpreter.contexts().plug(frame, whole);
    }
    return whole;
  }

  /** Moves the focus to the next redex, or to the final value, for which it returns false. */
  private boolean findRedex() {
    Contexts contexts = interpreter.contexts();
    while (true) {
      if (contexts.isValue(focus)) {
        if (context.isEmpty()) {
          return false;
        }
        focus = contexts.plug(context.pop(), focus);
      } else {
        for (Term hole = contexts.hole(focus); hole != null; hole = contexts.hole(focus)) {
          context.push(focus);
          focus = hole;
        }
        return true;
      }
    }
  }
}
