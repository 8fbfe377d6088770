package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.console.Printable;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.data.JsonWriter;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import dev.opsis.runtime.Stats;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import java.util.Locale;
import picocli.CommandLine.Option;

/** How {@code run} and {@code party} print what they computed. */
public final class ResultOptions {
  @Option(names = "--json", order = 80, description = "Print the result as JSON.")
  boolean json;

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

  public boolean isChecked() {
    return checked;
  }

  /** The function as these options have it run. */
  public PrivateFunction guarded(PrivateFunction function) {
    return checked ? function.checked() : function;
  }

  public void print(Program program, Result result, Terminal terminal) {
    result
        .value()
        .map(Printable::require)
        .map(value -> json ? JsonWriter.write(program, value) : Printer.value(program, value))
        .ifPresent(text -> terminal.out().println(text));
    terminal.flush();
    if (stats) {
      print(result.stats(), terminal);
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
