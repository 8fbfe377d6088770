package dev.opsis.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The word operators as AND and XOR gates. A word is 32 bit wires, least significant first.
 * Subclass it to replace an operator.
 */
public class WordLowering {
  private static final int BITS = Integer.SIZE;

  protected final Circuit circuit;
  private final Adder adder;

  /** Operators that add their gates to {@code circuit}. */
  public WordLowering(Circuit circuit, Adder adder) {
    this.circuit = circuit;
    this.adder = adder;
  }

  /** The bits of a constant word. */
  public static int[] constant(int value) {
    return IntStream.range(0, BITS).map(i -> (value >>> i) & 1).toArray();
  }

  public int[] mux(int selector, int[] a, int[] b) {
    int[] chosen = new int[a.length];
    Arrays.setAll(chosen, i -> circuit.xor(b[i], circuit.and(selector, circuit.xor(a[i], b[i]))));
    return chosen;
  }

  public int[] add(int[] a, int[] b) {
    return Arrays.copyOf(adder.sum(circuit, a, b, Wires.FALSE), BITS);
  }

  public int[] subtract(int[] a, int[] b) {
    return Arrays.copyOf(adder.sum(circuit, a, flip(b, Wires.TRUE), Wires.TRUE), BITS);
  }

  public int[] multiply(int[] a, int[] b) {
    List<List<Integer>> columns = Adder.emptyColumns(BITS);
    for (int i = 0; i < BITS; i++) {
      for (int j = 0; i + j < BITS; j++) {
        int product = circuit.and(a[i], b[j]);
        if (product != Wires.FALSE) {
          columns.get(i + j).add(product);
        }
      }
    }
    return adder.sum(circuit, columns);
  }

  /** b - a does not borrow, once both are moved to the unsigned range. */
  public int lessOrEqual(int[] a, int[] b) {
    return adder.carries(circuit, biased(b), flip(biased(a), Wires.TRUE), Wires.TRUE)[BITS];
  }

  public int equal(int[] a, int[] b) {
    int[] same = new int[BITS];
    Arrays.setAll(same, i -> Wires.not(circuit.xor(a[i], b[i])));
    return all(same, 0, BITS);
  }

  /** Divides the magnitudes, then restores the sign. */
  public int[] divide(int[] a, int[] b) {
    int[] quotient = divideUnsigned(negateIf(a, a[BITS - 1]), negateIf(b, b[BITS - 1]));
    int[] zero = constant(0);
    return mux(equal(b, zero), zero, negateIf(quotient, circuit.xor(a[BITS - 1], b[BITS - 1])));
  }

  /**
   * Division by a constant of at least 2, as Granlund and Montgomery's multiplication: the quotient
   * is (m·a >> shift), plus 1 when a is negative.
   */
  public int[] divide(int[] a, int divisor) {
    int shift = BITS - 1 + (BITS - Integer.numberOfLeadingZeros(divisor - 1));
    long multiplier = (1L << shift) / divisor + 1;
    List<List<Integer>> columns = Adder.emptyColumns(Long.SIZE);
    long offset = addMultiple(columns, biased(a), multiplier) - (multiplier << (BITS - 1));
    columns.get(shift).add(a[BITS - 1]);
    for (int i = 0; i < Long.SIZE; i++) {
      if ((offset >>> i & 1) == 1) {
        columns.get(i).add(Wires.TRUE);
      }
    }
    int[] product = adder.sum(circuit, columns);
    return IntStream.range(0, BITS).map(i -> product[Math.min(shift + i, Long.SIZE - 1)]).toArray();
  }

  /**
   * Adds a row for each signed digit of the multiplier, which has few that are not 0. A negative
   * row is added as its complement; the result is the constant that corrects for that.
   */
  private long addMultiple(List<List<Integer>> columns, int[] unsigned, long multiplier) {
    long owed = 0;
    for (long rest = multiplier; rest != 0; ) {
      int weight = Long.numberOfTrailingZeros(rest);
      boolean negative = (rest >>> weight & 3) == 3;
      rest += (negative ? 1L : -1L) << weight;
      owed -= negative ? 0xFFFFFFFFL << weight : 0;
      for (int i = 0; i < BITS; i++) {
        columns.get(weight + i).add(negative ? Wires.not(unsigned[i]) : unsigned[i]);
      }
    }
    return owed;
  }

  /** Long division. After n steps the remainder has only n bits, which halves the gates. */
  private int[] divideUnsigned(int[] a, int[] b) {
    int[] complement = flip(b, Wires.TRUE);
    int[] quotient = new int[BITS];
    int[] remainder = new int[0];
    for (int width = 1; width <= BITS; width++) {
      int[] shifted = new int[width];
      shifted[0] = a[BITS - width];
      System.arraycopy(remainder, 0, shifted, 1, width - 1);
      int[] difference = adder.sum(circuit, shifted, Arrays.copyOf(complement, width), Wires.TRUE);
      int fits = circuit.and(difference[width], all(complement, width, BITS));
      quotient[BITS - width] = fits;
      remainder = mux(fits, Arrays.copyOf(difference, width), shifted);
    }
    return quotient;
  }

  private int[] negateIf(int[] a, int condition) {
    return Arrays.copyOf(adder.sum(circuit, flip(a, condition), constant(0), condition), BITS);
  }

  /** The conjunction of a range, split at aligned places so that ranges share their gates. */
  private int all(int[] bits, int from, int to) {
    if (to - from <= 1) {
      return from == to ? Wires.TRUE : bits[from];
    }
    int middle = to - Integer.highestOneBit(to - from - 1);
    return circuit.and(all(bits, from, middle), all(bits, middle, to));
  }

  private int[] flip(int[] a, int condition) {
    return Arrays.stream(a).map(bit -> circuit.xor(bit, condition)).toArray();
  }

  /** a + 2^31, read as unsigned. */
  private static int[] biased(int[] a) {
    int[] biased = a.clone();
    biased[BITS - 1] = Wires.not(a[BITS - 1]);
    return biased;
  }
}
