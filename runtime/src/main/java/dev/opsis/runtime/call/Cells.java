package dev.opsis.runtime.call;

import com.google.common.primitives.Ints;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import java.util.Arrays;

/**
 * An oblivious value in its flat {@link Format}: the values of its bits and words, or their wires.
 */
final class Cells {
  final int[] bits;
  final int[] words;
  final long[] longs;

  Cells(Format format) {
    longs = new long[Math.toIntExact(format.longs)];
    bits = new int[Math.toIntExact(format.bits)];
    words = new int[Math.toIntExact(format.words)];
  }

  /** A part of a value, with the cell of each row at which it starts. */
  record Place(Format format, int bit, int word, int longWord) {
    Place(Format whole) {
      this(whole, 0, 0, 0);
    }

    Place left() {
      return new Place(
          format.left(), format.former == Format.Former.SUM ? bit + 1 : bit, word, longWord);
    }

    Place right() {
      Format left = format.left();
      return format.former == Format.Former.SUM
          ? new Place(format.right(), bit + 1, word, longWord)
          : new Place(
              format.right(),
              bit + (int) left.bits,
              word + (int) left.words,
              longWord + (int) left.longs);
    }
  }

  /** New input wires. */
  static Cells inputs(Format format, Circuit circuit) {
    Cells cells = new Cells(format);
    Arrays.setAll(cells.bits, i -> circuit.inputBit());
    Arrays.setAll(cells.words, i -> circuit.inputWord());
    Arrays.setAll(cells.longs, i -> circuit.input(Width.LONG));
    return cells;
  }

  /** The cells of a value that is known in full. Its padding is 0. */
  static Cells of(Value known, Format format) {
    return new Cells(format).write(known, new Place(format));
  }

  /** The value on these wires. */
  Value read(Format format, Circuit circuit) {
    return new CellReader(this, circuit).read(format, 0, 0, 0);
  }

  /** Wires, row after row. */
  int[] wires() {
    return Ints.concat(bits, words, Arrays.stream(longs).mapToInt(Math::toIntExact).toArray());
  }

  /** Values, in the same order. */
  long[] values() {
    long[] all = new long[bits.length + words.length + longs.length];
    for (int i = 0; i < bits.length + words.length; i++) {
      all[i] = i < bits.length ? bits[i] : words[i - bits.length];
    }
    System.arraycopy(longs, 0, all, bits.length + words.length, longs.length);
    return all;
  }

  /** Loops over right parts, in which a list goes on. */
  private Cells write(Value known, Place start) {
    Value value = Hole.close(known);
    Place at = start;
    while (value instanceof Tuple || value instanceof Tagged) {
      Value next;
      boolean goesRight = true;
      if (value instanceof Tagged sum) {
        bits[at.bit()] = sum.tag;
        goesRight = sum.tag != Wires.TRUE;
        next = goesRight ? sum.forceRight() : sum.forceLeft();
      } else {
        write(((Tuple) value).left, at.left());
        next = ((Tuple) value).right;
      }
      value = Hole.close(next);
      at = goesRight ? at.right() : at.left();
    }
    return writeLeaf(value, at);
  }

  private Cells writeLeaf(Value value, Place at) {
    return switch (value.form()) {
      case ZERO -> this;
      case INT -> {
        Int number = (Int) value;
        if (number.width() == Width.LONG) {
          longs[at.longWord()] = number.value;
        } else {
          words[at.word()] = (int) number.value;
        }
        yield this;
      }
      case BIT -> {
        bits[at.bit()] = ((Bit) value).wire();
        yield this;
      }
      case TUPLE, TAGGED, WORD, NAT, CONSTRUCTED, ALTERNATIVE, DEFERRED, HOLE, CLOSURE, FORMAT ->
          throw new IllegalStateException("a known oblivious value holds a " + value.form());
    };
  }
}
