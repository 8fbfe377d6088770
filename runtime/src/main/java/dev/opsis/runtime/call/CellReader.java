package dev.opsis.runtime.call;

import dev.opsis.circuit.Circuit;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Builds the value on the wires of some {@link Cells}. It passes offsets and allocates no places,
 * since every call's staging runs it on every cell.
 */
final class CellReader {
  private static final int PAIR = -1;

  private final Cells cells;
  private final Circuit circuit;

  /** Overlapping sides meet the same places again, which must not take exponential time. */
  private final Map<Cells.Place, Value> overlapping = new HashMap<>();

  /** The pairs and sums that wait for their right parts: each left part, and a tag or PAIR. */
  private Value[] lefts = new Value[64];

  private int[] tags = new int[64];
  private int waiting;

  CellReader(Cells cells, Circuit circuit) {
    this.cells = cells;
    this.circuit = circuit;
  }

  /** Loops over right parts, in which a list goes on. */
  Value read(Format whole, int firstBit, int firstWord, int firstLong) {
    int outer = waiting;
    Format format = whole;
    int bit = firstBit;
    int word = firstWord;
    int longWord = firstLong;
    for (; format.cells() > 0; format = format.right()) {
      if (format.former == Format.Former.PRODUCT) {
        Format left = format.left();
        push(read(left, bit, word, longWord), PAIR);
        bit += (int) left.bits;
        word += (int) left.words;
        longWord += (int) left.longs;
      } else if (format.former == Format.Former.SUM && format.left().cells() == 0) {
        push(Zero.VALUE, cells.bits[bit++]);
      } else {
        break;
      }
    }
    Value value = last(format, bit, word, longWord);
    while (waiting > outer) {
      Value left = lefts[--waiting];
      value =
          tags[waiting] == PAIR ? new Tuple(left, value) : new Tagged(tags[waiting], left, value);
    }
    return value;
  }

  private Value last(Format format, int bit, int word, int longWord) {
    return switch (format.former) {
      case UNIT, PRODUCT -> Zero.VALUE;
      case BOOL -> Bit.of(cells.bits[bit]);
      case INT -> Word.of(circuit, cells.words[word]);
      case LONG -> Word.of(circuit, (int) cells.longs[longWord]);
      case SUM ->
          format.right().cells() == 0
              ? sum(format, bit, word, longWord)
              : overlap(format, bit, word, longWord);
    };
  }

  private Value overlap(Format format, int bit, int word, int longWord) {
    Cells.Place place = new Cells.Place(format, bit, word, longWord);
    Value sum = overlapping.get(place);
    if (sum == null) {
      sum = sum(format, bit, word, longWord);
      overlapping.put(place, sum);
    }
    return sum;
  }

  private Value sum(Format format, int bit, int word, int longWord) {
    return new Tagged(
        cells.bits[bit],
        read(format.left(), bit + 1, word, longWord),
        read(format.right(), bit + 1, word, longWord));
  }

  private void push(Value left, int tag) {
    if (waiting == tags.length) {
      lefts = Arrays.copyOf(lefts, 2 * waiting);
      tags = Arrays.copyOf(tags, 2 * waiting);
    }
    lefts[waiting] = left;
    tags[waiting++] = tag;
  }
}
