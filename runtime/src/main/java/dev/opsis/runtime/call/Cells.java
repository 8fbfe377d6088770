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
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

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
    return new Reader(circuit).read(format, 0, 0, 0);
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

  private Cells write(Value known, Place at) {
    Value value = Hole.close(known);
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
      case TUPLE -> write(((Tuple) value).left, at.left()).write(((Tuple) value).right, at.right());
      case TAGGED -> {
        Tagged sum = (Tagged) value;
        bits[at.bit()] = sum.tag;
        yield sum.tag == Wires.TRUE
            ? write(sum.forceLeft(), at.left())
            : write(sum.forceRight(), at.right());
      }
      case WORD, NAT, CONSTRUCTED, ALTERNATIVE, DEFERRED, HOLE, CLOSURE, FORMAT ->
          throw new IllegalStateException("a known oblivious value holds a " + value.form());
    };
  }

  /**
   * Passes offsets and allocates no {@link Place}s, since every call's staging runs it on every
   * cell.
   */
  private final class Reader {
    private final Circuit circuit;

    /** Overlapping sides meet the same places again, which must not take exponential time. */
    private final Map<Place, Value> overlapping = new HashMap<>();

    Reader(Circuit circuit) {
      this.circuit = circuit;
    }

    Value read(Format format, int bit, int word, int longWord) {
      if (format.cells() == 0) {
        return Zero.VALUE;
      } else if (format.former == Format.Former.SUM) {
        return sum(format, bit, word, longWord);
      } else if (format.former == Format.Former.PRODUCT) {
        Format left = format.left();
        return new Tuple(
            read(left, bit, word, longWord),
            read(
                format.right(),
                bit + (int) left.bits,
                word + (int) left.words,
                longWord + (int) left.longs));
      }
      return format.former == Format.Former.BOOL
          ? Bit.of(bits[bit])
          : Word.of(
              circuit, format.former == Format.Former.LONG ? (int) longs[longWord] : words[word]);
    }

    private Value sum(Format format, int bit, int word, int longWord) {
      boolean overlaps = format.left().cells() > 0 && format.right().cells() > 0;
      Value sum = overlaps ? overlapping.get(new Place(format, bit, word, longWord)) : null;
      if (sum == null) {
        sum =
            new Tagged(
                bits[bit],
                read(format.left(), bit + 1, word, longWord),
                read(format.right(), bit + 1, word, longWord));
        if (overlaps) {
          overlapping.put(new Place(format, bit, word, longWord), sum);
        }
      }
      return sum;
    }
  }
}
