package dev.opsis.data.internal.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Doubts the last row of a table if it sums up the others in a way that {@link Totals} cannot
 * confirm: as an average, a count, or the total of one group or of the rows that a filter showed.
 */
final class LastRow {
  /** A column with more values than this holds names or dates, and no categories. */
  private static final int MAX_CATEGORIES = 256;

  private final ColumnSums sums;
  private final Labels labels;
  private final List<Integer> amounts;
  private final List<Integer> categories;

  /** The figures of each amount over the rows before the last: of all, and of each group. */
  private final List<DoubleSummaryStatistics> all;

  private final Map<List<String>, List<DoubleSummaryStatistics>> groups = new HashMap<>();

  /** Labels that an earlier stretch of rows had, as "Average" is in a column of ratings. */
  private final Set<String> ordinary = new HashSet<>();

  private @Nullable Row last;
  private List<OptionalLong> numbers = List.of();
  private String label = "";

  /** How many rows at the end have that label. */
  private int run;

  /**
   * @param amounts the chosen columns that hold numbers
   * @param categories the chosen columns by which rows may be grouped
   */
  LastRow(ColumnSums sums, Labels labels, List<Integer> amounts, List<Integer> categories) {
    this.sums = sums;
    this.labels = labels;
    this.amounts = amounts;
    this.categories = categories;
    this.all = noFigures();
  }

  void add(Row data) {
    if (last != null) {
      count(all);
      if (!categories.isEmpty() && groups.size() < MAX_CATEGORIES) {
        count(groups.computeIfAbsent(group(last), unused -> noFigures()));
      }
    }
    String next = labels.text(data);
    if (!next.equals(label)) {
      if (ordinary.size() < MAX_CATEGORIES) {
        ordinary.add(label);
      }
      run = 0;
    }
    run++;
    label = next;
    last = data;
    numbers = new ArrayList<>(amounts.size());
    for (int column : amounts) {
      numbers.add(sums.number(data, column));
    }
  }

  /** The last row, and why it may be no data. */
  record Doubt(Row row, String evidence) {}

  Optional<Doubt> doubt() {
    Row row = last;
    boolean isCategory =
        (!label.isEmpty() && ordinary.contains(label)) || run > Math.max(1, groups.size());
    if (row == null || isCategory) {
      return Optional.empty();
    }
    for (int i = 0; i < amounts.size(); i++) {
      if (numbers.get(i).isPresent() && all.get(i).getCount() > 1) {
        Optional<String> evidence = evidence(row, i, (double) numbers.get(i).getAsLong());
        if (evidence.isPresent()) {
          return Optional.of(new Doubt(row, evidence.get()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> evidence(Row row, int amount, double value) {
    DoubleSummaryStatistics above = all.get(amount);
    DoubleSummaryStatistics peers = groups.getOrDefault(group(row), noFigures()).get(amount);
    boolean total = TotalWords.isTotal(label, Set.of());
    boolean statistic = TotalWords.isStatistic(label);
    boolean average = TotalWords.mentionsAverage(label);
    if ((total || statistic || average) && row.afterBlank()) {
      return Optional.of("it is labelled so, and stands apart");
    } else if (total && above.getCount() > 2 && value > above.getMax()) {
      return Optional.of("it is labelled so, is the last, and is greater than any other");
    } else if (average && value >= above.getMin() && value <= above.getMax()) {
      return Optional.of("it is labelled as an average, and is the last");
    } else if (statistic && (isFigureOf(above, value) || isFigureOf(peers, value))) {
      return Optional.of("it is labelled so, and is a figure of the rows above");
    } else if (TotalWords.mentionsTotal(label) && peers.getCount() > 0 && value == peers.getSum()) {
      return Optional.of("it is the sum of its group");
    } else if (labels.lacksName(row) && peers.getCount() > 1 && value == peers.getSum()) {
      return Optional.of("it has no label, and is the sum of its group");
    }
    return Optional.empty();
  }

  private static boolean isFigureOf(DoubleSummaryStatistics rows, double value) {
    return rows.getCount() > 0
        && (value == rows.getSum()
            || value == rows.getMin()
            || value == rows.getMax()
            || isCount(rows.getCount(), value));
  }

  /** In a column of decimals, a count is scaled by the places. */
  private static boolean isCount(long count, double value) {
    double scaled = (double) count;
    while (scaled < value) {
      scaled *= 10;
    }
    return scaled == value;
  }

  private void count(List<DoubleSummaryStatistics> figures) {
    for (int i = 0; i < numbers.size(); i++) {
      if (numbers.get(i).isPresent()) {
        figures.get(i).accept((double) numbers.get(i).getAsLong());
      }
    }
  }

  private List<String> group(Row row) {
    List<String> group = new ArrayList<>(categories.size());
    for (int column : categories) {
      group.add(row.cell(column).content().toLowerCase(Locale.ROOT));
    }
    return group;
  }

  private List<DoubleSummaryStatistics> noFigures() {
    return amounts.stream().map(unused -> new DoubleSummaryStatistics()).toList();
  }
}
