package dev.opsis.cli;

import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = {"  source <(opsis completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("opsis", Main.parser("")));
    return Exit.SUCCESS;
  }
}
