package dev.opsis.circuit;

import java.util.Arrays;

/** A growing list of {@code int}. */
public final class Ints {
  private int[] items;
  private int size;

  public Ints() {
    this(16);
  }

  public Ints(int capacity) {
    items = new int[Math.max(1, capacity)];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
