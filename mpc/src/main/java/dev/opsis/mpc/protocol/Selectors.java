package dev.opsis.mpc.protocol;

import java.util.Arrays;

/** The bits that select the words of a batch, as runs of neighbours with one selector. */
public final class Selectors {
  private int[] names = new int[2];
  private long[] bits = new long[2];

  /** The first word of each run, and then the number of words. */
  private int[] starts = new int[3];

  private int runs;

  /**
   * Adds a run. Within one circuit, equal names promise equal bits, so that a selector is paid for
   * once however many words it selects.
   *
   * @param end one more than the place of its last word
   */
  public void add(int name, long bit, int end) {
    if (runs == names.length) {
      names = Arrays.copyOf(names, 4 * runs);
      bits = Arrays.copyOf(bits, names.length);
      starts = Arrays.copyOf(starts, names.length + 1);
    }
    names[runs] = name;
    bits[runs++] = bit;
    starts[runs] = end;
  }

  int runs() {
    return runs;
  }

  int name(int run) {
    return names[run];
  }

  /** A share. */
  long bit(int run) {
    return bits[run];
  }

  int start(int run) {
    return starts[run];
  }

  int end(int run) {
    return starts[run + 1];
  }

  /** The share of the bit for each word. */
  long[] byWord() {
    long[] each = new long[starts[runs]];
    for (int run = 0; run < runs; run++) {
      Arrays.fill(each, start(run), end(run), bits[run]);
    }
    return each;
  }
}
