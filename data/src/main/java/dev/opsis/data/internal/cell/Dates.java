package dev.opsis.data.internal.cell;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date as the number of days since 1970-01-01, and prints it. */
public final class Dates {
  private static final int MAX_LENGTH = 64;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? )(\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?) ?([ap]m)? ?(?:z|utc|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?,? ");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年년] ?(\\d\\d?)[-/.月월] ?(\\d\\d?)[.日일]?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)\\.?");
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?";
  private static final String MONTH = "(?<month>\\p{L}{3,})\\.?";
  private static final String YEAR = ",?[-/ ]?(?:de )?(?<year>\\d{4}|\\d\\d)";
  private static final List<Pattern> NAMED =
      List.of(
          Pattern.compile(DAY + "[-/ ]?(?:de )?" + MONTH + YEAR),
          Pattern.compile(MONTH + "[-/ ]" + DAY + "(?=\\D)" + YEAR));

  /** In English, German, French, Spanish, Italian, Portuguese and Dutch. */
  private static final List<String> MONTHS =
      List.of(
          " january januar jänner janvier enero gennaio janeiro januari",
          " february februar février febrero febbraio fevereiro februari",
          " march märz mrz mars marzo março maart mrt",
          " april avril abril aprile",
          " may mai mayo maggio maio mei",
          " june juni juin junio giugno junho",
          " july juli juillet julio luglio julho",
          " august août agosto augustus",
          " september septembre septiembre settembre setembro",
          " october oktober octobre octubre ottobre outubro",
          " november novembre noviembre novembro",
          " december dezember décembre diciembre dicembre dezembro");

  private Dates() {}

  /** The date in a cell: first if the day comes before the month, and second if after. */
  public static TwoWays<Long> parse(String cell) {
    String text = Invisibles.plainNumerals(cell).toLowerCase(Locale.ROOT);
    if (text.length() > MAX_LENGTH) {
      throw notADate();
    } else if (text.length() > "2026-03-04".length()) {
      text = withoutMidnight(WEEKDAY.matcher(text).replaceFirst(""));
    }
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches() || date.usePattern(COMPACT).matches()) {
      Long day = day(date.group(1), number(date.group(2)), date.group(3));
      return existing(day, day);
    } else if (date.usePattern(YEAR_LAST).matches()) {
      return existing(
          day(date.group(4), number(date.group(3)), date.group(1)),
          day(date.group(4), number(date.group(1)), date.group(3)));
    }
    for (Pattern named : NAMED) {
      if (date.usePattern(named).matches()) {
        Long day = day(date.group("year"), month(date.group("month")), date.group("day"));
        return existing(day, day);
      }
    }
    throw text.matches("\\d{1,5}([.,]\\d+)?")
        ? new Unreadable("is a number, not a date; format the column as dates and save it again")
        : notADate();
  }

  /** In ISO form. Arithmetic can give a day outside the years 1 to 9999, which is not read back. */
  public static String print(int day) {
    return LocalDate.ofEpochDay(day).toString();
  }

  /** Databases and spreadsheets write a date as its midnight. */
  private static String withoutMidnight(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      return text;
    }
    boolean midnight =
        time.group(2) == null
            ? time.group(1).matches("[0:.,]+")
            : time.group(2).equals("am") && time.group(1).matches("12[0:.,]+");
    if (!midnight) {
      throw new Unreadable("has a time of day, which a date would lose; keep only the date");
    }
    return text.substring(0, time.start());
  }

  /** The one month that has a name with this start. */
  private static int month(String start) {
    List<String> found = MONTHS.stream().filter(names -> names.contains(" " + start)).toList();
    if (found.size() != 1) {
      throw notADate();
    }
    return MONTHS.indexOf(found.get(0)) + 1;
  }

  private static @Nullable Long day(@Nullable String year, int month, @Nullable String day) {
    if (requireNonNull(year).length() == 2) {
      throw new Unreadable("has a year of two digits, which leaves the century open; write four");
    }
    try {
      return number(year) == 0 ? null : LocalDate.of(number(year), month, number(day)).toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  private static TwoWays<Long> existing(@Nullable Long dayFirst, @Nullable Long monthFirst) {
    if (dayFirst == null && monthFirst == null) {
      throw new Unreadable("is not a day of the calendar");
    }
    return new TwoWays<>(dayFirst, monthFirst);
  }

  private static int number(@Nullable String digits) {
    return Integer.parseInt(requireNonNull(digits));
  }

  private static Unreadable notADate() {
    return new Unreadable("is not a date such as 2026-03-14, 14/03/2026 or 14 Mar 2026");
  }
}
