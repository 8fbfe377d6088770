package dev.opsis.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.OptionalInt;

/** The types that the tests read, and short ways to read them. */
final class Samples {
  static final Program PROGRAM =
      Elaboration.of(
              Source.of(
                  "types.tp",
                  """
                  data ints = Nil | Cons int ints
                  data longs = NoLong | Long long longs
                  data rows = End | Row int bool rows
                  data grid = Blank | Line ints grid
                  data tree = Tip | Fork tree int tree
                  data colour = Red | Grün
                  data colours = NoColour | Colour colour colours
                  data claim = Claim int uint
                  data wide = NoWide | Wide int int int int int int int int int wide
                  data claims = NoClaim | More claim claims
                  data misc = Misc (int + bool) unit ((int * int) * int * bool)
                  data bools = NoBool | Bool bool bools
                  data money = %cell decimal 2
                  data mass = %cell decimal 3
                  data day = %cell date
                  data key = %cell text
                  data pays = NoPay | Pay money pays
                  data masses = NoMass | Mass mass masses
                  data days = NoDay | Day day days
                  data keys = NoKey | Key key keys
                  data bonus = None | Some money
                  data bonuses = NoBonus | Bonus bonus bonuses
                  data staff = NoStaff | Staff colour money staff
                  data owed = NoOwed | Owed key money owed
                  data extras = NoExtra | Extra int bonus extras
                  data mixed = Mixed (day + key) bonus (money * bool)
                  """))
          .program();

  private Samples() {}

  static Reading read(String name, InputStream in, String type, TableOptions options) {
    Term parsed = type.equals("int") ? Base.INT : new DataType(type);
    try {
      return new ValueReader(PROGRAM).stream(name, in, parsed, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Reading read(String name, byte[] bytes, String type, TableOptions options) {
    return read(name, new ByteArrayInputStream(bytes), type, options);
  }

  static Reading read(String name, String content, String type) {
    return read(name, bytes(content), type, TableOptions.NONE);
  }

  /** The named columns of a table: integers from one column, and pairs from two. */
  static Reading columns(String content, String names) {
    TableOptions options = new TableOptions(OptionalInt.empty(), TableOptions.parseColumns(names));
    return read(
        "f.csv", bytes(content), options.columns().size() == 1 ? "ints" : "claims", options);
  }

  /** ¶ ends a line, and → is a tab. */
  static byte[] bytes(String content) {
    return content.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8);
  }

  static String show(Reading reading) {
    return Printer.value(PROGRAM, reading.value());
  }
}
