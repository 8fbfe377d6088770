package dev.opsis.cli;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.data.Reading;
import dev.opsis.data.TableOptions;
import dev.opsis.data.ValueException;
import dev.opsis.data.ValueReader;
import dev.opsis.data.ValueWriter;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Jazzer's target for typed cells and workbooks; {@code cli/fuzz} runs it. Any input must give a
 * value or a diagnostic, and a value must read back from each of its printed forms.
 */
public final class CellFuzzer {
  private static final Program PROGRAM =
      Compilation.of(
              Source.of(
                  "types.tp",
                  """
                  data money = %cell decimal 2
                  data day = %cell date
                  data key = %cell text
                  data gender = F | M
                  data bonus = None | Some money
                  data pays = NoPay | Pay money pays
                  data days = NoDay | Day day days
                  data keys = NoKey | Key key keys
                  data bonuses = NoBonus | Bonus bonus bonuses
                  data staff = NoStaff | Staff gender bool bonus staff
                  data owed = NoOwed | Owed key money owed
                  """))
          .program();
  private static final List<String> TYPES =
      List.of("pays", "days", "keys", "bonuses", "staff", "owed");
  private static final ValueReader READER = new ValueReader(PROGRAM);
  private static final boolean SHEET = "sheet".equals(System.getProperty("opsis.fuzz"));

  /** How {@code --csv} writes. */
  private static final TableOptions PRINTED =
      new TableOptions(
          OptionalInt.of(0),
          List.of(),
          Optional.empty(),
          Optional.of(TableOptions.DecimalMark.POINT),
          Optional.empty(),
          Optional.empty());

  /** The parts around the sheet, since a zip file that is changed at random fails its checksum. */
  private static final Map<String, String> PARTS =
      Map.of(
          "[Content_Types].xml",
          """
          <Types><Override PartName='/xl/styles.xml'
            ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/>
          <Override PartName='/xl/sharedStrings.xml'
            ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/>
          </Types>""",
          "xl/workbook.xml",
          """
          <workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>
          <sheets><sheet name='S' r:id='r'/></sheets></workbook>""",
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='r' Target='sheet.xml'/></Relationships>",
          "xl/styles.xml",
          "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
          "xl/sharedStrings.xml",
          "<sst><si><t>a</t></si><si><t>b</t></si><si><t>Total</t></si></sst>");

  private CellFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    byte[] file = SHEET ? workbook(input) : input;
    for (String type : TYPES) {
      check("f", file, type, TableOptions.NONE);
      check(
          "f.csv",
          file,
          type,
          type.equals("owed") ? TableOptions.ofColumns("a", "b") : TableOptions.ofColumns("b"));
    }
  }

  private static void check(String name, byte[] input, String typeName, TableOptions options)
      throws IOException {
    Term type = new DataType(typeName);
    Reading reading;
    try {
      reading = READER.stream(name, new ByteArrayInputStream(input), type, options);
    } catch (ValueException e) {
      checkState(e.getMessage().startsWith(name + ":"), e.getMessage());
      return;
    }
    Term value = reading.value();
    ValueWriter writer = new ValueWriter(PROGRAM, List.of(reading));
    readsBack("f", writer.literal(value, type), type, value);
    readsBack("f.json", writer.json(value, type), type, value);
    // An empty list has no rows, and a key may look like a total or another notation.
    if (typeName.matches("pays|days|staff") && !writer.csv(value, type).isEmpty()) {
      readsBack("f.csv", writer.csv(value, type), type, value);
    }
  }

  private static void readsBack(String name, String printed, Term type, Term value)
      throws IOException {
    Reading again =
        READER.stream(name, new ByteArrayInputStream(printed.getBytes(UTF_8)), type, PRINTED);
    checkState(again.value().equals(value), "%s reads back as another value", printed);
  }

  private static byte[] workbook(byte[] sheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      for (Map.Entry<String, String> part : PARTS.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
      zip.putNextEntry(new ZipEntry("xl/sheet.xml"));
      zip.write(sheet);
    }
    return bytes.toByteArray();
  }
}
