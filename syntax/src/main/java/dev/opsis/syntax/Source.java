package dev.opsis.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.syntax.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The text of a {@code .tp} file or of an expression, with {@code \n} for every line ending. */
public final class Source {
  /** The size of the largest file that Opsis reads. */
  public static final int MAX_BYTES = 10_000_000;

  private final String name;
  private final byte[] bytes;
  private final String text;
  private final int[] lineStarts;

  private final SourceOrigin origin;
  private final Map<String, Source> imports = new HashMap<>();

  private Source(String name, byte[] bytes, String decoded, SourceOrigin origin) {
    this.origin = origin;
    this.name = name;
    this.bytes = bytes;
    this.text = decoded.replace("\r\n", "\n").replace('\r', '\n');
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  /** A source that diagnostics call {@code name}. */
  public static Source of(String name, String text) {
    return new Source(name, text.getBytes(UTF_8), text, new SourceOrigin.InMemory());
  }

  /**
   * Reads a file in UTF-8, UTF-16 or UTF-32. A comment may hold bytes of any other encoding.
   *
   * @throws DiagnosticException when the file is over {@link #MAX_BYTES}
   */
  public static Source read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(file.toString(), in.readNBytes(MAX_BYTES + 1), new SourceOrigin.OnDisk(file));
    }
  }

  /** Like {@link #read}, for bytes that are at hand. */
  public static Source decode(String name, byte[] bytes) {
    return decode(name, bytes, new SourceOrigin.InMemory());
  }

  static Source decode(String name, byte[] bytes, SourceOrigin origin) {
    if (bytes.length > MAX_BYTES) {
      throw DiagnosticException.limit(
          Diagnostic.error(of(name, "").span(0, 0), "the source is over the limit of 10 MB")
              .help("split it into smaller libraries"));
    }
    return new Source(name, bytes.clone(), Encodings.decode(bytes), origin);
  }

  /**
   * The source that {@code import "path"} names in this one. It is read once, so a checksum is of
   * the bytes that were compiled. Only a source from {@link #read} has files beside it; any may
   * import {@code std/NAME}.
   */
  public synchronized Source imported(String path) throws IOException {
    Source source = imports.get(path);
    if (source == null) {
      source = origin.open(path);
      imports.put(path, source);
    }
    return source;
  }

  /** The sources that {@link #imported} has read so far, by path. */
  public synchronized Map<String, Source> importsRead() {
    return Map.copyOf(imports);
  }

  /** The same for two sources that are one file, by whichever paths they were reached. */
  public String identity() {
    return origin.identity();
  }

  /** The same text under the same name, whose spans differ from those of this one. */
  public Source copy() {
    return new Source(name, bytes, text, origin);
  }

  /** What diagnostics call it: for a file, the path as it was given. */
  public String name() {
    return name;
  }

  /** The decoded text, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** The bytes as they were read, for a checksum. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The characters of {@link #text} from {@code start} up to {@code end}. */
  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** The number of the line that holds an offset, from 1. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A whole line, without its ending. */
  public Span line(int number) {
    return span(
        lineStarts[number - 1],
        number < lineStarts.length ? lineStarts[number] - 1 : text.length());
  }
}
