package dev.opsis.data.internal.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.google.common.base.Throwables;
import com.google.common.primitives.Bytes;
import dev.opsis.data.internal.cell.TextKeys;
import dev.opsis.data.internal.table.Rows;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An {@code .xlsx} file. It is all in memory, so nothing needs closing. */
public final class Workbook {
  static final String SAVE_AGAIN = "save it again as an Excel Workbook (.xlsx), or as CSV";

  private final String name;
  private final Archive archive;
  private final ReadableWorkbook book;
  private final int sharedStrings;

  private Workbook(String name, byte[] bytes) throws IOException, XMLStreamException {
    this.name = name;
    this.archive = new Archive(name, bytes);
    this.book =
        new ReadableWorkbook(
            new ByteArrayInputStream(bytes), new ReadingOptions(archive.hasStyles(), true));
    this.sharedStrings = archive.sharedStrings();
  }

  /**
   * The rows of one sheet.
   *
   * @param sheet its name or number; empty for the only visible sheet that has the {@code columns}
   */
  public static Rows rows(
      String name,
      byte[] bytes,
      Optional<String> sheet,
      List<String> columns,
      Consumer<String> notes) {
    if (!new String(bytes, 0, 2, ISO_8859_1).equals("PK")) {
      throw BadInput.ofFile(
          name,
          Bytes.indexOf(bytes, "EncryptedPackage".getBytes(UTF_16LE)) >= 0
              ? "this workbook is encrypted; save a copy without the password"
              : "this is an .xls workbook, or another old Office file; " + SAVE_AGAIN);
    }
    Workbook book = guard(name, () -> new Workbook(name, bytes));
    return book.open(sheet.isPresent() ? book.named(sheet.get()) : book.only(columns, notes));
  }

  interface Work<T> {
    T run() throws IOException, XMLStreamException;
  }

  /** fastexcel meets a damaged file with whatever exception comes first. */
  static <T> T guard(String name, Work<T> work) {
    try {
      return work.run();
    } catch (BadInput e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
      throw BadInput.ofFile(
          name,
          "the workbook is damaged or cut short (%s); %s"
              .formatted(Text.quote(cause.lines().findFirst().orElse("")), SAVE_AGAIN));
    }
  }

  private Sheet named(String wanted) {
    return book.getSheets()
        .filter(sheet -> TextKeys.sameWord(sheet.getName().strip(), wanted.strip()))
        .findFirst()
        .or(
            () ->
                wanted.matches("\\d{1,4}")
                    ? book.getSheet(Integer.parseInt(wanted) - 1)
                    : Optional.empty())
        .orElseThrow(
            () -> choose("there is no sheet " + Text.quote(wanted), book.getSheets().toList()));
  }

  private Sheet only(List<String> columns, Consumer<String> notes) {
    List<Sheet> all = book.getSheets().toList();
    List<Sheet> fit =
        all.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    if (fit.size() > 1) {
      fit = fit.stream().filter(sheet -> open(sheet).startsTable(columns)).toList();
    }
    if (fit.size() > 1) {
      throw choose(fit.size() + " sheets could hold the table", fit);
    } else if (fit.isEmpty()) {
      String what = columns.isEmpty() ? "values" : "the columns " + String.join(", ", columns);
      throw choose("no visible sheet has " + what, all);
    } else if (all.size() > 1) {
      notes.accept(
          Text.printable(
              "%s:%s!A1: note: read this sheet, of %d"
                  .formatted(name, fit.get(0).getName(), all.size())));
    }
    return fit.get(0);
  }

  private Rows open(Sheet sheet) {
    if (sheet.getId() == null) {
      throw BadInput.ofFile(name, "this workbook is in the strict format; " + SAVE_AGAIN);
    }
    return guard(
        name,
        () -> {
          SheetSurvey survey = new SheetSurvey(name, archive.sheet(sheet.getId()), sharedStrings);
          return new SheetRows(
              name,
              sheet.getName(),
              sheet.openStream().iterator(),
              new StoredValues(book.isDate1904(), archive.asksToCalculate(), survey),
              survey.merged());
        });
  }

  private BadInput choose(String problem, List<Sheet> sheets) {
    String names =
        sheets.stream()
            .map(
                sheet ->
                    Text.quote(String.valueOf(sheet.getName()))
                        + (sheet.getVisibility() == SheetVisibility.VISIBLE ? "" : " (hidden)"))
            .collect(Collectors.joining(", "));
    return BadInput.ofFile(name, problem).withHelp("write file=PATH:SHEET, with one of " + names);
  }
}
