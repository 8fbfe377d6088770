package dev.opsis.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = {"  source <(opsis completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  Exit run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("opsis", Main.parser("")));
    return Exit.SUCCESS;
  }
}
