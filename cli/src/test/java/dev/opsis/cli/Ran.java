package dev.opsis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/** How a command ended, and what it printed. */
record Ran(int exit, String out, String err) {
  /** The repository's root; tests run in a module's folder. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static String lawful(String name) {
    return ROOT.resolve("conformance/lawful/" + name + ".tp").toString();
  }

  /** Runs the command line in this process, with no terminal. */
  static Ran opsis(String... args) {
    return on(false, Map.of(), args);
  }

  static Ran on(boolean isTerminal, Map<String, String> environment, String... args) {
    return capture(isTerminal, environment, terminal -> Main.run(terminal, args));
  }

  static Ran capture(
      boolean isTerminal, Map<String, String> environment, Function<Terminal, Exit> work) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new Terminal.Stream(out, isTerminal),
            new Terminal.Stream(err, isTerminal),
            environment);
    return new Ran(work.apply(terminal).code(), out.toString(UTF_8), err.toString(UTF_8));
  }

  void assertPrints(String result) {
    assertThat(exit).as(err).isZero();
    assertThat(out).isEqualTo(result + "\n");
  }

  /** The command failed with this code and these words, and with no result and no stack trace. */
  void assertFails(int code, String... words) {
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception", "internal error");
    assertThat(exit).as(err).isEqualTo(code);
    assertThat(out).isEmpty();
  }
}
