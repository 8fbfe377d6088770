package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes {@code FILE FN ARG...}. */
public abstract class CallCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "FN",
      description = "The function. Quote a name that starts with ~.")
  String function = "";

  @Parameters(
      index = "2..*",
      paramLabel = "ARG",
      description = {
        "[OWNER:]VALUE[@VIEW]. VALUE is a literal such as [3, -9], or file=PATH (a literal, CSV or"
            + " JSON), or file=PATH#COLUMN,COLUMN, or _ for another party's input."
      })
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--header-rows",
      paramLabel = "N",
      order = 90,
      description =
          "How many rows of each table, blank ones aside, come before the data (default: find out, and say).")
  @Nullable Integer headerRows;

  public FunctionCall call(Terminal terminal) {
    if (headerRows != null && headerRows < 0) {
      throw CommandFailure.usage("--header-rows must be at least 0, found " + headerRows);
    }
    OptionalInt rows = headerRows == null ? OptionalInt.empty() : OptionalInt.of(headerRows);
    return new FunctionCall(
        ProgramFiles.compile(file).program(), function, arguments, rows, terminal);
  }
}
