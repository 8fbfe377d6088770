package dev.opsis.data;

import static com.google.common.base.Preconditions.checkPositionIndexes;

import dev.opsis.data.internal.sheet.Workbook;
import dev.opsis.data.internal.table.Rows;
import dev.opsis.data.internal.table.TableReader;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.BlockDecoder;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Origins;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads values of a program's public types, exactly as the command line does. A reader keeps no
 * state between calls, so threads may share it.
 *
 * <p>Every method throws {@link ValueException} for input that is not clearly a value of the type.
 * Show the user the {@link Reading#notes}: they say which rows were skipped. A parameter whose type
 * is itself a cell type must be asked for as {@link dev.opsis.semantics.CellTypes#parameter} gives
 * it.
 */
public final class ValueReader {
  /** How many bytes tell a workbook from text. */
  private static final int SIGNATURE = 4;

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
    return literal(name, text, start, end, type, TableOptions.NONE);
  }

  /** The same, with the decimal mark and the order of dates that {@code options} give. */
  public Reading literal(
      String name, String text, int start, int end, Term type, TableOptions options) {
    checkPositionIndexes(start, end, text.length());
    return read(
        () -> new Notations(Text.of(name, text), shapes, type, options).argument(start, end));
  }

  /** The value in a file, a pipe or a device, which holds a literal, CSV, a workbook or JSON. */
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
            PushbackInputStream bytes = new PushbackInputStream(in, SIGNATURE);
            byte[] start = bytes.readNBytes(SIGNATURE);
            bytes.unread(start);
            if (BlockDecoder.isWorkbook(start)) {
              return workbook(name, bytes, type, options);
            } else if (options.sheet().isPresent()) {
              throw BadInput.ofFile(
                  name, "a sheet can be chosen only in a workbook, and this is none");
            }
            return new Notations(
                    Text.decode(name, bytes, options.encoding()), shapes, type, options)
                .file();
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Origins workbook(String name, InputStream in, Term type, TableOptions options)
      throws IOException {
    byte[] bytes = in.readNBytes(InputLimits.BYTES + 1);
    InputLimits.checkBytes(name, bytes.length);
    List<String> notes = new ArrayList<>();
    Rows rows = Workbook.rows(name, bytes, options.sheet(), options.columns(), notes::add);
    return new TableReader(rows, shapes, type, options.settled())
        .read(options.headerRows(), options.columns())
        .after(notes);
  }

  private static <E extends Exception> Reading read(DeepStack.Work<Origins, E> work) throws E {
    try {
      return new Reading(DeepStack.call(work));
    } catch (BadInput e) {
      throw new ValueException(e);
    }
  }
}
