package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.PrivateFunction;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    description = "Print the circuit at the given views, in Bristol Fashion.",
    footer = {"  opsis export auction.tp '~at_least' _@8 _ > at_least.txt"})
public final class ExportCommand extends CallCommand {
  @Override
  public Exit run(Terminal terminal) {
    FunctionCall call = call(terminal);
    List<Argument> given = call.arguments();
    String layout = call.locatingMisfits(() -> export(call.function(), given, terminal.out()));
    terminal.flush();
    terminal.remark(layout.stripTrailing());
    return Exit.SUCCESS;
  }

  private static String export(PrivateFunction function, List<Argument> given, PrintWriter out) {
    try {
      return function.export(given, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
