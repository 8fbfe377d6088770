package dev.opsis.circuit;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The word operators as AND and XOR gates. A word is 32 or 64 bit wires, least significant first.
 * Subclass it to replace an operator.
 */
public class WordLowering {

  protected final Circuit circuit;
  private final Adder adder;

  /** Operators that add their gates to {@code circuit}. */
  public WordLowering(Circuit circuit, Adder adder) {
    this.circuit = circuit;
    this.adder = adder;
  }

  /** The bits of a constant word. */
  public static int[] constant(long value, int bits) {
    return IntStream.range(0, bits).map(i -> (int) (value >>> i) & 1).toArray();
  }

  /** A word cut down to so many bits, or extended to them with its sign. */
  public static int[] resize(int[] a, int bits) {
    return IntStream.range(0, bits).map(i -> a[Math.min(i, a.length - 1)]).toArray();
  }

  public int[] mux(int selector, int[] a, int[] b) {
    int[] chosen = new int[a.length];
    Arrays.setAll(chosen, i -> circuit.xor(b[i], circuit.and(selector, circuit.xor(a[i], b[i]))));
    return chosen;
  }

  public int[] add(int[] a, int[] b) {
    return Arrays.copyOf(adder.sum(circuit, a, b, Wires.FALSE), a.length);
  }

  public int[] subtract(int[] a, int[] b) {
    return Arrays.copyOf(adder.sum(circuit, a, flip(b, Wires.TRUE), Wires.TRUE), a.length);
  }

  public int[] multiply(int[] a, int[] b) {
    boolean square = Arrays.equals(a, b);
    List<List<Integer>> columns = Adder.emptyColumns(a.length);
    for (int i = 0; i < a.length; i++) {
      for (int j = square ? i : 0; i + j < a.length; j++) {
        // In a square the products ai·aj and aj·ai are one bit of twice the weight.
        int weight = i + j + (square && j > i ? 1 : 0);
        int product = circuit.and(a[i], b[j]);
        if (product != Wires.FALSE && weight < a.length) {
          columns.get(weight).add(product);
        }
      }
    }
    return adder.sum(circuit, columns);
  }

  /** b - a does not borrow, once both are moved to the unsigned range. */
  public int lessOrEqual(int[] a, int[] b) {
    return adder.carries(circuit, biased(b), flip(biased(a), Wires.TRUE), Wires.TRUE)[a.length];
  }

  public int equal(int[] a, int[] b) {
    int[] same = new int[a.length];
    Arrays.setAll(same, i -> Wires.not(circuit.xor(a[i], b[i])));
    return all(same, 0, a.length);
  }

  /** Divides the magnitudes, then restores the sign. */
  public int[] divide(int[] a, int[] b) {
    int[] quotient = divideUnsigned(negateIf(a, a[a.length - 1]), negateIf(b, b[a.length - 1]));
    int[] zero = constant(0, a.length);
    return mux(
        equal(b, zero), zero, negateIf(quotient, circuit.xor(a[a.length - 1], b[a.length - 1])));
  }

  /**
   * Division by a constant of at least 2, as Granlund and Montgomery's multiplication: the quotient
   * is (m·a >> shift), plus 1 when a is negative.
   */
  public int[] divide(int[] a, long divisor) {
    int bits = a.length;
    int shift = bits - 1 + (Long.SIZE - Long.numberOfLeadingZeros(divisor - 1));
    BigInteger multiplier = ONE.shiftLeft(shift).divide(BigInteger.valueOf(divisor)).add(ONE);
    List<List<Integer>> columns = Adder.emptyColumns(2 * bits);
    BigInteger offset =
        addMultiple(columns, biased(a), multiplier).subtract(multiplier.shiftLeft(bits - 1));
    columns.get(shift).add(a[bits - 1]);
    for (int i = 0; i < 2 * bits; i++) {
      if (offset.testBit(i)) {
        columns.get(i).add(Wires.TRUE);
      }
    }
    return resize(Arrays.copyOfRange(adder.sum(circuit, columns), shift, 2 * bits), bits);
  }

  /**
   * Adds a row for each signed digit of the multiplier, which has few that are not 0. A negative
   * row is added as its complement; the result is the constant that corrects for that.
   */
  private BigInteger addMultiple(
      List<List<Integer>> columns, int[] unsigned, BigInteger multiplier) {
    BigInteger ones = ONE.shiftLeft(unsigned.length).subtract(ONE);
    BigInteger owed = BigInteger.ZERO;
    for (BigInteger rest = multiplier; rest.signum() != 0; ) {
      int weight = rest.getLowestSetBit();
      boolean negative = rest.testBit(weight + 1);
      rest = negative ? rest.add(ONE.shiftLeft(weight)) : rest.clearBit(weight);
      owed = negative ? owed.subtract(ones.shiftLeft(weight)) : owed;
      for (int i = 0; i < unsigned.length; i++) {
        columns.get(weight + i).add(negative ? Wires.not(unsigned[i]) : unsigned[i]);
      }
    }
    return owed;
  }

  /** Long division. After n steps the remainder has only n bits, which halves the gates. */
  private int[] divideUnsigned(int[] a, int[] b) {
    int[] complement = flip(b, Wires.TRUE);
    int[] quotient = new int[a.length];
    int[] remainder = new int[0];
    for (int width = 1; width <= a.length; width++) {
      int[] shifted = new int[width];
      shifted[0] = a[a.length - width];
      System.arraycopy(remainder, 0, shifted, 1, width - 1);
      int[] difference = adder.sum(circuit, shifted, Arrays.copyOf(complement, width), Wires.TRUE);
      int fits = circuit.and(difference[width], all(complement, width, a.length));
      quotient[a.length - width] = fits;
      remainder = mux(fits, Arrays.copyOf(difference, width), shifted);
    }
    return quotient;
  }

  private int[] negateIf(int[] a, int condition) {
    return Arrays.copyOf(
        adder.sum(circuit, flip(a, condition), constant(0, a.length), condition), a.length);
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

  /** a less the least word, read as unsigned. */
  private static int[] biased(int[] a) {
    int[] biased = a.clone();
    biased[a.length - 1] = Wires.not(a[a.length - 1]);
    return biased;
  }
}
