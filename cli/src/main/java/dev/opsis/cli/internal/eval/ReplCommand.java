package dev.opsis.cli.internal.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Evaluate, ask for types and step through terms, interactively.",
    footer = {"  opsis repl auction.tp", "  echo ':type ~highest' | opsis repl auction.tp"})
public final class ReplCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A program to load first.")
  @Nullable Path file;

  @Override
  public Exit run(Terminal terminal) {
    Repl repl = new Repl(terminal);
    Exit loaded = file == null ? Exit.SUCCESS : repl.execute(":load " + file);
    try {
      return Terminal.isTerminal(0) && Terminal.isTerminal(1)
          ? converse(repl, terminal)
          : loaded.and(script(repl));
    } catch (IOException e) {
      throw CommandFailure.usage("cannot read standard input: " + e.getMessage());
    }
  }

  /** Without a terminal there is no prompt, and the exit code tells whether a line failed. */
  private static Exit script(Repl repl) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Exit exit = Exit.SUCCESS;
    for (String line; !repl.isOver() && (line = in.readLine()) != null; ) {
      exit = exit.and(repl.execute(line));
    }
    return exit;
  }

  private static Exit converse(Repl repl, Terminal terminal) throws IOException {
    terminal.remark(
        "Opsis " + ProductVersion.current() + ". Type :help for help, and Ctrl-D to leave.");
    try (org.jline.terminal.Terminal tty =
        TerminalBuilder.builder().system(true).encoding(UTF_8).build()) {
      // Backslashes, primes and exclamation marks mean nothing special in a term.
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(tty)
              .parser(new DefaultParser().escapeChars(null).quoteChars(new char[0]))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .completer(new StringsCompleter(repl::words))
              .build();
      while (!repl.isOver()) {
        repl.execute(prompt(reader));
      }
    }
    return Exit.SUCCESS;
  }

  private static String prompt(LineReader reader) {
    try {
      return reader.readLine("opsis> ");
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return ":quit";
    }
  }
}
