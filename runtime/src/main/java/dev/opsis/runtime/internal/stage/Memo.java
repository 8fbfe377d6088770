package dev.opsis.runtime.internal.stage;

import dev.opsis.runtime.internal.value.Closure;
import dev.opsis.runtime.internal.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The results of calls. The hash table holds numbers only, which the collector need not scan. */
final class Memo {
  /** For each entry: its hash, and 1 more than its place in {@link #entries}. */
  private int[] table = new int[128];

  /** A call and then its result. */
  private Value[] entries = new Value[64];

  private int size;

  @Nullable Value get(Closure call) {
    int hash = call.hashCode();
    int mask = table.length - 2;
    for (int at = hash & mask; table[at + 1] != 0; at = (at + 2) & mask) {
      if (table[at] == hash && entries[table[at + 1] - 1].equals(call)) {
        return entries[table[at + 1]];
      }
    }
    return null;
  }

  void put(Closure call, Value result) {
    if (size == entries.length) {
      grow();
    }
    entries[size] = call;
    entries[size + 1] = result;
    insert(call.hashCode(), size + 1);
    size += 2;
  }

  private void insert(int hash, int place) {
    int mask = table.length - 2;
    int at = hash & mask;
    while (table[at + 1] != 0) {
      at = (at + 2) & mask;
    }
    table[at] = hash;
    table[at + 1] = place;
  }

  private void grow() {
    entries = Arrays.copyOf(entries, 2 * entries.length);
    int[] old = table;
    table = new int[2 * old.length];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        insert(old[at], old[at + 1]);
      }
    }
  }
}
