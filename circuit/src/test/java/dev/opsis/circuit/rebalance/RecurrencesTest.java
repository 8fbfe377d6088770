package dev.opsis.circuit.rebalance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Random folds, left and right, over lists of secret length, on values that tie and wrap. */
class RecurrencesTest {
  private static final int FOLDS = Integer.getInteger("folds", 24);

  @Test
  void aFoldWhosePartsAreAssociativeInTurnBecomesShallow() {
    for (int seed = 0; seed < FOLDS; seed++) {
      assertShallowAndExact(new Unrolled(seed, 200, true, RandomStep::inParts));
    }
  }

  @Test
  void soDoesARankingHoweverItsTestsAreNested() {
    for (int seed = 0; seed < FOLDS / 2; seed++) {
      assertShallowAndExact(new Unrolled(seed, 200, true, RandomStep::ranking));
    }
  }

  @Test
  void aSumThatIsHeldInARangeLosesMostOfItsDepthAndStillWraps() {
    for (int seed = 0; seed < FOLDS / 2; seed++) {
      Unrolled fold = new Unrolled(seed, 250, true, RandomStep::heldSum);
      int[] shallow = fold.rebuilt();
      fold.assertSameValues(shallow);
      assertThat(fold.depth(shallow)).as("seed %d", seed).isLessThan(fold.depth(fold.roots) / 3);
    }
  }

  /** It starts from any state, so an invariant that a ranking needs may well be false. */
  @Test
  void noFoldChangesItsValue() {
    int rebuilt = 0;
    for (int seed = 0; seed < 10 * FOLDS; seed++) {
      int depth = 1 + seed % 3;
      Unrolled fold =
          new Unrolled(
              seed, 24, false, seed % 7 == 0 ? RandomStep::ranking : s -> s.anything(depth));
      int[] shallow = fold.rebuilt();
      fold.assertSameValues(shallow);
      rebuilt += fold.depth(shallow) < fold.depth(fold.roots) ? 1 : 0;
    }
    assertThat(rebuilt).isGreaterThan(3 * FOLDS);
  }

  @Test
  void aKeyThatEachStepComputesAgainBecomesAPart() {
    for (int seed = 0; seed < FOLDS; seed++) {
      Unrolled fold = new Unrolled(seed, 200, true, RandomStep::byKey);
      int[] shallow = fold.rebuilt(fold.byCofactors());
      fold.assertSameValues(shallow);
      assertThat(fold.depth(shallow)).as("seed %d", seed).isLessThan(400);
    }
  }

  @Test
  void cofactorsChangeNoValue() {
    int moved = 0;
    for (int seed = 0; seed < 40 * FOLDS; seed++) {
      int depth = 1 + seed % 3;
      Unrolled fold = new Unrolled(seed, 12, false, step -> step.anything(depth));
      int[] wires = fold.byCofactors();
      fold.assertSameValues(wires);
      fold.assertSameValues(fold.rebuilt(wires));
      moved += Arrays.equals(wires, fold.roots) ? 0 : 1;
    }
    assertThat(moved).isGreaterThan(5 * FOLDS);
  }

  private static void assertShallowAndExact(Unrolled fold) {
    int[] shallow = fold.rebuilt();
    fold.assertSameValues(shallow);
    assertThat(fold.depth(shallow))
        .as("seed %d", fold.seed)
        .isLessThan(40 + 200 * fold.roots.length);
  }

  private static final class Unrolled {
    final Circuit circuit = new Circuit();
    final int seed;
    final int[] roots;
    private final Random random;
    private final Width width;

    Unrolled(int seed, int length, boolean evenStart, Function<RandomStep, int[]> step) {
      this.seed = seed;
      random = new Random(seed * 0xC2B2AE3D27D4EB4FL);
      width = random.nextInt(4) == 0 ? Width.LONG : Width.INT;
      boolean smallElements = random.nextInt(3) == 0;
      boolean left = random.nextBoolean();
      int[][] states = new int[length + 1][];
      states[0] = new int[1 + random.nextInt(3)];
      int first = start();
      Arrays.setAll(states[0], part -> evenStart || seed % 2 == 0 ? first : start());
      for (int i = 0; i < length; i++) {
        int x = smallElements ? smallInput() : circuit.input(width);
        states[i + 1] = step.apply(new RandomStep(circuit, seed, states[i], x));
        states[i + 1] = left ? states[i + 1] : unlessEnded(states[0], states[i + 1]);
      }
      int[] result = states[length];
      for (int i = length - 1; left && i >= 0; i--) {
        result = unlessEnded(states[i], result);
      }
      roots = result;
    }

    int[] rebuilt() {
      return rebuilt(roots);
    }

    int[] rebuilt(int[] wires) {
      Depths depths = new Depths(circuit, wires, gate -> false);
      return PartBuilder.rebuild(depths, new Recurrences(depths), wires);
    }

    int[] byCofactors() {
      return Cofactors.rewrite(new Depths(circuit, roots, gate -> false), roots, gate -> false);
    }

    int depth(int[] wires) {
      return new Depths(circuit, wires, gate -> false).deepest(wires);
    }

    void assertSameValues(int[] wires) {
      for (int trial = 0; trial < 6; trial++) {
        long[] values = evaluate(trial);
        for (int i = 0; i < wires.length; i++) {
          assertThat(values[wires[i]]).as("seed %d", seed).isEqualTo(values[roots[i]]);
        }
      }
    }

    private int start() {
      return random.nextInt(3) == 0
          ? circuit.input(width)
          : circuit.constant(width, random.nextInt(3) - 1);
    }

    /** Sums of these cannot wrap, so they may mix with minima and maxima. */
    private int smallInput() {
      if (width == Width.LONG) {
        return circuit.widen(circuit.inputWord());
      }
      int sign = circuit.lessOrEqual(circuit.inputWord(), circuit.constant(0));
      return circuit.mux(sign, circuit.constant(-2), circuit.constant(3));
    }

    private int[] unlessEnded(int[] ended, int[] otherwise) {
      int tag = circuit.inputBit();
      int[] state = new int[ended.length];
      Arrays.setAll(state, part -> circuit.mux(tag, ended[part], otherwise[part]));
      return state;
    }

    /** The value of each wire. Few tags end the list, and odd trials have extreme words. */
    private long[] evaluate(int trial) {
      long[] values = new long[Wires.of(circuit.size())];
      for (int gate = 0; gate < circuit.size(); gate++) {
        Width own = circuit.width(Wires.of(gate));
        Op op = circuit.op(gate);
        long a = op.operands() > 0 ? values[circuit.operand(gate, 0)] : 0;
        long b = op.operands() > 1 ? values[circuit.operand(gate, 1)] : 0;
        long value =
            switch (op) {
              case FALSE, CONSTANT -> circuit.valueOf(Wires.of(gate));
              case INPUT_BIT -> trial > 3 && random.nextInt(30) == 0 ? 1 : 0;
              case INPUT_WORD ->
                  random.nextInt(3 + 4 * trial)
                      - 2 * trial
                      + (trial % 2 == 1 && random.nextInt(3) == 0 ? own.greatest() : 0);
              case AND -> a & b;
              case XOR -> a ^ b;
              case MUX_BIT, MUX_WORD -> values[circuit.operand(gate, 2)] == 1 ? a : b;
              case ADD -> a + b;
              case SUB -> a - b;
              case MUL -> a * b;
              case DIV -> b == 0 ? 0 : a / b;
              case LE -> a <= b ? 1 : 0;
              case EQ -> a == b ? 1 : 0;
              case WIDEN, NARROW -> a;
            };
        values[Wires.of(gate)] = own.wrap(value);
        values[Wires.not(Wires.of(gate))] = own.wrap(value) ^ 1;
      }
      return values;
    }
  }
}
