package dev.opsis.cli.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;

/** Writes numbers, strings and bytes for {@link ByteReader}. */
final class ByteWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> strings = new HashMap<>();

  /** Seven bits a byte, with the sign lowest, so that a number near 0 takes one byte. */
  void number(long number) {
    long left = number << 1 ^ number >> 63;
    for (; left >>> 7 != 0; left >>>= 7) {
      out.write((int) left | 0x80);
    }
    out.write((int) left);
  }

  /** Writes the number of the string, and the first time also its text. */
  void string(String string) {
    Integer earlier = strings.putIfAbsent(string, strings.size());
    number(earlier == null ? strings.size() - 1 : earlier);
    if (earlier == null) {
      bytes(string.getBytes(UTF_8));
    }
  }

  void bytes(byte[] bytes) {
    number(bytes.length);
    out.writeBytes(bytes);
  }

  byte[] toByteArray() {
    return out.toByteArray();
  }
}
