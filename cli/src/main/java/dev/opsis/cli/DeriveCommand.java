package dev.opsis.cli;

import dev.opsis.lifting.Derivation;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print an OADT for a data type, with all its instances.",
    footer = {"  opsis derive trees.tp tree --view depth >> trees.tp"})
final class DeriveCommand extends Subcommand {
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
  Exit run(Terminal terminal) {
    Derivation.View kind = choice("--view", view, Derivation.View.values());
    try {
      terminal.out().print(Derivation.of(Programs.read(file), type, kind));
      return Exit.SUCCESS;
    } catch (IllegalArgumentException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
  }
}
