package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.cache.CompiledProgram;
import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.data.TableOptions;
import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Estimate;
import dev.opsis.runtime.PrivateFunction;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Say what a call costs on each back end, and which functions cost most.",
    footer = {"  opsis cost auction.tp '~at_least' _@1000 _"})
public final class CostCommand extends CallCommand {
  @Option(names = "--json", order = 80, description = "Print the figures as JSON.")
  boolean json;

  @Option(names = "--checked", order = 82, description = "Give the cost of a run with --checked.")
  boolean checked;

  @Override
  public Exit run(Terminal terminal) {
    TableOptions options = files.options();
    Compilation compilation = ProgramFiles.compile(file);
    FunctionCall call =
        new FunctionCall(
            CompiledProgram.of(compilation.program()), function, arguments, options, terminal);
    List<Argument> given = call.arguments();
    PrivateFunction priced = checked ? call.function().checked() : call.function();
    Estimate estimate =
        call.progress().showing(() -> call.locatingMisfits(() -> priced.estimate(given)));
    CostReport report = new CostReport(estimate, compilation);
    terminal.out().println(json ? report.json() : report.text());
    return Exit.SUCCESS;
  }
}
