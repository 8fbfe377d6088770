package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.cache.CompiledProgram;
import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.data.TableOptions;
import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.Result;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Conceal, compute and reveal, with all parties on this machine.",
    footer = {
      "  opsis run auction.tp '~at_least' '[3, 9, 4]@8' 4",
      "  opsis run auction.tp '~highest' file=bids.csv@1000 --backend rep3 --stats"
    })
public final class RunCommand extends CallCommand {
  @Option(
      names = "--backend",
      paramLabel = "B",
      description = "interpreter, plain, gmw (default), rep3, yao or auto.")
  String backendName = "gmw";

  @Mixin ResultOptions output = new ResultOptions();

  @Override
  public Exit run(Terminal terminal) {
    output.check();
    Backend backend = choice("--backend", backendName, Backend.values());
    TableOptions options = files.options();
    Compilation compilation = ProgramFiles.compile(file);
    FunctionCall call =
        new FunctionCall(
            CompiledProgram.of(compilation.program()), function, arguments, options, terminal);
    List<Argument> given = call.arguments();
    terminal.progress("computing " + function + " on " + backend);
    WrapWarning warning = new WrapWarning(compilation, call, given, terminal);
    Result result;
    try {
      result =
          call.progress()
              .showing(
                  () ->
                      call.locatingMisfits(
                          () -> output.guarded(call.function()).run(backend, given)));
    } catch (LimitException e) {
      // A wrap may also be why a recursion did not end.
      if (output.checked) {
        warning.search();
      }
      throw e;
    }
    if (!output.checked && !warning.search()) {
      warning.recheck(result);
    }
    output.print(call, result, terminal);
    return Exit.SUCCESS;
  }
}
