package dev.opsis.runtime.call;

import com.google.common.primitives.Ints;
import dev.opsis.circuit.Circuit;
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

  Cells(Format format) {
    bits = new int[Math.toIntExact(format.bits)];
    words = new int[Math.toIntExact(format.words)];
  }

  /** A part of a value, with the bit and the word at which it starts. */
  record Place(Format format, int bit, int word) {
    Place left() {
      return new Place(format.left(), format.former == Format.Former.SUM ? bit + 1 : bit, word);
    }

    Place right() {
      Format left = format.left();
      return format.former == Format.Former.SUM
          ? new Place(format.right(), bit + 1, word)
          : new Place(format.right(), bit + (int) left.bits, word + (int) left.words);
    }
  }

  /** New input wires. */
  static Cells inputs(Format format, Circuit circuit) {
    Cells cells = new Cells(format);
    Arrays.setAll(cells.bits, i -> circuit.inputBit());
    Arrays.setAll(cells.words, i -> circuit.inputWord());
    return cells;
  }

  /** The cells of a value that is known in full. Its padding is 0. */
  static Cells of(Value known, Format format) {
    return new Cells(format).write(known, new Place(format, 0, 0));
  }

  /** The value on these wires. */
  Value read(Format format, Circuit circuit) {
    return new Reader(circuit).read(format, 0, 0);
  }

  /** All the bits, then all the words. */
  int[] joined() {
    return Ints.concat(bits, words);
  }

  private Cells write(Value known, Place at) {
    Value value = Hole.close(known);
    return switch (value.form()) {
      case ZERO -> this;
      case INT -> {
        words[at.word()] = ((Int) value).value;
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

    Value read(Format format, int bit, int word) {
      if (format.cells() == 0) {
        return Zero.VALUE;
      } else if (format.former == Format.Former.SUM) {
        return sum(format, bit, word);
      } else if (format.former == Format.Former.PRODUCT) {
        Format left = format.left();
        return new Tuple(
            read(left, bit, word),
            read(format.right(), bit + (int) left.bits, word + (int) left.words));
      }
      return format.former == Format.Former.BOOL
          ? Bit.of(bits[bit])
          : Word.of(circuit, words[word]);
    }

    private Value sum(Format format, int bit, int word) {
      boolean overlaps = format.left().cells() > 0 && format.right().cells() > 0;
      Value sum = overlaps ? overlapping.get(new Place(format, bit, word)) : null;
      if (sum == null) {
        sum =
            new Tagged(
                bits[bit], read(format.left(), bit + 1, word), read(format.right(), bit + 1, word));
        if (overlaps) {
          overlapping.put(new Place(format, bit, word), sum);
        }
      }
      return sum;
    }
  }
}
