package dev.opsis.mpc.sharing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.SeededRandom;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.CircuitBackend.Job;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.protocol.Gmw;
import dev.opsis.mpc.protocol.Plain;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Rep3;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a large plan does: it releases shares, splits batches, and has many kinds of step. */
class LargePlansTest {
  private static final int WORDS = 700;
  private static final int LAYERS = 14;

  /** A circuit whose inputs are all party 0's, with the value of each word beside it. */
  private static final class KnownWords {
    final Circuit circuit = new Circuit();
    final Map<Integer, Long> values = new HashMap<>();
    final int[] inputs;
    private final Width width;
    private final Random random;

    KnownWords(Width width, int words, long seed) {
      this.width = width;
      random = new Random(seed);
      inputs = new int[words];
      Arrays.setAll(inputs, i -> known(circuit.input(width), random.nextLong()));
    }

    int known(int wire, long value) {
      values.put(wire, width.wrap(value));
      return wire;
    }

    long value(int wire) {
      return requireNonNull(values.get(wire));
    }

    /** Some gates read a much older layer, and some a selector that an older layer used. */
    List<int[]> layers() {
      List<int[]> layers = new ArrayList<>(List.of(inputs));
      while (layers.size() < LAYERS) {
        int[] last = layers.get(layers.size() - 1);
        int[] next = new int[last.length];
        for (int i = 0; i < next.length; i++) {
          int[] other = random.nextInt(900) == 0 ? layers.get(random.nextInt(layers.size())) : last;
          next[i] = gate(last[i], other[random.nextInt(last.length)], other[i], other[0]);
        }
        layers.add(next);
      }
      return layers;
    }

    private int gate(int a, int b, int x, int y) {
      return switch (random.nextInt(12)) {
        case 0 -> known(circuit.add(a, b), value(a) + value(b));
        case 1 -> known(circuit.multiply(a, circuit.constant(width, 3)), value(a) * 3);
        default ->
            known(
                circuit.mux(circuit.lessOrEqual(x, y), a, b),
                value(x) <= value(y) ? value(a) : value(b));
      };
    }

    Computation begin(Protocol protocol, int party, int keptSteps) {
      Computation computation =
          new SharedComputation(circuit, protocol, Gadgets.of(Lowerings.STANDARD), keptSteps);
      long[] own = Arrays.stream(inputs).mapToLong(this::value).toArray();
      computation.input(
          List.of(new PrivateInput(0, inputs, Optional.of(own).filter(all -> party == 0))));
      return computation;
    }

    Job check(Computation computation, int[] wires) {
      Job job = computation.plan(wires, wires);
      job.run();
      computation
          .open(wires, Set.of(0))
          .ifPresent(
              opened ->
                  assertThat(opened)
                      .isEqualTo(Arrays.stream(wires).mapToLong(this::value).toArray()));
      return job;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, INT", "1, LONG", "2, INT", "3, LONG"})
  void aShareThatWasReleasedIsComputedAgain(int parties, Width width) {
    Parties.run(
        Parties.inMemory(parties),
        network -> {
          SecureRandom random = SeededRandom.of(network.id());
          Protocol protocol =
              parties == 1
                  ? new Plain()
                  : parties == 2 ? new Gmw(network, random) : new Rep3(network, random);
          KnownWords known = new KnownWords(width, WORDS, parties);
          List<int[]> layers = known.layers();
          Computation computation = known.begin(protocol, network.id(), 0);
          known.check(computation, layers.get(LAYERS - 1));
          int[] earlier = layers.get(2);
          assertThat(Arrays.stream(earlier).filter(wire -> computation.holds(Wires.gate(wire))))
              .hasSizeLessThan(WORDS / 2);
          assertThat(known.check(computation, earlier).gates()).isPositive();
          assertThat(known.check(computation, layers.get(LAYERS - 1)).gates()).isZero();
          return network.id();
        });
  }

  @Test
  void aCostlyBatchThatIsTooWideTakesAnotherRound() {
    KnownWords known = new KnownWords(Width.INT, StepKind.WIDEST_COSTLY_BATCH + 1, 1);
    int[] squares =
        Arrays.stream(known.inputs)
            .map(x -> known.known(known.circuit.multiply(x, x), known.value(x) * known.value(x)))
            .toArray();
    Computation computation = known.begin(new Plain(), 0, SharedComputation.KEPT_STEPS);
    assertThat(known.check(computation, squares).depth()).isEqualTo(2);
  }

  /** The constants are no references to shares, however large they are. */
  @Test
  void neighbouringConstantsShareTheTestsOfTheirBits() {
    Parties.run(
        Parties.inMemory(2),
        network -> {
          KnownWords known = new KnownWords(Width.INT, 1, 1);
          int x = known.inputs[0];
          int[] tests = new int[1000];
          for (int i = 0; i < tests.length; i++) {
            int constant = known.circuit.constant(Width.INT, known.value(x) + i - 600);
            tests[i] = known.known(known.circuit.equal(x, constant), i == 600 ? 1 : 0);
          }
          Protocol gmw = new Gmw(network, SeededRandom.of(network.id()));
          Job job = known.check(known.begin(gmw, network.id(), 0), tests);
          assertThat(job.gates()).isBetween(2000L, 2500L);
          assertThat(job.depth()).isEqualTo(5);
          return network.id();
        });
  }

  @Test
  void eachDivisorIsAKindOfStep() {
    KnownWords known = new KnownWords(Width.INT, 11, 1);
    int[] quotients = new int[known.inputs.length];
    for (int i = 0; i < quotients.length; i++) {
      int x = known.inputs[i];
      int quotient = known.circuit.divide(x, known.circuit.constant(i + 2));
      quotients[i] = known.known(quotient, known.value(x) / (i + 2));
    }
    known.check(known.begin(new Plain(), 0, SharedComputation.KEPT_STEPS), quotients);
  }
}
