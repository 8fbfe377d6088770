package dev.opsis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Parse, type-check and lift programs.",
    footer = {"  opsis check auction.tp trees.tp"})
final class CheckCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .tp file.")
  List<Path> files = new ArrayList<>();

  @Override
  Exit run(Terminal terminal) {
    Exit exit = Exit.SUCCESS;
    for (Path file : files) {
      exit = exit.and(Failure.guard(terminal, () -> check(file, terminal)));
    }
    return exit;
  }

  private static Exit check(Path file, Terminal terminal) {
    Programs.check(file, terminal);
    terminal.out().println(file + ": ok");
    terminal.flush();
    return Exit.SUCCESS;
  }
}
