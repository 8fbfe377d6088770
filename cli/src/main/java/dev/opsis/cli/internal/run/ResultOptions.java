package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Printable;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.data.ValueWriter;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import dev.opsis.runtime.Stats;
import dev.opsis.semantics.term.Term;
import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Option;

/** How {@code run} and {@code party} print what they computed. */
public final class ResultOptions {
  @Option(names = "--json", order = 80, description = "Print the result as JSON.")
  boolean json;

  @Option(
      names = "--csv",
      order = 80,
      description = "Print the result as CSV, a row for each item of a list.")
  boolean csv;

  @Option(
      names = "--stats",
      order = 81,
      description = "Print gates, depth, rounds, bytes and times.")
  boolean stats;

  @Option(
      names = "--checked",
      order = 82,
      description = "Exit with 3, and print no result, if it depends on a number that wrapped.")
  boolean checked;

  /** Sets a flag as picocli would; false if {@code name} is none of the commonest. */
  public boolean setFlag(String name) {
    switch (name) {
      case "--json" -> json = true;
      case "--stats" -> stats = true;
      case "--checked" -> checked = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  public boolean isChecked() {
    return checked;
  }

  /** The function as these options have it run. */
  public PrivateFunction guarded(PrivateFunction function) {
    return checked ? function.checked() : function;
  }

  /** Refuses options that exclude each other, before any work is done. */
  public void check() {
    if (json && csv) {
      throw CommandFailure.usage("--json and --csv exclude each other");
    }
  }

  public void print(FunctionCall call, Result result, Terminal terminal) {
    result.value().map(Printable::require).ifPresent(value -> print(call, value, terminal.out()));
    terminal.flush();
    if (stats) {
      print(result.stats(), terminal);
    }
  }

  private void print(FunctionCall call, Term value, PrintWriter out) {
    ValueWriter writer = call.writer();
    Term type = call.resultType();
    if (csv) {
      out.print(writer.csv(value, type));
    } else {
      out.println(json ? writer.json(value, type) : writer.literal(value, type));
    }
  }

  private static void print(Stats cost, Terminal terminal) {
    terminal.remark("gates: " + cost.gates());
    terminal.remark("depth: " + cost.depth());
    terminal.remark("rounds: " + cost.rounds());
    terminal.remark("bytes: " + cost.bytes());
    cost.time()
        .forEach((phase, time) -> terminal.time(phase.name().toLowerCase(Locale.ROOT), time));
  }
}
