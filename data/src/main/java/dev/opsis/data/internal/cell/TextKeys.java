package dev.opsis.data.internal.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Longs;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns text into 64 bits that are equal wherever people would call the texts equal. */
public final class TextKeys {
  /** How a key prints when its text is not known. */
  private static final String RAW = "key:";

  private static final Pattern RAW_KEY = Pattern.compile(RAW + "[0-9a-f]{16}");

  /** Every party's gaps would match every other's. NA and Null are left out, as they are names. */
  private static final Set<String> GAPS =
      Set.of("N/A", "n/a", "N/a", "NULL", "null", "NaN", "\\N", "<NA>", "-", "--", "–", "—", "?");

  private static final Pattern ERROR =
      Pattern.compile("#(?:N/A|NV|GETTING_DATA|[\\p{Lu}/0]{3,10}[!?]|#{2,})");
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");
  private static final Pattern CODE =
      Pattern.compile(".*\\S@\\S+\\.\\S.*|\\S*\\d{3}\\S*|\\+?\\d[^\\p{L}]*|key:\\p{XDigit}{16}");
  private static final int DOTLESS_I = 0x131;

  private TextKeys() {}

  /** The text trimmed, case-folded and in NFC. */
  public static String normal(String cell) {
    String text = Invisibles.remove(cell);
    if (text.isEmpty()) {
      throw new Unreadable("is an empty key; fill it in, or give the column an option type");
    } else if (GAPS.contains(text) || isFormulaError(text)) {
      throw new Unreadable("stands for a missing value, and would match every other one");
    } else if (text.contains("E+") && ROUNDED.matcher(text).matches()) {
      throw new Unreadable("is a number that a spreadsheet has rounded; format the column as text");
    } else if (Invisibles.isPrintableAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder folded = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().forEach(c -> fold(c, folded));
    return Normalizer.normalize(folded, Normalizer.Form.NFC);
  }

  /** The first eight bytes of the SHA-256 of a {@link #normal} text in UTF-8, big-endian. */
  public static long hash(String normal) {
    return Longs.fromByteArray(Hashing.sha256().hashBytes(normal.getBytes(UTF_8)).asBytes());
  }

  public static String print(long key) {
    return RAW + HexFormat.of().toHexDigits(key);
  }

  /** The key that {@link #print} wrote as this text, if it did. */
  public static OptionalLong printed(String text) {
    return text.startsWith(RAW) && RAW_KEY.matcher(text).matches()
        ? OptionalLong.of(HexFormat.fromHexDigitsToLong(text.substring(RAW.length())))
        : OptionalLong.empty();
  }

  /**
   * Whether the text has an e-mail address, or is a code with a number in it. No column is named
   * so.
   */
  public static boolean isNoName(String text) {
    return text.length() < 400 && CODE.matcher(Invisibles.remove(text)).matches();
  }

  /** Such as {@code #N/A} or {@code #DIV/0!}. */
  public static boolean isFormulaError(String text) {
    return text.startsWith("#") && ERROR.matcher(text).matches();
  }

  /**
   * Java has no case folding. Lower, upper and lower case again give Unicode's full folding, except
   * for the Turkish ı, which stays, and Cherokee, which folds upward.
   */
  private static void fold(int c, StringBuilder folded) {
    int type = Character.getType(c);
    if (c == 0xFFFD || type == Character.SURROGATE || type == Character.CONTROL) {
      throw new Unreadable("has the damaged character U+%04X".formatted(c));
    } else if (type == Character.UNASSIGNED) {
      // A party with a later Java might fold it, and so get another key.
      throw new Unreadable("has U+%04X, which this Java does not know".formatted(c));
    } else if (c == DOTLESS_I) {
      folded.appendCodePoint(c);
    } else if (Character.UnicodeScript.of(c) == Character.UnicodeScript.CHEROKEE) {
      folded.appendCodePoint(Character.toUpperCase(c));
    } else {
      Character.toString(Character.toLowerCase(c))
          .toUpperCase(Locale.ROOT)
          .codePoints()
          .forEach(upper -> folded.appendCodePoint(Character.toLowerCase(upper)));
    }
  }

  /** Whether two names differ at most in case and in how their accents are encoded. */
  public static boolean sameWord(String a, String b) {
    if (Invisibles.isPrintableAscii(a) && Invisibles.isPrintableAscii(b)) {
      return a.equalsIgnoreCase(b);
    }
    try {
      return normal(a).equals(normal(b));
    } catch (Unreadable notAWord) {
      return false;
    }
  }
}
