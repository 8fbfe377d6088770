package dev.opsis.cli;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.data.JsonWriter;
import dev.opsis.data.TableOptions;
import dev.opsis.data.ValueException;
import dev.opsis.data.ValueReader;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;

/**
 * Jazzer's target for the readers of users' text; {@code cli/fuzz} runs it. Any input must give a
 * result or a diagnostic, and a value must read back from both of its printed forms.
 */
public final class ReaderFuzzer {
  private static final Program PROGRAM =
      Compilation.of(
              Source.of(
                  "types.tp",
                  """
                  data ints = Nil | Cons int ints
                  data rows = End | Row int bool rows
                  data grid = Blank | Line ints grid
                  data tree = Tip | Fork tree int tree
                  data colour = Red | Grün
                  data colours = NoColour | Colour colour colours
                  data claim = Claim int uint
                  data claims = NoClaim | More claim claims
                  data misc = Misc (int + bool) unit ((int * int) * int * bool)
                  """))
          .program();
  private static final List<String> TYPES =
      List.of("ints", "rows", "grid", "tree", "colours", "claim", "claims", "misc");
  private static final ValueReader READER = new ValueReader(PROGRAM);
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
    data(name, input, new DataType("ints"), TableOptions.ofColumns("b"));
    data(name, input, new DataType("ints"), new TableOptions(OptionalInt.of(1), List.of()));
  }

  private static void data(String name, byte[] input, Term type, TableOptions options) {
    Term value;
    try {
      value = read(name, input, type, options);
    } catch (ValueException e) {
      checkState(e.getMessage().startsWith(name + ":"), e.getMessage());
      return;
    }
    byte[] literal = Printer.value(PROGRAM, value).getBytes(UTF_8);
    byte[] json = JsonWriter.write(PROGRAM, value).getBytes(UTF_8);
    assertThat(read("f", literal, type, TableOptions.NONE)).isEqualTo(value);
    assertThat(read("f.json", json, type, TableOptions.NONE)).isEqualTo(value);
  }

  private static Term read(String name, byte[] input, Term type, TableOptions options) {
    try {
      return READER.stream(name, new ByteArrayInputStream(input), type, options).value();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
