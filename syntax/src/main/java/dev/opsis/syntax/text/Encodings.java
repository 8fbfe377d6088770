package dev.opsis.syntax.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Tells which Unicode encoding a source file is in. */
public final class Encodings {
  /** Stands in the decoded text for bytes that do not decode. */
  public static final int UNDECODABLE = 0xFFFD;

  private static final int SAMPLE_BYTES = 512;

  private Encodings() {}

  /** Bytes that do not decode become U+FFFD, which the lexer accepts only in a comment. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
  }

  /**
   * What each U+FFFD of the decoded text stands for, in order: its bytes, as {@code \xE9}, or
   * itself where the file really has one.
   */
  public static List<String> replaced(byte[] bytes) {
    CharsetDecoder decoder = charset(bytes).newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    List<String> replaced = new ArrayList<>();
    while (in.hasRemaining()) {
      CoderResult result = decoder.decode(in, out.clear(), true);
      out.flip()
          .chars()
          .filter(c -> c == UNDECODABLE)
          .forEach(c -> replaced.add(Character.toString(c)));
      if (result.isError()) {
        byte[] bad = new byte[result.length()];
        in.get(bad);
        replaced.add(HexFormat.of().withPrefix("\\x").withUpperCase().formatHex(bad));
      }
    }
    return replaced;
  }

  /** The encoding that the bytes show: by a mark, by their zeros, or else UTF-8. */
  public static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    } else if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : UTF_8;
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
