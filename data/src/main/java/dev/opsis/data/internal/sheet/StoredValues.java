package dev.opsis.data.internal.sheet;

import dev.opsis.data.internal.cell.TextKeys;
import dev.opsis.data.internal.table.Cell;
import dev.opsis.data.internal.table.Cell.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Spells what a workbook stores in a cell, in a form that no convention can change. */
final class StoredValues {
  /** The precision that spreadsheets promise and show. Later digits are binary noise. */
  private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final double TOO_LONG = 1e15;
  private static final int LAST_SERIAL = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Quoted text, escaped characters, colours, conditions and locales in a number format. */
  private static final Pattern DECORATION =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general");

  private final boolean from1904;
  private final boolean stale;
  private final SheetSurvey survey;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  StoredValues(boolean from1904, boolean stale, SheetSurvey survey) {
    this.stale = stale;
    this.from1904 = from1904;
    this.survey = survey;
  }

  /** The cell, as one that stands at the offset {@code at}. */
  Cell of(org.dhatim.fastexcel.reader.@Nullable Cell stored, int at) {
    Cell cell = value(stored, at);
    return stored != null
            && stored.getFormula() != null
            && SummaryFormulas.summarises(stored.getFormula(), stored.getAddress())
        ? cell.asSummary()
        : cell;
  }

  private Cell value(org.dhatim.fastexcel.reader.@Nullable Cell stored, int at) {
    if (stored == null || stored.getType() == CellType.EMPTY) {
      return Cell.blank(at);
    } else if (stored.getType() == CellType.ERROR) {
      return Cell.stored(String.valueOf(stored.getRawValue()), at, Kind.ERROR);
    } else if (stored.getFormula() != null && isUncalculated(stored)) {
      return Cell.stored("=" + stored.getFormula(), at, Kind.UNCALCULATED);
    } else if (stored.getValue() instanceof BigDecimal number) {
      return number(number.doubleValue(), stored, at);
    } else if (stored.getValue() instanceof Boolean truth) {
      return Cell.stored(truth ? "TRUE" : "FALSE", at, Kind.TEXT);
    }
    String rich = survey.richText(stored.getAddress());
    String text = unescaped(rich == null ? stored.getText() : rich);
    boolean failed = stored.getType() == CellType.FORMULA && TextKeys.isFormulaError(text);
    return Cell.stored(text, at, failed ? Kind.ERROR : Kind.TEXT);
  }

  /** A library that writes formulas stores nothing for them, or a 0 and a request to calculate. */
  private boolean isUncalculated(org.dhatim.fastexcel.reader.Cell formula) {
    return formula.getValue() == null
        ? !survey.gaveEmptyText(formula.getAddress())
        : stale && "0".equals(formula.getRawValue());
  }

  private Cell number(double value, org.dhatim.fastexcel.reader.Cell stored, int at) {
    if (Math.abs(value) >= TOO_LONG) {
      return Cell.stored(stored.getRawValue(), at, Kind.TOO_LONG);
    }
    String format = stored.getDataFormatString();
    if (isDate(stored.getDataFormatId(), format)) {
      return date(value, stored.getRawValue(), at);
    }
    BigDecimal shown = new BigDecimal(value, SHOWN).stripTrailingZeros();
    boolean exact = shown.doubleValue() == value;
    if (!exact && Math.abs(value) >= TOO_LONG / 100) {
      return Cell.stored(stored.getRawValue(), at, Kind.TOO_LONG);
    }
    String digits = shown.toPlainString();
    if (format != null
        && format.startsWith("00")
        && format.matches("0+")
        && digits.matches("\\d+")) {
      // An identifier shows its leading zeros, and has them in a CSV file of the same sheet.
      digits = "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
    }
    return Cell.stored(digits, at, exact ? Kind.NUMBER : Kind.NOISY_NUMBER);
  }

  /** Programs disagree on the days before March 1900, since Excel gives that year a leap day. */
  private Cell date(double serial, String raw, int at) {
    if (serial < (from1904 ? 1 : 61) || serial >= LAST_SERIAL + 1) {
      return Cell.stored(raw, at, Kind.NO_DATE);
    }
    LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    long seconds = Math.round(serial * SECONDS_A_DAY);
    LocalDateTime time = zero.atStartOfDay().plusSeconds(seconds);
    String iso = seconds % SECONDS_A_DAY == 0 ? time.toLocalDate().toString() : time.toString();
    return Cell.stored(iso, at, Kind.TEXT);
  }

  /** The built-in formats of dates and times have these ids, and most have no text in the file. */
  private boolean isDate(@Nullable Integer id, @Nullable String format) {
    if (format != null) {
      return dateFormats.computeIfAbsent(format, StoredValues::isDateFormat);
    }
    return id != null
        && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81));
  }

  /** A place for a digit makes it a number, as in {@code 0.00 CHF}, unless it is in the seconds. */
  private static boolean isDateFormat(String format) {
    String bare = DECORATION.matcher(format).replaceAll("").replaceAll("(?i)(?<=s)\\.0+", "");
    return bare.matches("(?is)[^0#?]*[dmyhs][^0#?]*");
  }

  /** XML cannot hold control characters, so a workbook writes them as in {@code _x000D_}. */
  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
