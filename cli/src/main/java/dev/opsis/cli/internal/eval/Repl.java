package dev.opsis.cli.internal.eval;

import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.syntax.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of an interactive session, and what each line does to it. */
public final class Repl {
  private static final String HELP =
      """
      EXPR           evaluate it
      :type EXPR     show its type
      :step EXPR     take its first step
      :step          take the next step
      :trace EXPR    show all its steps
      :observer      hide secrets from now on, or show them again
      :load FILE     load a program
      :reload        load it again
      :help          show this list
      :quit          leave\
      """;
  private static final List<String> COMMANDS =
      List.of(":type", ":step", ":trace", ":observer", ":load", ":reload", ":help", ":quit");

  private final Terminal terminal;
  private Compilation compilation = Compilation.of(Source.of("<repl>", ""));
  private @Nullable Path file;
  private @Nullable Evaluation stepping;
  private boolean observer;
  private boolean over;

  public Repl(Terminal terminal) {
    this.terminal = terminal;
  }

  public boolean isOver() {
    return over;
  }

  /** What Tab completes to. */
  public Collection<String> words() {
    List<String> words = new ArrayList<>(COMMANDS);
    compilation.program().definitions().forEach(definition -> words.add(definition.name()));
    compilation
        .program()
        .dataTypes()
        .forEach(data -> data.constructors().forEach(c -> words.add(c.name())));
    return words;
  }

  /** Carries out one line. A failure is printed, and leaves the session as it was. */
  public Exit execute(String line) {
    return CommandFailure.guard(
        terminal,
        () -> {
          try {
            dispatch(line.strip());
          } finally {
            terminal.flush();
          }
          return Exit.SUCCESS;
        });
  }

  private void dispatch(String line) {
    String word = line.startsWith(":") ? line.split("\\s", 2)[0] : "";
    String rest = line.substring(word.length()).strip();
    PrintWriter out = terminal.out();
    switch (word.isEmpty() ? "" : command(word)) {
      case ":type" -> out.println(Printer.plain(Evaluation.check(compilation, rest).type()));
      case ":step" -> step(rest, out);
      case ":trace" -> out.println(start(rest).trace(Evaluation.DEFAULT_FUEL, out));
      case ":observer" -> {
        observer = !observer;
        terminal.remark(observer ? "secrets are hidden" : "secrets are shown");
      }
      case ":load", ":reload" -> load(rest);
      case ":help" -> out.println(HELP);
      case ":quit" -> over = true;
      default -> {
        if (!rest.isEmpty() && !rest.startsWith("//")) {
          out.println(start(rest).finish(Evaluation.DEFAULT_FUEL));
        }
      }
    }
  }

  /** A command may be cut short, as {@code :t} is. */
  private static String command(String word) {
    return COMMANDS.stream()
        .filter(command -> word.length() > 1 && command.startsWith(word))
        .findFirst()
        .orElseThrow(() -> CommandFailure.usage("there is no command " + word + "; see :help"));
  }

  private Evaluation start(String expression) {
    return new Evaluation(compilation, expression, Padding.ZEROS, observer);
  }

  private void step(String expression, PrintWriter out) {
    if (!expression.isEmpty()) {
      stepping = start(expression);
      out.println(stepping.start());
    } else if (stepping == null) {
      throw CommandFailure.usage("there is no term to step; start with :step EXPR");
    }
    if (!stepping.step(out)) {
      out.println(stepping.finish(stepping.steps()));
      stepping = null;
    }
  }

  private void load(String name) {
    if (!name.isEmpty()) {
      file = Path.of(name);
    } else if (file == null) {
      throw CommandFailure.usage("there is no file yet; use :load FILE");
    }
    compilation = ProgramFiles.check(file, terminal);
    stepping = null;
    terminal.remark("loaded " + file);
  }
}
