package dev.opsis.data.internal.value;

import com.google.common.base.CharMatcher;
import dev.opsis.data.internal.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads integers as people and spreadsheets spell them, and refuses what could mean two things. */
public final class Numerals {
  /** A fraction of exactly three zeros is left out: 1.000 is a thousand in much of the world. */
  private static final Pattern WHOLE = Pattern.compile("([-+]?[0-9]+)(?:[.,](?:00?|0{4,}))?");

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}(?:[.,'’\\p{Zs}][0-9]{2,3}){0,8}[.,'’\\p{Zs}][0-9]{3}");
  private static final Pattern FRACTION = Pattern.compile("[-+]?[0-9]*[.,][0-9]+");
  private static final Pattern EXPONENT = Pattern.compile("[-+]?[0-9.,]+[eE][-+]?[0-9]*");

  /** A fast path: most numerals are digits alone, and need no regular expression. */
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  private Numerals() {}

  /** The value of a numeral that must lie between {@code min} and {@code max}. */
  static long read(Text text, Datum.Numeral numeral, String type, long min, long max) {
    Long value =
        parse(
            DIGITS.matchesAllOf(numeral.spelling())
                ? numeral.spelling()
                : wholePart(text, numeral));
    if (value == null || value < min || value > max) {
      String range = " is out of range: " + type + " holds " + min + " to " + max;
      throw text.error(numeral.at(), numeral.describe() + range);
    }
    return value;
  }

  /** Whether this could be one number with separators between its thousands. */
  public static boolean isGrouped(String spelling) {
    return GROUPED.matcher(spelling).matches();
  }

  private static String wholePart(Text text, Datum.Numeral numeral) {
    String spelling = numeral.spelling().replace('−', '-');
    Matcher whole = WHOLE.matcher(spelling);
    if (!whole.matches()) {
      throw text.error(numeral.at(), numeral.describe() + " " + whyNot(spelling));
    }
    return whole.group(1);
  }

  private static @Nullable Long parse(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException tooLong) {
      return null;
    }
  }

  private static String whyNot(String spelling) {
    if (isGrouped(spelling)) {
      return "is ambiguous; write whole numbers without thousands separators or decimals";
    } else if (FRACTION.matcher(spelling).matches()) {
      return "is not a whole number; scale the values first, to cents for example";
    } else if (EXPONENT.matcher(spelling).matches()) {
      return "has an exponent, so it may have been rounded; write all its digits";
    }
    return "is not an integer; write digits only, with - before a negative number";
  }
}
