package dev.opsis.data.internal.text;

import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Input text, under the name by which messages call it. It is read on demand and addressed by
 * offset. A reader may look back by {@link InputLimits#ROW_CHARS}, or start again from the top.
 */
public final class Text {
  /** What {@link #charAt} gives past the last character. */
  public static final int END = -1;

  private static final int EXCERPT = 60;

  private final String name;
  private final Window window;
  private final boolean isSheet;
  private final BooleanSupplier guessed;

  /** Kept, because a caller may drop a refusal and try another reading. */
  private @Nullable BadInput undecodable;

  private Text(String name, Iterator<String> blocks, boolean isSheet, BooleanSupplier guessed) {
    this.name = name;
    this.window = new Window(blocks, isSheet);
    this.isSheet = isSheet;
    this.guessed = guessed;
  }

  /** Text whose offsets are those of {@code content}. */
  public static Text of(String name, String content) {
    String lines = content.replace("\r\n", " \n").replace('\r', '\n');
    return new Text(name, List.of(lines).iterator(), false, () -> false);
  }

  /** The text of a file. Any method may throw {@link java.io.UncheckedIOException}. */
  public static Text decode(String name, InputStream bytes) {
    return decode(name, bytes, Optional.empty());
  }

  /** Like the other, with the encoding to use if the file is not Unicode. */
  public static Text decode(String name, InputStream bytes, Optional<Charset> codePage) {
    BlockDecoder decoder = new BlockDecoder(name, bytes, codePage);
    return new Text(name, decoder, false, decoder::hasGuessed);
  }

  /**
   * A sheet, with a line for each row and a tab after each cell. Its places read as {@code C12}.
   */
  public static Text ofSheet(String name, Iterator<String> blocks) {
    return new Text(name, blocks, true, () -> false);
  }

  public boolean isSheet() {
    return isSheet;
  }

  /** Whether the file is in a code page that nothing names, so that only its ASCII is sure. */
  public boolean isGuessed() {
    return guessed.getAsBoolean();
  }

  /** How many characters have been read so far. */
  public int pulled() {
    return window.length();
  }

  public String name() {
    return name;
  }

  /** The character at an offset, or {@link #END}. */
  public int charAt(int at) {
    while (at >= window.length()) {
      if (!pull()) {
        return END;
      }
    }
    int c = window.charAt(at);
    if (c == END) {
      throw error(at, "the text from here on is too long for one row or one value");
    }
    return c;
  }

  public int codePointAt(int at) {
    int c = charAt(at);
    return Character.isHighSurrogate((char) c) && Character.isLowSurrogate((char) charAt(at + 1))
        ? Character.toCodePoint((char) c, (char) charAt(at + 1))
        : c;
  }

  /** The characters between two offsets, or up to the end if that comes first. */
  public String substring(int from, int to) {
    String slice = window.slice(from, to);
    if (slice != null) {
      return slice;
    }
    StringBuilder piece = new StringBuilder();
    for (int at = from, c; at < to && (c = charAt(at)) != END; at++) {
      piece.append((char) c);
    }
    return piece.toString();
  }

  public boolean startsWith(String prefix, int at) {
    return substring(at, at + prefix.length()).equals(prefix);
  }

  /** The first offset from {@code from} on that is not blank, or the end. */
  public int skipSpace(int from) {
    int at = from;
    while (isSpace(charAt(at))) {
      at++;
    }
    return at;
  }

  /** For a parser: what {@code charAt} gives for each offset from {@code from} on. */
  public static Reader reader(IntUnaryOperator charAt, int from) {
    return new Reader() {
      private int at = from;

      @Override
      public int read(char[] buffer, int offset, int length) {
        int count = 0;
        for (int c; count < length && (c = charAt.applyAsInt(at)) != END; at++) {
          buffer[offset + count++] = (char) c;
        }
        return count == 0 && length > 0 ? END : count;
      }

      @Override
      public void close() {}
    };
  }

  /** An error that points at {@code offset}, and shows its line if that is still kept. */
  public BadInput error(int offset, String message) {
    int at = Math.min(offset, window.length());
    String heading = place(at) + ": error: " + printable(message);
    int from = Math.max(window.lineStart(at), at - EXCERPT);
    int to = from;
    while (to < at + EXCERPT && window.keeps(to) && window.charAt(to) != '\n') {
      to++;
    }
    if (to < at || (at < window.length() && !window.keeps(at))) {
      return new BadInput(heading);
    }
    String excerpt = substring(from, to);
    String caret = " ".repeat(excerpt.codePointCount(0, at - from)) + "^";
    return new BadInput(heading + "\n  " + printable(excerpt) + "\n  " + caret);
  }

  /** A remark on how the text at {@code offset} was read. */
  public String note(int offset, String message) {
    return place(offset) + ": note: " + printable(message);
  }

  /** A piece of input, short enough for a message. */
  public static String quote(String piece) {
    return "`" + (piece.length() > EXCERPT ? piece.substring(0, EXCERPT) + "..." : piece) + "`";
  }

  /** Whether a character is blank, which no-break and zero-width spaces are too. */
  public static boolean isSpace(int c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c > 0x7F && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }

  /** A file must not be able to send escape sequences to the terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** How a message names an offset. */
  public String place(int at) {
    if (!isSheet) {
      return name + ":" + window.line(at) + ":" + window.column(at);
    }
    StringBuilder letters = new StringBuilder();
    for (int column = window.cell(at); column > 0; column = (column - 1) / 26) {
      letters.insert(0, (char) ('A' + (column - 1) % 26));
    }
    return printable(name) + "!" + letters + window.line(at);
  }

  private boolean pull() {
    requireDecodable();
    try {
      int start = window.length();
      String chunk = window.pull();
      if (chunk.indexOf(0) >= 0) {
        throw error(start + chunk.indexOf(0), "this is binary data; save the file as text");
      }
      return !chunk.isEmpty();
    } catch (BadInput e) {
      undecodable = e;
      throw e;
    }
  }

  /** Throws again what stopped the decoding, if anything did. */
  public void requireDecodable() {
    if (undecodable != null) {
      throw undecodable;
    }
  }
}
