package dev.opsis.cli.internal.input;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.util.List;
import java.util.OptionalInt;

/**
 * Jazzer's target for the readers of users' text; {@code cli/fuzz} runs it. Any input must give a
 * result or a diagnostic, and a value must read back from both of its printed forms.
 */
public final class ReaderFuzzer {
  private static final List<String> TYPES =
      List.of("ints", "rows", "grid", "tree", "colours", "claim", "claims", "misc");
  private static final ValueReader READER = new ValueReader(ValueReaderTest.PROGRAM);
  private static final String TARGET = System.getProperty("opsis.fuzz", "value");

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (TARGET.equals("source")) {
      source(input);
    } else {
      data(TARGET.equals("csv") ? "f.csv" : "f", input);
    }
  }

  static void source(byte[] input) {
    try {
      Compilation.of(Source.decode("f.tp", input));
    } catch (DiagnosticException e) {
      assertThat(e.getMessage()).startsWith("f.tp:").doesNotContain("fault in Opsis");
    }
  }

  static void data(String name, byte[] input) {
    for (String type : TYPES) {
      data(name, input, new DataType(type), TableOptions.NONE);
    }
    data(
        name,
        input,
        new DataType("rows"),
        new TableOptions(OptionalInt.empty(), List.of("b", "a")));
    data(name, input, new DataType("ints"), new TableOptions(OptionalInt.of(1), List.of()));
  }

  private static void data(String name, byte[] input, Term type, TableOptions options) {
    Term value;
    try {
      value = READER.file(TextFiles.decode(name, input), type, options).value();
    } catch (ValueException e) {
      checkState(e.getMessage().startsWith(name + ":"), e.getMessage());
      return;
    }
    Text literal = new Text("f", Printer.value(ValueReaderTest.PROGRAM, value));
    Text json = new Text("f.json", JsonWriter.write(ValueReaderTest.PROGRAM, value));
    for (Text text : List.of(literal, json)) {
      assertThat(READER.file(text, type, TableOptions.NONE).value()).isEqualTo(value);
    }
  }
}
