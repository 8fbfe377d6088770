package dev.opsis.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bit-level operators, with both adders. On constant bits they fold to their results. */
class WordLoweringTest {
  private static final int[] BOUNDARIES = {
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1,
    -65_536,
    -7,
    -2,
    -1,
    0,
    1,
    2,
    3,
    100,
    65_535,
    1 << 30,
    Integer.MAX_VALUE
  };

  @ParameterizedTest
  @EnumSource
  void operatorsOnAllPairsOfBoundaries(Adder adder) {
    WordLowering lowering = new WordLowering(new Circuit(), adder);
    for (int a : BOUNDARIES) {
      for (int b : BOUNDARIES) {
        int[] x = WordLowering.constant(a);
        int[] y = WordLowering.constant(b);
        assertThat(lowering.add(x, y)).isEqualTo(WordLowering.constant(a + b));
        assertThat(lowering.subtract(x, y)).isEqualTo(WordLowering.constant(a - b));
        assertThat(lowering.multiply(x, y)).isEqualTo(WordLowering.constant(a * b));
        assertThat(lowering.divide(x, y)).isEqualTo(WordLowering.constant(b == 0 ? 0 : a / b));
        assertThat(lowering.lessOrEqual(x, y)).isEqualTo(Wires.bit(a <= b));
        assertThat(lowering.equal(x, y)).isEqualTo(Wires.bit(a == b));
      }
    }
  }

  /**
   * A wrong multiplier shows first around the multiples of the divisor that are farthest from 0.
   */
  @ParameterizedTest
  @EnumSource
  void divisionByAConstant(Adder adder) {
    WordLowering lowering = new WordLowering(new Circuit(), adder);
    Random random = new Random(1);
    IntStream powers =
        IntStream.range(2, 32).flatMap(n -> IntStream.of((1 << n) - 1, 1 << n, (1 << n) + 1));
    IntStream others =
        IntStream.range(0, 100).flatMap(n -> IntStream.of(n, random.nextInt() >>> n));
    for (int divisor : IntStream.concat(powers, others).filter(d -> d >= 2).toArray()) {
      int last = Integer.MAX_VALUE / divisor * divisor;
      for (int a :
          new int[] {
            last, last - 1, -last, 1 - last, -1, 0, Integer.MIN_VALUE, Integer.MAX_VALUE
          }) {
        assertThat(lowering.divide(WordLowering.constant(a), divisor))
            .as("%d / %d", a, divisor)
            .isEqualTo(WordLowering.constant(a / divisor));
      }
    }
  }
}
