package dev.opsis.data.internal.value;

import static java.util.Objects.requireNonNull;

import dev.opsis.data.internal.cell.TwoWays;
import dev.opsis.data.internal.cell.Unreadable;
import dev.opsis.data.internal.text.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which of two ways a column is written in. An option settles it, or else the first cell that can
 * be read in only one way, wherever in the column that stands.
 */
final class Convention {
  /** A choice between two ways, with the option that makes it and its two values. */
  enum Question {
    MARK("a decimal point", "a decimal comma", "--decimal-mark", "point", "comma"),
    ORDER("the day first", "the month first", "--date-order", "dmy", "mdy");

    private final String first;
    private final String second;
    private final String flag;
    private final String firstValue;
    private final String secondValue;

    Question(String first, String second, String flag, String firstValue, String secondValue) {
      this.first = first;
      this.second = second;
      this.flag = flag;
      this.firstValue = firstValue;
      this.secondValue = secondValue;
    }

    private String way(boolean isFirst) {
      return isFirst ? first : second;
    }

    private String option(boolean isFirst) {
      return flag + " " + (isFirst ? firstValue : secondValue);
    }
  }

  private final Question question;
  private final Text text;
  private Optional<Boolean> isFirst;

  /** The cell that settled it, and where that stands; empty if an option did. */
  private String witness = "";

  private int witnessAt;
  private boolean noted;

  /** {@code given} is whether an option chose the first way. */
  Convention(Question question, Text text, Optional<Boolean> given) {
    this.question = question;
    this.text = text;
    this.isFirst = given;
  }

  Optional<Boolean> isFirst() {
    return isFirst;
  }

  /** The value of a cell, or null if it has two and nothing has settled the column yet. */
  <T> @Nullable T read(TwoWays<T> ways, String cell, int at, List<String> notes) {
    boolean oneWay = ways.first() == null || ways.second() == null;
    if (!oneWay && requireNonNull(ways.first()).equals(ways.second())) {
      return ways.first();
    } else if (isFirst.isEmpty() && !oneWay) {
      return null;
    } else if (isFirst.isEmpty()) {
      isFirst = Optional.of(ways.first() != null);
      witness = cell;
      witnessAt = at;
    }
    boolean first = isFirst.get();
    T value = ways.under(first);
    if (value == null) {
      throw new Unreadable(
          "has %s, but %s has %s".formatted(question.way(!first), evidence(), question.way(first)));
    } else if (!oneWay && !noted && !witness.isEmpty()) {
      noted = true;
      notes.add(
          text.note(
              at,
              "read %s with %s, like %s"
                  .formatted(Text.quote(cell), question.way(first), evidence())));
    }
    return value;
  }

  /** The refusal of a cell that {@link #read} has left open to the end. */
  Unreadable unsettled() {
    return new Unreadable(
        "is ambiguous: it reads with %s and with %s, and nothing in its column says which; pass %s or %s"
            .formatted(
                question.way(true),
                question.way(false),
                question.option(true),
                question.option(false)));
  }

  private String evidence() {
    return witness.isEmpty()
        ? question.option(isFirst.orElseThrow())
        : Text.quote(witness) + " at " + text.place(witnessAt);
  }
}
