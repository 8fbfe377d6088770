package dev.opsis.data;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads small text files, such as a list of hosts, in any encoding that data may have. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The text of a file, without a byte-order mark and with a line feed for each line ending.
   *
   * @throws ValueException if the file is not text, or is larger than 256 MB
   */
  public static String read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Text.decode(path.toString(), in).substring(0, Integer.MAX_VALUE);
    } catch (BadInput e) {
      throw new ValueException(e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
