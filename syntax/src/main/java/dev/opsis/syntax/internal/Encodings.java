package dev.opsis.syntax.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Tells which Unicode encoding a source file is in. */
public final class Encodings {
  private static final int SAMPLE_BYTES = 512;

  private Encodings() {}

  /** Bytes that do not decode become U+FFFD, which the lexer accepts only in a comment. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
  }

  /** The encoding that the bytes show: by a mark, by their zeros, or else UTF-8. */
  public static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }

  /** UTF-16 without a mark shows in the zero half of each ASCII character. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    return 4 * IntStream.range(0, units).filter(i -> bytes[2 * i + parity] == 0).count() > units;
  }
}
