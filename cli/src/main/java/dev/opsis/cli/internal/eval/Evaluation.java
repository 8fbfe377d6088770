package dev.opsis.cli.internal.eval;

import com.google.common.base.Ascii;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Printable;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Expression;
import java.io.PrintWriter;

/** The evaluation of one expression by the reference interpreter, for {@code eval} and the repl. */
final class Evaluation {
  /** A few seconds of steps. */
  static final long DEFAULT_FUEL = 10_000_000;

  private static final long SLICE = 20_000;

  /** A term may grow at every step, so a trace of a loop would otherwise fill the disk. */
  private static final long MAX_TRACE_CHARS = 50_000_000;

  private static final int MAX_REDEX_CHARS = 300;

  private final Program program;
  private final Machine machine;
  private final boolean observer;
  private long traced;

  Evaluation(Compilation compilation, String expression, Padding padding, boolean observer) {
    Expression checked = check(compilation, expression);
    this.program = checked.program();
    this.machine = new Interpreter(program).start(checked.term(), padding);
    this.observer = observer;
  }

  /** As on the rest of the command line, a negative number needs no parentheses on its own. */
  static Expression check(Compilation compilation, String expression) {
    String text = expression.matches("\\s*-\\d+\\s*") ? "(" + expression + ")" : expression;
    return compilation.elaboration().expression(Source.of("<expr>", text), compilation.program());
  }

  long steps() {
    return machine.steps();
  }

  /** The first line of a trace. */
  String start() {
    return line("", machine.term());
  }

  /** Takes a step and prints it; false when there is none to take. */
  boolean step(PrintWriter out) {
    Step step = machine.advance();
    if (step == null) {
      return false;
    }
    String line = line(step.rule().label(), machine.term());
    out.println(line);
    traced += line.length();
    if (traced > MAX_TRACE_CHARS) {
      throw new CommandFailure(
          Exit.INCONCLUSIVE,
          "the trace passed its limit of 50 MB at step "
              + steps()
              + "; trace a smaller expression");
    }
    return true;
  }

  /** Like {@link #finish}, and prints every step. */
  String trace(long fuel, PrintWriter out) {
    out.println(start());
    boolean running = true;
    while (running && steps() < fuel) {
      running = step(out);
    }
    return finish(fuel);
  }

  /** Runs on until {@code fuel} steps in all, and gives the value or throws the other outcomes. */
  String finish(long fuel) {
    Outcome outcome = run(fuel);
    String after = " after " + outcome.steps() + " steps";
    if (outcome instanceof Outcome.OutOfFuel out) {
      String where = out.function().isEmpty() ? "" : ", last in " + out.function();
      throw new CommandFailure(
          Exit.INCONCLUSIVE, "out of fuel" + after + where + "; if it does end, raise --fuel");
    } else if (outcome instanceof Outcome.Stuck stuck) {
      throw new CommandFailure(
          Exit.REJECTED, "stuck" + after + ": no rule applies to " + brief(stuck.redex()));
    } else if (outcome instanceof Outcome.Overflow overflow) {
      throw new CommandFailure(
          Exit.INCONCLUSIVE,
          "uint overflow" + after + ": " + brief(overflow.redex()) + " passes 2^63 - 1");
    }
    Term value = Printable.require(outcome.result().orElseThrow());
    boolean hasSecret =
        Terms.any(
            value,
            t ->
                t instanceof BoxedBool
                    || t instanceof BoxedInt
                    || t instanceof BoxedLong
                    || t instanceof BoxedInj);
    return observer && hasSecret ? Printer.observed(value) : Printer.value(program, value);
  }

  /** Gives up before the heap is full, since a JVM with a nearly full heap collects for minutes. */
  private Outcome run(long fuel) {
    Outcome outcome;
    do {
      outcome = machine.run(Math.min(fuel, steps() + SLICE));
      if (heapInUse() > 0.6) {
        System.gc();
        if (heapInUse() > 0.4) {
          throw new OutOfMemoryError();
        }
      }
    } while (outcome instanceof Outcome.OutOfFuel && steps() < fuel);
    return outcome;
  }

  private static double heapInUse() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) / jvm.maxMemory();
  }

  private String line(String rule, Term term) {
    return "%4d %-9s  %s".formatted(steps(), rule, show(term));
  }

  private String show(Term term) {
    Printable.require(term);
    return observer ? Printer.observed(term) : Printer.plain(term);
  }

  private String brief(Term term) {
    return Ascii.truncate(show(term), MAX_REDEX_CHARS, "...");
  }
}
