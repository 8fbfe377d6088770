package dev.opsis.staging;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbers distinct items from 0. Unlike a map, it has no object for the collector to copy for each.
 */
final class Numbering<T> {
  private final List<T> items = new ArrayList<>();

  /** An open hash table. An entry is a hash, above 1 more than the number. */
  private long[] index = new long[16];

  int size() {
    return items.size();
  }

  T get(int number) {
    return items.get(number);
  }

  /** The number of an item, which is the next one if it is new. */
  int number(T item) {
    int hash = item.hashCode();
    int at = home(hash);
    for (; index[at] != 0; at = (at + 1) & (index.length - 1)) {
      int number = (int) index[at] - 1;
      if ((int) (index[at] >>> Integer.SIZE) == hash && items.get(number).equals(item)) {
        return number;
      }
    }
    items.add(item);
    index[at] = (long) hash << Integer.SIZE | items.size();
    if (2 * items.size() > index.length) {
      grow();
    }
    return items.size() - 1;
  }

  private void grow() {
    long[] old = index;
    index = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int at = home((int) (entry >>> Integer.SIZE));
        while (index[at] != 0) {
          at = (at + 1) & (index.length - 1);
        }
        index[at] = entry;
      }
    }
  }

  /** The hash of a bit or a word is its wire, so neighbouring wires stay in the cache together. */
  private int home(int hash) {
    return hash & (index.length - 1);
  }
}
