package dev.opsis.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Sums of bit vectors, least significant bit first. Only AND gates count as cost. */
public enum Adder {
  /** One AND for each bit, one after another. */
  RIPPLE {
    @Override
    int[] carries(Circuit c, int[] a, int[] b, int carryIn) {
      int[] carries = new int[a.length + 1];
      carries[0] = carryIn;
      for (int i = 0; i < a.length; i++) {
        carries[i + 1] = majority(c, a[i], b[i], carries[i]);
      }
      return carries;
    }
  },

  /**
   * Sklansky's prefix network: logarithmic depth, for two to four times the gates. A run of bits
   * either passes a carry on or decides it. Both ANDs that join two runs ask whether the upper one
   * passes, so a protocol may pay for them as one.
   */
  PREFIX {
    @Override
    int[] carries(Circuit c, int[] a, int[] b, int carryIn) {
      int[] passes = new int[a.length + 1];
      int[] decided = new int[a.length + 1];
      decided[0] = carryIn;
      for (int i = 0; i < a.length; i++) {
        passes[i + 1] = c.xor(a[i], b[i]);
        decided[i + 1] = a[i];
      }
      for (int span = 1; span <= a.length; span *= 2) {
        for (int i = span; i <= a.length; i = (i + 1) | span) {
          int below = (i & -span) - 1;
          decided[i] = c.xor(decided[i], c.and(passes[i], c.xor(decided[i], decided[below])));
          passes[i] = c.and(passes[i], passes[below]);
        }
      }
      return decided;
    }
  };

  /** The carry into each bit, then the carry out. */
  abstract int[] carries(Circuit c, int[] a, int[] b, int carryIn);

  /** a + b + carryIn, with the carry out as one more bit. */
  int[] sum(Circuit c, int[] a, int[] b, int carryIn) {
    int[] sum = carries(c, a, b, carryIn);
    for (int i = 0; i < a.length; i++) {
      sum[i] = c.xor(sum[i], c.xor(a[i], b[i]));
    }
    return sum;
  }

  /** The sum of bits, each with the weight of its column, in as many bits as there are columns. */
  int[] sum(Circuit c, List<List<Integer>> columns) {
    List<List<Integer>> rest = columns;
    while (rest.stream().anyMatch(column -> column.size() > 2)) {
      rest = compress(c, rest);
    }
    return Arrays.copyOf(sum(c, row(rest, 0), row(rest, 1), Wires.FALSE), columns.size());
  }

  static List<List<Integer>> emptyColumns(int width) {
    return Stream.<List<Integer>>generate(ArrayList::new).limit(width).toList();
  }

  /** One layer of full adders, which turns three bits of a column into two. */
  private static List<List<Integer>> compress(Circuit c, List<List<Integer>> columns) {
    List<List<Integer>> next = emptyColumns(columns.size() + 1);
    for (int weight = 0; weight < columns.size(); weight++) {
      List<Integer> column = columns.get(weight);
      int i = 0;
      for (; i + 3 <= column.size(); i += 3) {
        int x = column.get(i);
        int y = column.get(i + 1);
        int z = column.get(i + 2);
        next.get(weight).add(c.xor(c.xor(x, y), z));
        next.get(weight + 1).add(majority(c, x, y, z));
      }
      next.get(weight).addAll(column.subList(i, column.size()));
    }
    return next.subList(0, columns.size());
  }

  private static int[] row(List<List<Integer>> columns, int index) {
    return columns.stream()
        .mapToInt(column -> index < column.size() ? column.get(index) : Wires.FALSE)
        .toArray();
  }

  private static int majority(Circuit c, int x, int y, int z) {
    return c.xor(z, c.and(c.xor(x, z), c.xor(y, z)));
  }
}
