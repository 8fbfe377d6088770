package dev.opsis.data;

import static dev.opsis.data.Samples.PROGRAM;
import static dev.opsis.data.Samples.columns;
import static dev.opsis.data.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Term;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that are larger than what the reader holds at one time. */
class StreamingTest {
  private static final ListShape INTS =
      ListShape.of(PROGRAM.data("ints").constructors()).orElseThrow();

  /** A head, and then one piece for ever. */
  private static final class Endless extends InputStream {
    private final byte[] head;
    private final byte[] piece;
    private long served;

    Endless(String head, String piece) {
      this.head = Samples.bytes(head);
      this.piece = Samples.bytes(piece);
    }

    @Override
    public int read() {
      long at = served++;
      return at < head.length ? head[(int) at] : piece[(int) ((at - head.length) % piece.length)];
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      for (int i = 0; i < length; i++) {
        buffer[offset + i] = (byte) read();
      }
      return length;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          f       :: ints :: n¶ :: 1000000001¶ :: f:2000001:1: error: the limit is 2,000,000 rows
          f.csv   :: ints :: 1, :: 1234567, :: the limit is 8,000,000 characters in a row
          f.csv   :: ints :: "  :: 1¶       :: the limit is 8,000,000 characters in a row
          f.csv   :: wide :: 1, :: 1,1,1,1,1,1,1,1¶1, :: the limit is 5,000,000 values
          f       :: ints :: [  :: 1,       :: the limit is 2,000,000 items
          f.json  :: ints :: [  :: 1,       :: the limit is 2,000,000 items
          f       :: grid :: [[ :: [        :: the limit is 200,000 levels
          """)
  void anEndlessInputIsRefusedAtItsLimit(
      String name, String type, String head, String piece, String message) {
    Endless in = new Endless(head, piece);
    assertThatThrownBy(() -> read(name, in, type, TableOptions.NONE)).hasMessageContaining(message);
    assertThat(in.served).isLessThan(24 << 20);
  }

  @Test
  void charactersAndLineEndingsMayStraddleBlocks() {
    for (Charset charset : List.of(UTF_8, UTF_16LE, ISO_8859_1)) {
      for (int shift = 0; shift < 3; shift++) {
        String filler = "x".repeat((1 << 20) / (charset.equals(UTF_16LE) ? 2 : 1) - 12 - shift);
        String table = "x,c\r\n" + filler + ",Grün\r\ny,Grün\r\nz,Blau";
        assertThatThrownBy(
                () -> read("f", table.getBytes(charset), "colours", TableOptions.ofColumns("c")))
            .hasMessageStartingWith("f:4:3: error: expected colour");
      }
    }
  }

  @Test
  void aPlaceIsStillKnownWhenItsTextIsNoLongerKept() {
    String table = "x,n\n" + ("y".repeat(9_999) + ",1\n").repeat(2_000);
    Reading reading = columns(table, "n");
    List<Term> elements = INTS.elements(reading.value());
    assertThat(elements).hasSize(2_000).containsOnly(new IntLit(1));
    assertThat(reading.errorAtLoss(reading.value(), INTS.build(elements.subList(0, 1_000)), "cut"))
        .hasMessage("f.csv:1002:10001: error: cut");
  }

  @Test
  void aStreamThatFailsIsNotTakenToHaveEnded() {
    InputStream failing =
        new SequenceInputStream(
            new ByteArrayInputStream(
                Samples.bytes(("x".repeat(999) + ",n¶") + ("x".repeat(999) + ",1¶").repeat(4_000))),
            new PipedInputStream());
    assertThatThrownBy(() -> read("f.csv", failing, "ints", TableOptions.ofColumns("n")))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("Pipe not connected");
  }
}
