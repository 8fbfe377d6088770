package dev.opsis.cli;

import com.google.common.collect.ImmutableMap;
import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.cli.internal.check.CertifyCommand;
import dev.opsis.cli.internal.check.CheckCommand;
import dev.opsis.cli.internal.check.DeriveCommand;
import dev.opsis.cli.internal.check.LiftCommand;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.cli.internal.eval.EvalCommand;
import dev.opsis.cli.internal.eval.ReplCommand;
import dev.opsis.cli.internal.party.KeygenCommand;
import dev.opsis.cli.internal.party.PartyCommand;
import dev.opsis.cli.internal.party.PlainArguments;
import dev.opsis.cli.internal.run.CostCommand;
import dev.opsis.cli.internal.run.ExportCommand;
import dev.opsis.cli.internal.run.RunCommand;
import dev.opsis.semantics.support.DeepStack;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the {@code opsis} command. */
@Command(
    name = "opsis",
    description = "Checks, certifies and runs Taypsi programs.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  opsis certify libraries",
      "  opsis run auction.tp '~at_least' '[3, 9, 4]@8' 4",
      "  opsis party --help",
      "",
      "Exit codes: 0 success or certified; 1 rejected or refuted; 2 wrong usage or bad",
      "input; 3 inconclusive or a limit reached; 4 a peer or the network failed."
    })
public final class Main {
  /** The commands whose arguments may start with a minus sign without being options. */
  private static final Set<String> TAKE_VALUES = Set.of("eval", "run", "party", "cost", "export");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    // No option needs the converters that picocli would look up by reflection.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    ProviderOrder.putAesSecond();
    Terminal terminal = Terminal.system();
    Thread.setDefaultUncaughtExceptionHandler(lastResort(terminal));
    System.exit(run(terminal, RawArguments.recover(args)).code());
  }

  /** Ends the process when a thread fails and nothing is waiting for it. */
  static Thread.UncaughtExceptionHandler lastResort(Terminal terminal) {
    return (thread, thrown) -> {
      terminal.error(String.valueOf(CommandFailure.explain(thrown).getMessage()));
      Runtime.getRuntime().halt(Exit.INCONCLUSIVE.code());
    };
  }

  static Exit run(Terminal terminal, String... args) {
    Exit exit =
        CommandFailure.guard(terminal, () -> DeepStack.call(() -> dispatch(terminal, args)));
    return exit.and(
        CommandFailure.guard(
            terminal,
            () -> {
              terminal.flush();
              return Exit.SUCCESS;
            }));
  }

  private static Map<String, Supplier<Subcommand>> commands() {
    return ImmutableMap.<String, Supplier<Subcommand>>builder()
        .put("check", CheckCommand::new)
        .put("certify", CertifyCommand::new)
        .put("lift", LiftCommand::new)
        .put("derive", DeriveCommand::new)
        .put("eval", EvalCommand::new)
        .put("repl", ReplCommand::new)
        .put("run", RunCommand::new)
        .put("party", PartyCommand::new)
        .put("keygen", KeygenCommand::new)
        .put("cost", CostCommand::new)
        .put("export", ExportCommand::new)
        .put("completion", CompletionCommand::new)
        .buildOrThrow();
  }

  /** The parser for the command {@code name} alone, which is quicker to build, or for all. */
  static CommandLine parser(String name) {
    CommandLine parser = new CommandLine(new Main());
    Map<String, Supplier<Subcommand>> commands = commands();
    commands.forEach(
        (key, command) -> {
          if (key.equals(name) || !commands.containsKey(name)) {
            CommandLine sub = new CommandLine(command.get());
            parser.addSubcommand(
                key, sub.setUnmatchedOptionsArePositionalParams(TAKE_VALUES.contains(key)));
          }
        });
    return parser.setExpandAtFiles(false);
  }

  private static Exit dispatch(Terminal terminal, String[] given) {
    if (given.length > 0 && given[0].equals("party")) {
      Optional<PartyCommand> plain = PlainArguments.parse(List.of(given).subList(1, given.length));
      if (plain.isPresent()) {
        return plain.get().run(terminal);
      }
    }
    String[] args = given.clone();
    if (args.length > 0 && args[0].equals("help")) {
      args = args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
    }
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    ParseResult parsed = parse(parser, args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      terminal.out().println("opsis " + ProductVersion.current());
    } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      last.commandSpec()
          .commandLine()
          .usage(terminal.out(), terminal.hasColour() ? Ansi.ON : Ansi.OFF);
    } else if (last.commandSpec().userObject() instanceof Subcommand command) {
      return command.run(terminal);
    } else {
      parser.usage(terminal.err(), Ansi.OFF);
      return Exit.USAGE;
    }
    return Exit.SUCCESS;
  }

  private static ParseResult parse(CommandLine parser, String[] args) {
    try {
      rejectUnknownOptions(parser, args);
      return parser.parseArgs(args);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException u ? u.getSuggestions() : List.of();
      throw CommandFailure.usage(
          e.getMessage()
              + (near.isEmpty() ? "" : "\n  did you mean " + near.get(0) + "?")
              + "\n  see `"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help`");
    }
  }

  /** picocli would take a misspelled option for a value, but no value starts with two dashes. */
  private static void rejectUnknownOptions(CommandLine parser, String[] args) {
    CommandLine command = args.length == 0 ? null : parser.getSubcommands().get(args[0]);
    for (int i = 1; command != null && i < args.length && !args[i].equals("--"); i++) {
      String name = args[i].replaceFirst("(?s)=.*", "");
      if (name.startsWith("--") && !command.getCommandSpec().optionsMap().containsKey(name)) {
        throw new UnmatchedArgumentException(command, List.of(name));
      }
    }
  }
}
