package dev.opsis.cli.internal.check;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.lifting.Derivation;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print an OADT for a data type, with all its instances.",
    footer = {"  opsis derive trees.tp tree --view depth >> trees.tp"})
public final class DeriveCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "TYPE", description = "One of its data types.")
  String type = "";

  @Option(
      names = "--view",
      required = true,
      paramLabel = "KIND",
      description = "What is public: depth (a bound on it) or shape (the exact one).")
  String view = "";

  @Override
  public Exit run(Terminal terminal) {
    Derivation.View kind = choice("--view", view, Derivation.View.values());
    try {
      terminal.out().print(Derivation.of(ProgramFiles.read(file), type, kind));
      return Exit.SUCCESS;
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage(String.valueOf(e.getMessage()));
    }
  }
}
