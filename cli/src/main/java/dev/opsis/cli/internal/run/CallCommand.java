package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.data.TableOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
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
        "[OWNER:]VALUE[@VIEW]. VALUE is a literal such as [3, -9], or file=PATH (a literal, CSV,"
            + " .xlsx or JSON), or file=PATH[:SHEET]#COLUMN,COLUMN, or _ for another party's input."
      })
  List<String> arguments = new ArrayList<>();

  @Mixin FileOptions files = new FileOptions();

  /** Takes {@code FILE FN ARG...} as picocli would. */
  public void setPositional(List<String> words) {
    file = Path.of(words.get(0));
    function = words.get(1);
    arguments.addAll(words.subList(2, words.size()));
  }

  public FunctionCall call(Terminal terminal) {
    TableOptions options = files.options();
    return new FunctionCall(ProgramFiles.load(file), function, arguments, options, terminal);
  }
}
