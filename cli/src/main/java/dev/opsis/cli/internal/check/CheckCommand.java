package dev.opsis.cli.internal.check;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Parse, type-check and lift programs.",
    footer = {"  opsis check auction.tp trees.tp"})
public final class CheckCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .tp file.")
  List<Path> files = new ArrayList<>();

  @Override
  public Exit run(Terminal terminal) {
    Exit exit = Exit.SUCCESS;
    for (Path file : files) {
      exit = exit.and(CommandFailure.guard(terminal, () -> check(file, terminal)));
    }
    return exit;
  }

  private static Exit check(Path file, Terminal terminal) {
    ProgramFiles.check(file, terminal);
    terminal.out().println(file + ": ok");
    terminal.flush();
    return Exit.SUCCESS;
  }
}
