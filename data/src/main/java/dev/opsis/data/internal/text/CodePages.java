package dev.opsis.data.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/**
 * Text that is not Unicode does not say which code page it is in, and is read as Windows-1252.
 * Digits are the same in every code page, and a misread name matches no constructor.
 */
public final class CodePages {
  /** The character for each byte. An unassigned byte stands for itself, so that none is lost. */
  private static final String WESTERN = western();

  private CodePages() {}

  static String decode(ByteBuffer bytes) {
    StringBuilder text = new StringBuilder(bytes.remaining());
    while (bytes.hasRemaining()) {
      text.append(WESTERN.charAt(bytes.get() & 0xFF));
    }
    return text.toString();
  }

  /** What text that was read as Windows-1252 says in each of the other usual code pages. */
  public static List<String> otherReadings(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      int code = WESTERN.indexOf(text.charAt(i));
      if (code < 0) {
        return List.of();
      }
      bytes[i] = (byte) code;
    }
    return Stream.of(
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-31j",
            "GBK",
            "Big5",
            "EUC-KR",
            "TIS-620")
        .filter(Charset::isSupported)
        .map(name -> new String(bytes, Charset.forName(name)))
        .toList();
  }

  private static String western() {
    Charset charset = Charset.forName("windows-1252");
    StringBuilder table = new StringBuilder();
    for (int code = 0; code < 256; code++) {
      char c = new String(new byte[] {(byte) code}, charset).charAt(0);
      table.append(c == 0xFFFD ? (char) code : c);
    }
    return table.toString();
  }
}
