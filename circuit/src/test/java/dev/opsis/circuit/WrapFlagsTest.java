package dev.opsis.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The flags of random circuits, against unbounded integers. */
class WrapFlagsTest {
  private final Random random = new Random(1);

  /** A wire, its unbounded value, and whether a wrap lies on the way to it. */
  private record Ideal(int wire, BigInteger value, boolean wrapped) {}

  @ParameterizedTest
  @EnumSource(names = {"INT", "LONG"})
  void aClearFlagMeansTheExactValueAndOnlyAWrapSetsOne(Width width) {
    int set = 0;
    int clear = 0;
    for (int i = 0; i < 4000; i++) {
      CheckedCircuit circuit = new CheckedCircuit();
      Map<Integer, Long> inputs = new HashMap<>();
      List<Ideal> words = new ArrayList<>();
      for (int j = 0; j < 5; j++) {
        long value = number(width);
        int wire = j < 2 ? circuit.input(width) : circuit.constant(width, value);
        inputs.put(wire, value);
        words.add(new Ideal(wire, BigInteger.valueOf(value), false));
      }
      for (int j = 0; j < 8; j++) {
        words.add(gate(circuit, width, words));
      }
      int[] flags = new WrapFlags(circuit).of(words.stream().mapToInt(Ideal::wire).toArray());
      Circuit values = new Circuit();
      IntUnaryOperator run =
          Copy.of(circuit, values, gate -> true, wire -> values.constant(width, inputs.get(wire)));
      for (int j = 0; j < flags.length; j++) {
        Ideal word = words.get(j);
        if (run.applyAsInt(flags[j]) == Wires.TRUE) {
          assertThat(word.wrapped).as("circuit %d, word %d", i, j).isTrue();
          set++;
        } else {
          assertThat(BigInteger.valueOf(values.valueOf(run.applyAsInt(word.wire))))
              .as("circuit %d, word %d", i, j)
              .isEqualTo(word.value);
          clear++;
        }
      }
    }
    assertThat(Math.min(set, clear)).isGreaterThan(4000);
  }

  @ParameterizedTest
  @EnumSource(names = {"INT", "LONG"})
  void aCounterNeedsNoTest(Width width) {
    CheckedCircuit circuit = new CheckedCircuit();
    int count = circuit.constant(width, 0);
    for (int i = 0; i < 100; i++) {
      count =
          circuit.mux(circuit.inputBit(), circuit.add(count, circuit.constant(width, 1)), count);
    }
    assertThat(new WrapFlags(circuit).any(new int[] {count})).isEqualTo(Wires.FALSE);
  }

  private Ideal gate(Circuit c, Width width, List<Ideal> words) {
    Ideal a = words.get(words.size() - 1 - random.nextInt(random.nextBoolean() ? 2 : words.size()));
    Ideal b = words.get(random.nextInt(words.size()));
    Ideal other = words.get(random.nextInt(words.size()));
    boolean wrapped = a.wrapped || b.wrapped;
    int order = a.value.compareTo(b.value);
    return switch (random.nextInt(9)) {
      case 0, 1 -> result(c.add(a.wire, b.wire), a.value.add(b.value), wrapped, width);
      case 2, 3 -> result(c.subtract(a.wire, b.wire), a.value.subtract(b.value), wrapped, width);
      case 4 -> result(c.multiply(a.wire, b.wire), a.value.multiply(b.value), wrapped, width);
      case 5 ->
          result(
              c.divide(a.wire, b.wire),
              b.value.signum() == 0 ? b.value : a.value.divide(b.value),
              wrapped,
              width);
      case 6 -> choice(c, c.lessOrEqual(a.wire, b.wire), order <= 0, wrapped, other, words.get(0));
      case 7 -> choice(c, c.equal(a.wire, b.wire), order == 0, wrapped, other, words.get(1));
      default ->
          result(
              width == Width.INT ? c.narrow(c.widen(a.wire)) : c.widen(c.narrow(a.wire)),
              a.value,
              a.wrapped,
              Width.INT);
    };
  }

  private static Ideal choice(
      Circuit c, int test, boolean holds, boolean wrapped, Ideal a, Ideal b) {
    Ideal chosen = holds ? a : b;
    return new Ideal(c.mux(test, a.wire, b.wire), chosen.value, wrapped || chosen.wrapped);
  }

  private static Ideal result(int wire, BigInteger value, boolean wrapped, Width width) {
    return new Ideal(wire, value, wrapped || value.bitLength() >= width.bits());
  }

  private long number(Width width) {
    long[] centres = {
      0,
      0,
      width.least(),
      width.greatest(),
      width.least() / 2,
      1L << (width.bits() / 2),
      (long) Math.sqrt((double) width.greatest()),
      random.nextLong()
    };
    return width.wrap(centres[random.nextInt(centres.length)] + random.nextInt(5) - 2);
  }
}
