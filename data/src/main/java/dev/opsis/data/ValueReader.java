package dev.opsis.data;

import static com.google.common.base.Preconditions.checkPositionIndexes;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Origins;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Reads values of a program's public types, exactly as the command line does. A reader keeps no
 * state between calls, so threads may share it.
 *
 * <p>Every method throws {@link ValueException} for input that is not clearly a value of the type.
 * Show the user the {@link Reading#notes}: they say which rows were skipped.
 */
public final class ValueReader {
  private final Shapes shapes;

  public ValueReader(Program program) {
    this.shapes = new Shapes(program);
  }

  /** A literal such as {@code [3, -9]} or {@code Fork Tip 5 Tip}. */
  public Reading literal(String literal, Term type) {
    return literal("<value>", literal, 0, literal.length(), type);
  }

  /** The literal between two offsets of a longer text, which messages call {@code name}. */
  public Reading literal(String name, String text, int start, int end, Term type) {
    checkPositionIndexes(start, end, text.length());
    return read(() -> new Notations(Text.of(name, text), shapes, type).literal(start, end));
  }

  /** The value in a file, a pipe or a device, which holds a literal, a table or JSON. */
  public Reading file(Path path, Term type, TableOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return stream(path.toString(), in, Files.size(path), type, options);
    }
  }

  /**
   * Like {@link #file}, from a stream, which is left open.
   *
   * @param name what messages call the stream; an ending such as {@code .json} tells its format
   */
  public Reading stream(String name, InputStream in, Term type, TableOptions options)
      throws IOException {
    return stream(name, in, 0, type, options);
  }

  private Reading stream(
      String name, InputStream in, long knownBytes, Term type, TableOptions options)
      throws IOException {
    try {
      return read(
          () -> {
            InputLimits.checkBytes(name, knownBytes);
            return new Notations(Text.decode(name, in), shapes, type).file(options);
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Reading read(Supplier<Origins> work) {
    try {
      return new Reading(DeepStack.call(work::get));
    } catch (BadInput e) {
      throw new ValueException(e);
    }
  }
}
