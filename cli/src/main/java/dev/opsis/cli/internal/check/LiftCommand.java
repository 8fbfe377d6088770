package dev.opsis.cli.internal.check;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.lifting.Compilation;
import dev.opsis.lifting.Statistics;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the whole program with every %%lift resolved.",
    footer = {"  opsis lift auction.tp --stats > lifted.tp"})
public final class LiftCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The program.")
  Path file = Path.of("");

  @Option(names = "--stats", description = "Print functions, solver queries and times.")
  boolean stats;

  @Override
  public Exit run(Terminal terminal) {
    Compilation compilation = ProgramFiles.check(file, terminal);
    terminal.out().println(compilation.liftedSource().stripTrailing());
    terminal.flush();
    if (stats) {
      Statistics cost = compilation.stats();
      terminal.remark("functions: " + cost.functions());
      terminal.remark("private versions: " + cost.versions());
      terminal.remark("queries: " + cost.queries());
      terminal.time("solver", cost.solverTime());
      terminal.time("total", cost.totalTime());
    }
    return Exit.SUCCESS;
  }
}
