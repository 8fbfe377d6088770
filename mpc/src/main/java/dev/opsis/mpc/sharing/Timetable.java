package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Ints;
import dev.opsis.mpc.protocol.Shares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the steps of each batch. A batch is known by its key: the round in which it is ready,
 * above a column for its kind. The greatest key among a step's operands therefore says when it can
 * start.
 */
final class Timetable {
  private final StepCatalogue catalogue;
  private final int columnBits;

  /** The code of each column. Column 0 is for local steps. */
  private final Ints codes = new Ints();

  /** For each code, 1 more than its {@link #offset}, or 0. */
  private int[] offsets = new int[0];

  private int[] sizes = new int[1 << 10];
  private boolean overflowed;

  Timetable(StepCatalogue catalogue, int columns) {
    this.catalogue = catalogue;
    columnBits = Integer.SIZE - Integer.numberOfLeadingZeros(columns - 1);
    offset(StepKind.LOCAL.code());
  }

  /** Whether there were more kinds of step than columns, which makes the table useless. */
  boolean hasOverflowed() {
    return overflowed;
  }

  /** What a step with this code adds to the key of its round. */
  int offset(int code) {
    if (code >= offsets.length) {
      offsets = Arrays.copyOf(offsets, catalogue.size());
    }
    if (offsets[code] == 0) {
      if (codes.size() == 1 << columnBits) {
        overflowed = true;
        return 0;
      }
      offsets[code] = 1 + (catalogue.rounds(code) << columnBits | codes.size());
      codes.add(code);
    }
    return offsets[code] - 1;
  }

  /** Adds a step whose latest operand has the key {@code after}, and returns its own key. */
  int add(int after, int offset) {
    int key = (after & (-1 << columnBits)) + offset;
    if (key >= sizes.length || sizes[key] >= StepKind.WIDEST_COSTLY_BATCH) {
      key = withRoom(key);
    }
    sizes[key]++;
    return key;
  }

  boolean isLocal(int key) {
    return column(key) == 0;
  }

  /** One more than the greatest key. */
  int keys() {
    return sizes.length;
  }

  int size(int key) {
    return sizes[key];
  }

  int code(int key) {
    return codes.get(column(key));
  }

  /**
   * The batches in the order of their rounds, and in each round the local one first.
   *
   * @param firsts receives, by key, the place of each batch's first step
   */
  List<StepBatch> layOut(int[] firsts) {
    Ints used = new Ints();
    for (int key = 0; key < sizes.length; key++) {
      if (sizes[key] > 0) {
        used.add(key);
      }
    }
    long[] order = new long[used.size()];
    for (int i = 0; i < order.length; i++) {
      int key = used.get(i);
      order[i] = Shares.of(key, (key >> columnBits) - catalogue.rounds(code(key)));
    }
    Arrays.sort(order);
    List<StepBatch> batches = new ArrayList<>(order.length);
    int steps = 0;
    for (long entry : order) {
      int key = Shares.low(entry);
      batches.add(
          new StepBatch(Shares.high(entry), code(key), key >> columnBits, steps, sizes[key]));
      firsts[key] = steps;
      steps += sizes[key];
    }
    return batches;
  }

  private int column(int key) {
    return key & ~(-1 << columnBits);
  }

  /** The key of the first batch of this kind, from this one on, that is not full. */
  private int withRoom(int wanted) {
    for (int key = wanted; ; key += 1 << columnBits) {
      if (key >= sizes.length) {
        if (key >= 1 << 29) {
          throw new OutOfMemoryError("a plan has too many rounds");
        }
        sizes = Arrays.copyOf(sizes, 2 * key);
      }
      if (sizes[key] < StepKind.WIDEST_COSTLY_BATCH || !StepKind.of(code(key)).isCostly()) {
        return key;
      }
    }
  }
}
