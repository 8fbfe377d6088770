package dev.opsis.lifting;

import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Expression;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Sources for the tests. */
final class ExamplePrograms {
  static final Path ROOT = Path.of("..");

  private ExamplePrograms() {}

  /** Bids under {@code ~capped}, which has a join, and {@code ~counted}, which coerces to it. */
  static String auction() {
    String text = read("conformance/lawful/auction.tp").text();
    return text.substring(0, text.indexOf("fn ~highest"));
  }

  /** The text without the definition of a function. */
  static String without(String text, String function) {
    int start = text.indexOf("fn " + function + " :");
    return text.substring(0, start) + text.substring(text.indexOf("\n\n", start));
  }

  static Source read(String path) {
    try {
      return Source.read(ROOT.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Compilation compile(String text) {
    return Compilation.of(Source.of("test.tp", text));
  }

  static String eval(Compilation compilation, String expression) {
    Expression checked =
        compilation.elaboration().expression(Source.of("e", expression), compilation.program());
    Outcome outcome =
        new Interpreter(checked.program()).run(checked.term(), Padding.ONES, 1_000_000);
    return Printer.value(checked.program(), outcome.result().orElseThrow());
  }

  /** The type of each function that lifting added for {@code function}. */
  static List<String> versionsOf(Compilation compilation, String function) {
    return compilation.program().functions().stream()
        .filter(fn -> fn.name().startsWith("~" + function + "_"))
        .map(fn -> Printer.plain(fn.type()))
        .toList();
  }
}
