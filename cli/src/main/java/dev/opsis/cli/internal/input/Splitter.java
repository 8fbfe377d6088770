package dev.opsis.cli.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Splits delimited text into rows. CSV libraries do not say where a cell starts, which every
 * message here needs, and they split the literal {@code (1, true)} in two.
 */
final class Splitter {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\n\"])\"?\\n");

  private static final Pattern LITERAL = Pattern.compile("(\\p{L}[\\p{L}\\d_' ]* )?[(\\[]");

  /** In order of precedence: a comma may stand inside a number where another one separates. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  private static final int SAMPLE = 4096;

  private final Text text;
  private final String content;
  private final char delimiter;
  private int at;

  private Splitter(Text text, char delimiter, int start) {
    this.text = text;
    this.content = text.content();
    this.delimiter = delimiter;
    this.at = start;
  }

  /** The rows that are not blank, without the columns that are empty in all of them. */
  static List<Row> rows(Text text) {
    Matcher declared = DECLARATION.matcher(text.content());
    Splitter splitter =
        declared.lookingAt()
            ? new Splitter(text, declared.group(1).charAt(0), declared.end())
            : new Splitter(text, delimiter(text.content()), 0);
    return withoutEmptyColumns(splitter.rows());
  }

  /** Of those in the last line, since titles come first, the one that most lines have. */
  private static char delimiter(String content) {
    List<String> lines =
        content
            .substring(Math.max(0, content.length() - SAMPLE))
            .lines()
            .filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit))
            .map(line -> line.replaceAll("\"[^\"]*\"", "x").strip())
            .toList();
    char best = ',';
    long most = 0;
    for (char candidate : DELIMITERS) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most && lines.get(lines.size() - 1).indexOf(candidate) >= 0) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    List<Cell> previous = List.of();
    while (at < content.length()) {
      List<Cell> cells = line();
      if (!previous.isEmpty()) {
        rows.add(new Row(previous, cells.isEmpty()));
      }
      previous = cells;
    }
    if (!previous.isEmpty()) {
      rows.add(new Row(previous, false));
    }
    return rows;
  }

  private List<Cell> line() {
    List<Cell> cells = new ArrayList<>(2);
    do {
      cells.add(cell());
    } while (at < content.length() && content.charAt(at++) == delimiter);
    while (!cells.isEmpty() && isFiller(cells.get(cells.size() - 1))) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** An empty row of a sheet is saved as its delimiters alone. */
  private static boolean isFiller(Cell cell) {
    return cell.content().chars().allMatch(c -> DELIMITERS.contains((char) c));
  }

  private Cell cell() {
    skipPadding();
    if (content.startsWith("=\"", at)) {
      at++; // How a spreadsheet is told to keep leading zeros.
    }
    if (content.startsWith("\"", at)) {
      return quoted();
    }
    int start = at;
    // Only a literal keeps its delimiters: a bracket in the middle of a name may never be closed.
    boolean literal = LITERAL.matcher(content).region(at, content.length()).lookingAt();
    int depth = 0;
    while (at < content.length() && content.charAt(at) != '\n' && (depth > 0 || !atBoundary())) {
      char c = content.charAt(at++);
      if (literal && "([)]".indexOf(c) >= 0) {
        depth += c == '(' || c == '[' ? 1 : -1;
      }
    }
    return trimmed(start, at);
  }

  private Cell quoted() {
    int open = at;
    int close = content.indexOf('"', open + 1);
    while (close >= 0 && content.startsWith("\"\"", close)) {
      close = content.indexOf('"', close + 2);
    }
    if (close < 0) {
      throw text.error(open, "this quote is never closed");
    }
    at = close + 1;
    skipPadding();
    if (!atBoundary()) {
      throw text.error(at, "expected the end of the cell after its closing quote");
    }
    return trimmed(open + 1, close);
  }

  private Cell trimmed(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Text.isSpace(content.charAt(start))) {
      start++;
    }
    while (start < end && Text.isSpace(content.charAt(end - 1))) {
      end--;
    }
    return new Cell(content.substring(start, end), start);
  }

  private void skipPadding() {
    while (!atBoundary() && Text.isSpace(content.charAt(at))) {
      at++;
    }
  }

  private boolean atBoundary() {
    return at >= content.length() || content.charAt(at) == delimiter || content.charAt(at) == '\n';
  }

  /** In a lone row a gap is more likely a missing value than a spacer, so it stays. */
  private static List<Row> withoutEmptyColumns(List<Row> rows) {
    BitSet used = new BitSet();
    for (Row row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        used.set(i, used.get(i) || !row.cells().get(i).isBlank());
      }
    }
    if (rows.size() == 1 || used.cardinality() == used.length()) {
      return rows;
    }
    return rows.stream()
        .map(
            row ->
                new Row(
                    IntStream.range(0, row.cells().size())
                        .filter(used::get)
                        .mapToObj(row.cells()::get)
                        .toList(),
                    row.beforeBlank()))
        .toList();
  }
}
