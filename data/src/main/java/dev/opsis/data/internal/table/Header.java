package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Typer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row that names a table's columns.
 *
 * @param chosen the indices of the columns that the user named, in the user's order
 */
record Header(Row row, List<Integer> chosen) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  static boolean has(Text text, Row row, List<String> names) {
    Row joined = Brackets.join(text, row);
    return hasAll(row, names) || (joined.width() < row.width() && hasAll(joined, names));
  }

  /**
   * Finds the named columns. An unquoted {@code Pay (net, EUR)} is two names if the row {@code
   * below} is as wide as that makes the header, and one name otherwise.
   */
  static Header of(Text text, Row written, Optional<Row> below, List<String> names) {
    Row joined = Brackets.join(text, written);
    boolean asWide = below.filter(row -> row.width() == written.width()).isPresent();
    Row row = hasAll(written, names) && (asWide || !hasAll(joined, names)) ? written : joined;
    List<Integer> chosen = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = find(row, name);
      if (found.size() != 1) {
        String count = Typer.count(found.size(), "column");
        throw text.error(row.at(), "the header has " + count + " named " + Text.quote(name));
      }
      chosen.add(found.get(0));
    }
    return new Header(row, List.copyOf(chosen));
  }

  /** That of a table whose columns are all read, in their order. */
  static Header unnamed(int width) {
    return new Header(
        new Row(Collections.nCopies(width, Cell.blank(0)), width, 0),
        IntStream.range(0, width).boxed().toList());
  }

  /** Files that were joined repeat their header, which a column of keys would take for a value. */
  void refuseRepeat(Text text, Row below, IntPredicate isKey) {
    for (int i = 0; i < chosen.size(); i++) {
      if (!isKey.test(i)
          || !below.cell(chosen.get(i)).content().equals(row.cell(chosen.get(i)).content())) {
        return;
      }
    }
    throw text.error(below.at(), "this row repeats the header; delete it");
  }

  /** The error for a table in which no row has all the names. */
  static BadInput missing(Text text, Row first, List<String> names) {
    BadInput error =
        text.error(first.at(), "no header has the columns " + String.join(", ", names));
    return names.size() > 1
        ? error.withHelp("a name with a comma needs double quotes, as in '#\"Salary, gross\"'")
        : error;
  }

  /** The chosen cells of a row below the header. */
  Row select(Row below) {
    List<Cell> cells = new ArrayList<>(chosen.size());
    for (int column : chosen) {
      cells.add(below.cell(column));
    }
    return new Row(cells, cells.size(), below.blanksAbove());
  }

  private static boolean hasAll(Row row, List<String> names) {
    return names.stream().noneMatch(name -> find(row, name).isEmpty());
  }

  private static List<Integer> find(Row row, String name) {
    String wanted = plain(name);
    return IntStream.range(0, row.cells().size())
        .filter(i -> plain(row.cell(i).content()).equalsIgnoreCase(wanted))
        .boxed()
        .toList();
  }

  /** A name as one would type it: a header may wrap its lines, or spell its accents apart. */
  private static String plain(String name) {
    return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }
}
