package dev.opsis.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.syntax.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Decodes data files as editors, shells and spreadsheets save them. */
public final class TextFiles {
  private static final int MAX_BYTES = 256 << 20;
  private static final int END_OF_FILE = 0x1A;

  private TextFiles() {}

  /** Reads a file, a pipe or a device to its end. */
  public static Text read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw refuse(path.toString(), "the file is larger than 256 MB");
      }
      return decode(path.toString(), bytes);
    }
  }

  static Text decode(String name, byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw refuse(name, "this is a workbook or an archive, not text; save the sheet as CSV");
    }
    String content = decodeStrictly(name, bytes);
    int start = !content.isEmpty() && content.charAt(0) == 0xFEFF ? 1 : 0;
    int end = content.length();
    if (end > start && content.charAt(end - 1) == END_OF_FILE) {
      end--;
    }
    Text text = new Text(name, content.substring(start, end));
    if (text.content().indexOf(0) >= 0) {
      throw text.error(text.content().indexOf(0), "this is binary data; save the file as text");
    }
    return text;
  }

  private static String decodeStrictly(String name, byte[] bytes) {
    Charset charset = Encodings.charset(bytes);
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(UTF_8)) {
        throw refuse(name, "the file starts as " + charset + " but is cut short or damaged");
      }
      // Digits are the same in every code page, and a misread name matches no constructor.
      int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }

  private static ValueException refuse(String name, String message) {
    return new ValueException(name + ":1:1: error: " + message);
  }
}
