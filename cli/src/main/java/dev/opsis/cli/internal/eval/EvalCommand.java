package dev.opsis.cli.internal.eval;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run an expression on the reference interpreter.",
    footer = {
      "  opsis eval auction.tp 'highest (Bid 3 (Bid 9 Closed))'",
      "  opsis eval auction.tp '~if ~bool#s true then ~int#s 1 else ~int#s 2' --trace"
    })
public final class EvalCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "EXPR", description = "An expression in source syntax.")
  String expression = "";

  @Option(names = "--trace", description = "Print each step with the name of its rule.")
  boolean trace;

  @Option(names = "--observer", description = "Hide what an attacker cannot see.")
  boolean observer;

  @Option(
      names = "--padding",
      paramLabel = "P",
      description = "Arbitrary values: zeros (default), ones, random:SEED or words:N,N,...")
  String padding = "zeros";

  @Option(
      names = "--fuel",
      paramLabel = "N",
      description = "The most steps to take (default ${DEFAULT-VALUE}).")
  long fuel = Evaluation.DEFAULT_FUEL;

  @Override
  public Exit run(Terminal terminal) {
    Padding source = padding();
    positive("--fuel", fuel);
    Evaluation evaluation =
        new Evaluation(ProgramFiles.compile(file), expression, source, observer);
    PrintWriter out = terminal.out();
    out.println(trace ? evaluation.trace(fuel, out) : evaluation.finish(fuel));
    return Exit.SUCCESS;
  }

  private Padding padding() {
    return PaddingChoice.parse(padding)
        .orElseThrow(
            () ->
                CommandFailure.usage(
                    "--padding must be zeros, ones, random:SEED or words:N,N,..., found "
                        + padding))
        .start();
  }
}
