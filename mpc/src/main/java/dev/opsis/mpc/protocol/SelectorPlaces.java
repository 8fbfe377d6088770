package dev.opsis.mpc.protocol;

import dev.opsis.circuit.Ints;
import java.util.Arrays;

/** Gives each name of a live selector a small number, and uses a forgotten one's number again. */
final class SelectorPlaces {
  private static final int PAGE = 1 << 10;
  private static final int[] ABSENT = {};

  /** For each name, 1 more than its place, or 0. */
  private int[][] pages = new int[0][];

  private final Ints free = new Ints();
  private int limit;

  /** One more than the highest place so far. */
  int limit() {
    return limit;
  }

  /** The place of a name, or -1. */
  int find(int name) {
    int[] page = page(name);
    return page.length == 0 ? -1 : page[name % PAGE] - 1;
  }

  int add(int name) {
    int known = pages.length;
    if (name / PAGE >= known) {
      pages = Arrays.copyOf(pages, 2 * (name / PAGE) + 1);
      Arrays.fill(pages, known, pages.length, ABSENT);
    }
    if (page(name).length == 0) {
      pages[name / PAGE] = new int[PAGE];
    }
    int place = free.size() > 0 ? free.removeLast() : limit++;
    page(name)[name % PAGE] = place + 1;
    return place;
  }

  /** Forgets the names of each whole page in this range. */
  void remove(int first, int count) {
    int end = Math.min(pages.length, (first + count) / PAGE);
    for (int page = (first + PAGE - 1) / PAGE; page < end; page++) {
      for (int entry : pages[page]) {
        if (entry != 0) {
          free.add(entry - 1);
        }
      }
      pages[page] = ABSENT;
    }
  }

  void clear() {
    pages = new int[0][];
    free.clear();
    limit = 0;
  }

  private int[] page(int name) {
    return name / PAGE < pages.length ? pages[name / PAGE] : ABSENT;
  }
}
