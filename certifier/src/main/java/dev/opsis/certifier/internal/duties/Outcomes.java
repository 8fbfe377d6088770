package dev.opsis.certifier.internal.duties;

import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Term;

/** How a run ended, in words. */
public final class Outcomes {
  private Outcomes() {}

  public static String describe(Program program, Outcome outcome) {
    if (outcome instanceof Outcome.Value done) {
      return Printer.value(program, done.value());
    } else if (outcome instanceof Outcome.OutOfFuel running) {
      return running.function().isEmpty() ? "out of fuel" : "out of fuel in " + running.function();
    } else if (outcome instanceof Outcome.Overflow overflow) {
      return Printer.plain(overflow.redex()) + " is too large for a uint";
    }
    Term redex = ((Outcome.Stuck) outcome).redex();
    return redex instanceof Cast cast
        ? "stuck: the cast on line "
            + cast.line()
            + " of "
            + cast.owner()
            + " is from "
            + Printer.plain(cast.from())
            + " to "
            + Printer.plain(cast.to())
        : "stuck at " + Printer.plain(redex);
  }
}
