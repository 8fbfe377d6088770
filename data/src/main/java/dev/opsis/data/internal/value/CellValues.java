package dev.opsis.data.internal.value;

import static java.util.Objects.requireNonNull;

import dev.opsis.data.internal.cell.Amount;
import dev.opsis.data.internal.cell.Dates;
import dev.opsis.data.internal.cell.Invisibles;
import dev.opsis.data.internal.cell.TextKeys;
import dev.opsis.data.internal.cell.TwoWays;
import dev.opsis.data.internal.cell.Unreadable;
import dev.opsis.data.internal.text.Text;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the decimals, dates and text keys of one input, and holds each column to one convention.
 */
public final class CellValues {
  private static final Pattern DOLLARS = Pattern.compile("[$£][1-9]\\d{0,2},\\d{3}");

  private final Text text;
  private final Settled settled;
  private final List<String> notes;

  /** By position and then by type. Outside a table, all values of one type count as a column. */
  private final List<Map<String, Column>> columns = new ArrayList<>();

  private final Map<Long, String> texts = new HashMap<>();

  /** Whether every cell stands alone, because the rows are only being tried. */
  private final boolean trial;

  private int position;
  private boolean guessed;
  private boolean insisting;

  private static final class Column {
    final Convention convention;
    String currency = "";
    int currencyAt;

    private String lastCell = "";
    private @Nullable Amount last;

    Column(Convention convention) {
      this.convention = convention;
    }

    /**
     * A cell is asked for three times in a row: as a possible total, as a value, and to be summed.
     */
    Amount amount(String cell) {
      if (last == null || !cell.equals(lastCell)) {
        last = Amount.parse(cell);
        lastCell = cell;
      }
      return last;
    }
  }

  CellValues(Text text, Settled settled, List<String> notes, boolean trial) {
    this.text = text;
    this.settled = settled;
    this.notes = notes;
    this.trial = trial;
  }

  /** Says which column of a table the next values are in. */
  public void enter(int column) {
    position = column;
  }

  /** Whether a value since the last call was a stand-in, as its column was not settled yet. */
  public boolean takeGuessed() {
    boolean was = guessed;
    guessed = false;
    return was;
  }

  /** Reads with no stand-ins: a cell that is still ambiguous is refused. */
  public Term insist(Supplier<Term> reading) {
    insisting = true;
    Term value = reading.get();
    insisting = false;
    return value;
  }

  /** The value, which is read again if a later part of it settles an earlier one. */
  public Term settling(Supplier<Term> reading) {
    Term value = reading.get();
    return takeGuessed() ? insist(reading) : value;
  }

  /** The text of each key, as it was first written. */
  Map<Long, String> texts() {
    return texts;
  }

  /** {@code isNumber} says that the text is a numeral of a format that has them, and no cell. */
  Term read(CellType type, String written, int at, boolean isNumber) {
    try {
      return switch (type.kind()) {
        case DECIMAL -> new LongLit(decimal(type, written, at, isNumber));
        case DATE -> new IntLit((int) (long) choose(type, Dates.parse(written), written, at, 0L));
        case TEXT -> new LongLit(key(written));
      };
    } catch (Unreadable e) {
      throw text.error(at, Text.quote(written) + " " + e.getMessage());
    }
  }

  /** The likely value of a decimal, rounded if need be. It serves only to recognise totals. */
  public OptionalLong estimate(CellType type, String written, boolean isNumber) {
    if (written.isEmpty()) {
      return OptionalLong.empty();
    }
    try {
      BigDecimal value =
          isNumber ? new BigDecimal(written) : likely(type, column(type).amount(written).value());
      return OptionalLong.of(
          Amount.scaled(value.setScale(type.places(), RoundingMode.HALF_UP), type.places()));
    } catch (Unreadable e) {
      return OptionalLong.empty();
    }
  }

  /** Until its column is settled, 1,234 is a fraction only if the type has room for one. */
  private BigDecimal likely(CellType type, TwoWays<BigDecimal> ways) {
    BigDecimal point = ways.first();
    BigDecimal comma = ways.second();
    if (point == null || comma == null) {
      return requireNonNull(point == null ? comma : point);
    }
    boolean fits = point.scale() > comma.scale() == type.places() >= 3;
    return column(type).convention.isFirst().orElse(fits) ? point : comma;
  }

  private long decimal(CellType type, String written, int at, boolean isNumber) {
    if (isNumber && Amount.isPlain(written)) {
      return Amount.scaled(new BigDecimal(written), type.places());
    }
    Column column = column(type);
    Amount amount = column.amount(written);
    if (column.currency.isEmpty()) {
      column.currency = amount.currency();
      column.currencyAt = at;
    } else if (!amount.currency().isEmpty() && !amount.currency().equals(column.currency)) {
      throw new Unreadable(
          "is in %s, but the amount at %s is in %s"
              .formatted(amount.currency(), text.place(column.currencyAt), column.currency));
    }
    // Nobody writes dollars or pounds in front of a decimal comma and three places.
    boolean grouped =
        type.places() < 3
            && column.convention.isFirst().isEmpty()
            && DOLLARS.matcher(written).matches();
    TwoWays<BigDecimal> ways =
        grouped ? new TwoWays<>(amount.value().first(), null) : amount.value();
    return Amount.scaled(choose(type, ways, written, at, BigDecimal.ZERO), type.places());
  }

  private <T> T choose(CellType type, TwoWays<T> ways, String written, int at, T standIn) {
    Convention convention = column(type).convention;
    T value = convention.read(ways, written, at, notes);
    if (value == null && insisting) {
      throw convention.unsettled();
    }
    guessed |= value == null;
    return value == null ? standIn : value;
  }

  private long key(String written) {
    OptionalLong printed = TextKeys.printed(written);
    if (printed.isPresent()) {
      return printed.getAsLong();
    } else if (!trial && text.isGuessed() && written.chars().anyMatch(c -> c > 0x7F)) {
      throw new Unreadable(
          "is not Unicode, and each code page would give another key;"
              + " save the file as UTF-8, or pass its code page, as in --encoding windows-1252");
    }
    String normal = TextKeys.normal(written);
    long key = TextKeys.hash(normal);
    String earlier = trial ? null : texts.putIfAbsent(key, Invisibles.remove(written));
    if (earlier != null && !earlier.equals(written) && !TextKeys.normal(earlier).equals(normal)) {
      throw new Unreadable("has the same 64-bit key as " + Text.quote(earlier));
    }
    return key;
  }

  private Column column(CellType type) {
    if (trial) {
      return newColumn(type);
    }
    while (columns.size() <= position) {
      columns.add(new HashMap<>());
    }
    return columns.get(position).computeIfAbsent(type.name(), name -> newColumn(type));
  }

  private Column newColumn(CellType type) {
    return new Column(
        type.kind() == CellType.Kind.DATE
            ? new Convention(Convention.Question.ORDER, text, settled.dayFirst())
            : new Convention(Convention.Question.MARK, text, settled.point()));
  }
}
