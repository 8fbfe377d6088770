package dev.opsis.data.internal.cell;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A decimal as people write it, such as {@code -$1,234.50}, {@code (1.234,50 €)} or {@code
 * 1'234.-}.
 *
 * @param value first with a point as the decimal mark, and second with a comma
 * @param currency as it was written, or empty
 */
public record Amount(TwoWays<BigDecimal> value, String currency) {
  private static final int MAX_LENGTH = 100;
  private static final String GROUPERS = ".,'’ʼ ";

  /** Up to three letters may say whose dollar it is. A cent sign would change the scale. */
  private static final Pattern SIGN = Pattern.compile("[A-Z]{0,3}[\\p{Sc}&&[^¢￠]]");

  private static final Set<String> NAMES =
      Set.of(
          "kr", "zł", "kč", "ft", "lei", "fr", "sfr", "rs", "rp", "rm", "tl", "руб", "грн", "лв",
          "円", "元", "원");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?\\d{1,100}(\\.\\d{1,400})?([eE][-+]?\\d\\d?)?");
  private static final Pattern EXPONENT = Pattern.compile("[-+]?[0-9.,]+[eE][-+]?[0-9]+");

  /** The ways to mark a sign, with # for the digits. */
  private static final Set<String> POSITIVE = Set.of("#", "+#");

  private static final Set<String> NEGATIVE = Set.of("-#", "#-", "(#)");
  private static final Pattern AFFIX = Pattern.compile("[^-+() #]+");

  /** The amount in a cell. */
  public static Amount parse(String cell) {
    String text = Invisibles.plainNumerals(cell);
    int start = 0;
    int end = text.length();
    while (start < end && !isDigit(text.charAt(start))) {
      start++;
    }
    while (start < end && !isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return accountingZero(text);
    } else if (text.length() > MAX_LENGTH) {
      throw notANumber(text);
    }
    // The point of .5 belongs to the number, and that of Rs.5 to the currency.
    if (isMark(text, start - 1) && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
      start--;
    }
    String digits = text.substring(start, end);
    if (isMark(text, end) && text.startsWith("-", end + 1)) {
      digits += text.charAt(end) + "0";
      end += text.startsWith("--", end + 1) ? 3 : 2;
    }
    return framed(text, digits, text.substring(0, start) + "#" + text.substring(end));
  }

  /** Whether this is a number as a literal, JSON or a workbook has it, always with a point. */
  public static boolean isPlain(String numeral) {
    return PLAIN.matcher(numeral).matches();
  }

  /** The number of units of the last of {@code places} in {@code value}. */
  public static long scaled(BigDecimal value, int places) {
    if (value.signum() == 0) {
      return 0;
    } else if (value.scale() > places && value.stripTrailingZeros().scale() > places) {
      throw new Unreadable(
          "has more than the %d decimal place%s that the program declares, and is never rounded"
              .formatted(places, places == 1 ? "" : "s"));
    }
    try {
      return value.scaleByPowerOfTen(places).longValueExact();
    } catch (ArithmeticException tooLarge) {
      throw new Unreadable(
          "is out of range: this type holds "
              + print(Long.MIN_VALUE, places)
              + " to "
              + print(Long.MAX_VALUE, places));
    }
  }

  /** With a point and all of its places, and no grouping. */
  public static String print(long scaled, int places) {
    return BigDecimal.valueOf(scaled, places).toPlainString();
  }

  /** {@code frame} is what stands around the digits, with # in their place. */
  private static Amount framed(String text, String digits, String frame) {
    String currency = "";
    String sign = frame;
    if (frame.length() > 1) {
      Matcher affix = AFFIX.matcher(frame);
      if (affix.find()) {
        currency = affix.group();
        sign = frame.substring(0, affix.start()) + frame.substring(affix.end());
      }
      sign = sign.replace(" ", "");
    }
    boolean negative = NEGATIVE.contains(sign);
    BigDecimal withPoint = number(digits, '.', negative);
    BigDecimal withComma = number(digits, ',', negative);
    if ((withPoint == null && withComma == null)
        || !(negative || POSITIVE.contains(sign))
        || !(currency.isEmpty() || isCurrency(currency))) {
      throw notANumber(text);
    }
    return new Amount(new TwoWays<>(withPoint, withComma), currency);
  }

  /** The accounting format shows zero as a dash beside the currency. A dash alone may be a gap. */
  private static Amount accountingZero(String text) {
    String currency = text.replaceFirst("-", "").strip();
    if (!text.contains("-") || !SIGN.matcher(currency).matches()) {
      throw notANumber(text);
    }
    return new Amount(TwoWays.same(BigDecimal.ZERO), currency);
  }

  private static @Nullable BigDecimal number(String digits, char mark, boolean negative) {
    int at = digits.indexOf(mark);
    String whole = ungrouped(at < 0 ? digits : digits.substring(0, at));
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    if (whole == null || firstOther(fraction, 0) < fraction.length()) {
      return null;
    }
    return new BigDecimal((negative ? "-0" : "0") + whole + "." + fraction);
  }

  /** The digits of a whole number in groups of three, or of two and a last of three as in India. */
  private static @Nullable String ungrouped(String whole) {
    int first = firstOther(whole, 0);
    if (first == whole.length()) {
      return whole;
    }
    char grouper = whole.charAt(first);
    int size = firstOther(whole, first + 1) - first - 1;
    if (GROUPERS.indexOf(grouper) < 0
        || whole.charAt(0) == '0'
        || first < 1
        || first > size
        || (size != 2 && size != 3)) {
      return null;
    }
    for (int at = first, next; at < whole.length(); at = next) {
      next = firstOther(whole, at + 1);
      if (whole.charAt(at) != grouper || next - at - 1 != (next == whole.length() ? 3 : size)) {
        return null;
      }
    }
    return whole.replace(String.valueOf(grouper), "");
  }

  private static boolean isCurrency(String word) {
    String bare = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    if (SIGN.matcher(word).matches() || NAMES.contains(bare.toLowerCase(Locale.ROOT))) {
      return true;
    }
    try {
      return Currency.getInstance(word).getDefaultFractionDigits() >= 0;
    } catch (IllegalArgumentException noSuchCode) {
      return false;
    }
  }

  private static Unreadable notANumber(String text) {
    if (EXPONENT.matcher(text).matches()) {
      return new Unreadable("has an exponent, so it may have been rounded; write all its digits");
    } else if (text.contains("%")) {
      return new Unreadable(
          "is a percentage, which has two scales; write the number that you mean");
    }
    return new Unreadable("is not a number such as 1234.50, 1,234.50 or 1234,50");
  }

  /** The offset of the first character from {@code from} on that is no digit, or the length. */
  private static int firstOther(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isMark(String text, int at) {
    return text.startsWith(".", at) || text.startsWith(",", at);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
