package dev.opsis.cli.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Reads what {@link ByteWriter} wrote. Other bytes may cause any {@link RuntimeException}. */
final class ByteReader {
  private final byte[] bytes;
  private final List<String> strings = new ArrayList<>();
  private int at;

  ByteReader(byte[] bytes, int start) {
    this.bytes = bytes;
    at = start;
  }

  long number() {
    long bits = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      bits |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return bits >>> 1 ^ -(bits & 1);
      }
    }
  }

  int integer() {
    return (int) number();
  }

  boolean flag() {
    return number() != 0;
  }

  String string() {
    int index = integer();
    if (index == strings.size()) {
      strings.add(new String(bytes(), UTF_8));
    }
    return strings.get(index);
  }

  byte[] bytes() {
    int length = integer();
    int start = Objects.checkFromIndexSize(at, length, bytes.length);
    at += length;
    return Arrays.copyOfRange(bytes, start, at);
  }
}
