package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The results of calls of one procedure.
 *
 * <p>Most calls never repeat, and to keep them would keep every value that staging ever made. So a
 * memo that may forget starts again when it is full, and has to earn more room: much with each hit,
 * and a little with each miss. Once it has room for every distinct call it forgets nothing, so
 * there are at most about {@link #MISSES_PER_ENTRY} misses for each, whatever their order.
 *
 * <p>Until such a memo has had a hit, it keeps only a sample of the calls after its first few. If
 * calls repeat at all, some of the sample soon do.
 */
final class CallMemo {
  static final int MISSES_PER_ENTRY = 64;
  private static final int ENTRIES_PER_HIT = 16;
  private static final int FREE_ENTRIES = 32;
  private static final int FIRST_CREDIT = FREE_ENTRIES * MISSES_PER_ENTRY;
  private static final int SAMPLED_ONE_IN = 16;
  private static final int FIRST_CAPACITY = 4;

  private final int width;
  private final boolean forgets;

  /** The arguments and then the result of each call, in the order of their returns. */
  private Value[] rows;

  /** An open hash table. An entry is a hash, above 1 more than the place of its row. */
  private long[] index = new long[2 * FIRST_CAPACITY];

  private int size;
  private boolean keepsAll;

  /** The room that it has earned, in misses. */
  private long credit = FIRST_CREDIT;

  /** A memo for calls that are told apart by their first {@code width} arguments. */
  CallMemo(int width, boolean forgets) {
    this.width = width;
    this.forgets = forgets;
    keepsAll = !forgets;
    rows = new Value[FIRST_CAPACITY * (width + 1)];
  }

  @Nullable Value get(int hash, Value[] arguments) {
    int mask = index.length - 1;
    for (int at = home(hash); index[at] != 0; at = (at + 1) & mask) {
      int row = (int) index[at] - 1;
      if ((int) (index[at] >>> Integer.SIZE) == hash && matches(row, arguments)) {
        credit += ENTRIES_PER_HIT * MISSES_PER_ENTRY;
        keepsAll = true;
        return rows[row + width];
      }
    }
    return null;
  }

  /** The hash of some arguments and one more. */
  static int hash(int earlier, Value argument) {
    return Value.mix(earlier, argument.hashCode());
  }

  /** False only if {@link #get} would find nothing. */
  boolean mayHave(int hash) {
    int mask = index.length - 1;
    for (int at = home(hash); index[at] != 0; at = (at + 1) & mask) {
      if ((int) (index[at] >>> Integer.SIZE) == hash) {
        return true;
      }
    }
    return false;
  }

  /** Counts a call that has run, and says whether to {@link #add} it. */
  boolean wantsNext() {
    return ++credit % SAMPLED_ONE_IN == 0 || keepsAll || credit <= FIRST_CREDIT + FREE_ENTRIES;
  }

  void add(int hash, Value[] arguments, Value result) {
    if (2 * size == index.length) {
      makeRoom();
    }
    int row = size++ * (width + 1);
    for (int i = 0; i < width; i++) {
      rows[row + i] = arguments[i];
    }
    rows[row + width] = result;
    insert((long) hash << Integer.SIZE | (row + 1));
  }

  private boolean matches(int row, Value[] arguments) {
    for (int i = 0; i < width; i++) {
      if (!rows[row + i].equals(arguments[i])) {
        return false;
      }
    }
    return true;
  }

  private void makeRoom() {
    if (forgets && credit / MISSES_PER_ENTRY <= size) {
      Arrays.fill(index, 0);
      size = 0;
      return;
    }
    long[] old = index;
    index = new long[2 * old.length];
    rows = Arrays.copyOf(rows, Math.multiplyExact(2, rows.length));
    for (long entry : old) {
      if (entry != 0) {
        insert(entry);
      }
    }
  }

  private void insert(long entry) {
    int at = home((int) (entry >>> Integer.SIZE));
    while (index[at] != 0) {
      at = (at + 1) & (index.length - 1);
    }
    index[at] = entry;
  }

  /** The lowest bit of a hash is the same throughout one memo. */
  private int home(int hash) {
    return (hash >>> 1) & (index.length - 1);
  }
}
