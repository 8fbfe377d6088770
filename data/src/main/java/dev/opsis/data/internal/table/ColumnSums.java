package dev.opsis.data.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The running sum of each column of a table, and the places where a group of rows may start. */
final class ColumnSums {
  /** A total may be formatted as no value may: with a currency, and separators of thousands. */
  private static final Pattern FORMATTED =
      Pattern.compile(
          "[\\p{Sc}\\p{Zs}]*([-−]?)\\+?\\p{Sc}?(\\d[\\d.,'’\\p{Zs}]{0,22}?)(?:[.,]00?)?[\\p{Sc}\\p{Zs}]*");

  /** Bounds the work for a row in a table with very many subtotals. */
  private static final int MAX_STARTS = 256;

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  /** Exact, since a sum that wrapped could pass a row of data off as a total. */
  private final BigInteger[] sums;

  private final Amounts amounts;
  private int rows;

  /** The top of the table, and the places after subtotals that no later total has covered. */
  private final List<Start> starts = new ArrayList<>();

  /** The sums as they were at a place in the table. */
  static final class Start {
    private final BigInteger[] sums;
    private final int rows;

    private Start(BigInteger[] sums, int rows) {
      this.sums = sums.clone();
      this.rows = rows;
    }
  }

  /**
   * The number in a column of a row, in the units of that column, if it has one that can be summed.
   */
  interface Amounts {
    OptionalLong of(Row row, int column);
  }

  OptionalLong number(Row row, int column) {
    return amounts.of(row, column);
  }

  ColumnSums(int columns, Amounts amounts) {
    this.amounts = amounts;
    sums = new BigInteger[columns];
    Arrays.fill(sums, BigInteger.ZERO);
    starts.add(new Start(sums, 0));
  }

  int rows() {
    return rows;
  }

  int rowsSince(Start start) {
    return rows - start.rows;
  }

  BigInteger sum(int column) {
    return sums[column];
  }

  BigInteger sumSince(Start start, int column) {
    return sums[column].subtract(start.sums[column]);
  }

  boolean isSumSince(Start start, int column, OptionalLong number) {
    return number.isPresent()
        && sumSince(start, column).equals(BigInteger.valueOf(number.getAsLong()));
  }

  void add(Row row) {
    rows++;
    for (int i = 0; i < Math.min(sums.length, row.cells().size()); i++) {
      sums[i] = sums[i].add(BigInteger.valueOf(number(row, i).orElse(0)));
    }
  }

  /** The nearest start that has rows after it and passes the test. */
  Optional<Start> find(Predicate<Start> test) {
    for (int i = starts.size() - 1; i >= 0; i--) {
      if (rowsSince(starts.get(i)) > 0 && test.test(starts.get(i))) {
        return Optional.of(starts.get(i));
      }
    }
    return Optional.empty();
  }

  /** Records a total of the rows since {@code start}. A new group may begin after it. */
  void close(Start start) {
    starts.subList(starts.indexOf(start) + 1, starts.size()).clear();
    starts.add(new Start(sums, rows));
    if (starts.size() > MAX_STARTS) {
      starts.remove(MAX_STARTS / 2);
    }
  }

  /** The whole number that a cell shows, read leniently: it serves only to recognise totals. */
  static OptionalLong whole(Cell cell) {
    String content = cell.content();
    if (content.isEmpty() || Character.isLetter(content.charAt(0))) {
      return OptionalLong.empty();
    } else if (DIGITS.matchesAllOf(content)) {
      return parse("", content);
    }
    Matcher formatted = FORMATTED.matcher(content);
    return formatted.matches()
        ? parse(formatted.group(1), DIGITS.retainFrom(formatted.group(2)))
        : OptionalLong.empty();
  }

  private static OptionalLong parse(String sign, String digits) {
    Long value = Longs.tryParse(sign.isEmpty() ? digits : "-" + digits);
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
