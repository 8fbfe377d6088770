package dev.opsis.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bit-level operators, with both adders and widths. On constant bits they fold to their
 * results.
 */
@ParameterizedClass
@CsvSource({"RIPPLE, INT", "PREFIX, INT", "RIPPLE, LONG", "PREFIX, LONG"})
class WordLoweringTest {
  private final Width width;
  private final WordLowering lowering;
  private final LongFunction<int[]> word;

  WordLoweringTest(Adder adder, Width width) {
    this.width = width;
    lowering = new WordLowering(new Circuit(), adder);
    word = value -> WordLowering.constant(value, width.bits());
  }

  @Test
  void operatorsOnAllPairsOfBoundaries() {
    long half = 1L << (width.bits() / 2);
    long[] boundaries = {
      width.least(),
      width.least() + 1,
      -half,
      -7,
      -2,
      -1,
      0,
      1,
      2,
      3,
      100,
      half - 1,
      width.least() / -2,
      width.greatest()
    };
    for (long a : boundaries) {
      for (long b : boundaries) {
        int[] x = word.apply(a);
        int[] y = word.apply(b);
        assertThat(lowering.add(x, y)).isEqualTo(word.apply(a + b));
        assertThat(lowering.subtract(x, y)).isEqualTo(word.apply(a - b));
        assertThat(lowering.multiply(x, y)).isEqualTo(word.apply(a * b));
        assertThat(lowering.divide(x, y)).isEqualTo(word.apply(b == 0 ? 0 : a / b));
        assertThat(lowering.lessOrEqual(x, y)).isEqualTo(Wires.bit(a <= b));
        assertThat(lowering.equal(x, y)).isEqualTo(Wires.bit(a == b));
      }
    }
  }

  /**
   * A wrong multiplier shows first around the multiples of the divisor that are farthest from 0.
   */
  @Test
  void divisionByAConstant() {
    Random random = new Random(1);
    LongStream powers =
        LongStream.range(2, width.bits())
            .flatMap(n -> LongStream.of((1L << n) - 1, 1L << n, (1L << n) + 1));
    LongStream others =
        IntStream.range(0, 100)
            .asLongStream()
            .flatMap(
                n -> LongStream.of(n, (random.nextLong() & width.greatest()) >> n % width.bits()));
    for (long divisor :
        LongStream.concat(powers, others).map(width::wrap).filter(d -> d >= 2).toArray()) {
      long last = width.greatest() / divisor * divisor;
      for (long a :
          new long[] {last, last - 1, -last, 1 - last, -1, 0, width.least(), width.greatest()}) {
        assertThat(lowering.divide(word.apply(a), divisor))
            .as("%d / %d", a, divisor)
            .isEqualTo(word.apply(a / divisor));
      }
    }
  }
}
