package dev.opsis.mpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.circuit.rebalance.Rebalancer;
import dev.opsis.mpc.RandomCircuit.Known;
import dev.opsis.mpc.auto.Auto;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.CircuitBackend.Job;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.sharing.SharingBackend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The suite that every back end must pass, through its interface alone, against Java's arithmetic.
 */
@ParameterizedClass
@MethodSource("dev.opsis.mpc.CircuitBackends#all")
class CircuitBackendsTest {
  private final CircuitBackend backend;

  CircuitBackendsTest(CircuitBackend backend) {
    this.backend = backend;
  }

  @Test
  void itsNameChoosesIt() {
    assertThat(CircuitBackends.named(backend.name())).isSameAs(backend);
  }

  /** One setup serves all the circuits. */
  @Test
  void randomCircuits() {
    int count = backend.parties() == 1 ? 600 : 40;
    atEachParty(
        (id, party) -> {
          int rebalanced = 0;
          for (int seed = 0; seed < count; seed++) {
            Width width = seed % 3 == 0 ? Width.LONG : Width.INT;
            RandomCircuit tangle = new RandomCircuit(seed, width).withTangle(25);
            check(tangle, tangle.outputs(), id, party);
            RandomCircuit chains = new RandomCircuit(seed, width).withChains(30 + seed % 100);
            rebalanced += check(chains, chains.outputs(), id, party) ? 1 : 0;
          }
          assertThat(rebalanced).isGreaterThan(count / 3);
        });
  }

  /**
   * Wide enough for ripple adders in each protocol, and for several refills of both pools of gmw.
   * Fewer fill the window of yao.
   */
  @ParameterizedTest
  @EnumSource(names = {"INT", "LONG"})
  void wideBatches(Width width) {
    int count = backend instanceof SharingBackend ? 17_001 : 50_000 / width.bits();
    atEachParty(
        (id, party) -> {
          RandomCircuit wide = new RandomCircuit(1, width);
          Circuit c = wide.circuit;
          Random random = new Random(2);
          List<Known> outputs = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            Known x = new Known(c.input(width), width.wrap(random.nextLong()));
            Known y = wide.inputWords.get(i % 12);
            wide.inputWords.add(x);
            int product = c.multiply(x.wire(), y.wire());
            long expected = width.wrap(Math.min(width.wrap(x.value() * y.value()), x.value()) + 1);
            int least = c.mux(c.lessOrEqual(product, x.wire()), product, x.wire());
            outputs.add(new Known(c.add(least, c.constant(width, 1)), expected));
          }
          check(wide, outputs, id, party);
        });
  }

  @Test
  void aCircuitMayGrowBetweenJobsAndOpensToEachSetOfRecipients() {
    atEachParty(
        (id, party) -> {
          RandomCircuit random = new RandomCircuit(3);
          Computation computation = begin(random, id, party);
          for (Set<Integer> recipients : Sets.powerSet(everybody())) {
            List<Known> outputs = random.withTangle(10).outputs();
            computation.plan(wires(outputs), wires(outputs)).run();
            assertThat(computation.open(wires(outputs), recipients).orElse(null))
                .isEqualTo(recipients.contains(id) ? values(outputs) : null);
          }
        });
  }

  /** Rebalancing may find that two results are each other's negation, which then have one share. */
  @Test
  void aSelectorAndItsNegationChooseOppositeWords() {
    atEachParty(
        (id, party) -> {
          RandomCircuit random = new RandomCircuit(4);
          Circuit c = random.circuit;
          Computation computation = begin(random, id, party);
          Known p = random.inputBits.get(0);
          Known q = random.inputBits.get(1);
          int both = c.and(p.wire(), q.wire());
          int notBoth = c.xor(Wires.not(p.wire()), c.and(p.wire(), Wires.not(q.wire())));
          int alias = c.and(notBoth, c.or(notBoth, q.wire()));
          computation.plan(new int[] {both, alias}, new int[] {both, Wires.not(both)}).run();
          Known x = random.inputWords.get(0);
          Known y = new Known(c.constant(7), 7);
          int[] chosen = {c.mux(both, x.wire(), y.wire()), c.mux(alias, x.wire(), y.wire())};
          computation.plan(chosen, chosen).run();
          boolean holds = (p.value() & q.value()) == 1;
          assertThat(computation.open(chosen, everybody()).orElseThrow())
              .isEqualTo(values(holds ? List.of(x, y) : List.of(y, x)));
        });
  }

  /** Runs of one selector that end before, at and after the end of a word or of a batch of pads. */
  @Test
  void runsOfMultiplexersWithOneSelector() {
    atEachParty(
        (id, party) -> {
          RandomCircuit random = new RandomCircuit(6);
          Circuit c = random.circuit;
          Random values = new Random(7);
          List<Known> outputs = new ArrayList<>();
          for (int length : new int[] {1, 31, 32, 33, 2, 64, 4099, 5}) {
            Known selector = new Known(c.inputBit(), length % 2);
            random.inputBits.add(selector);
            for (Width width : List.of(Width.BIT, Width.INT)) {
              for (int i = 0; i < length; i++) {
                int bound = width == Width.BIT ? 2 : Integer.MAX_VALUE;
                Known a = new Known(c.input(width), values.nextInt(bound));
                Known b = new Known(c.input(width), values.nextInt(bound));
                (width == Width.BIT ? random.inputBits : random.inputWords).addAll(List.of(a, b));
                long value = selector.value() == 1 ? a.value() : b.value();
                outputs.add(new Known(c.mux(selector.wire(), a.wire(), b.wire()), value));
              }
            }
          }
          check(random, outputs, id, party);
        });
  }

  /** Each word also meets the constants that differ from it in one bit, and one other word. */
  @ParameterizedTest
  @EnumSource(names = {"INT", "LONG"})
  void wordsThatAreTestedAgainstManyConstants(Width width) {
    atEachParty(
        (id, party) -> {
          RandomCircuit random = new RandomCircuit(8, width);
          Circuit c = random.circuit;
          List<Known> words = new ArrayList<>(random.inputWords);
          Known first = words.get(0);
          words.add(
              new Known(
                  c.multiply(first.wire(), first.wire()),
                  width.wrap(first.value() * first.value())));
          List<Known> outputs = new ArrayList<>();
          for (int i = 0; i < 40; i++) {
            for (Known word : words) {
              for (long constant :
                  new long[] {i - 3, word.value() ^ (i == 39 ? 0 : 1L << i % 32)}) {
                int test = c.equal(word.wire(), c.constant(width, constant));
                outputs.add(new Known(test, word.value() == constant ? 1 : 0));
              }
            }
          }
          Known other = words.get(1);
          outputs.add(
              new Known(
                  c.equal(first.wire(), other.wire()), first.value() == other.value() ? 1 : 0));
          check(random, outputs, id, party);
        });
  }

  /** Pools of gmw are filled in whole words, so its bytes may be a little off. */
  @Test
  void theEstimateIsCloseToARun() {
    for (Width width : List.of(Width.INT, Width.LONG)) {
      List<long[]> runs =
          Parties.run(
              Parties.inMemory(backend.parties()),
              network -> {
                RandomCircuit random = new RandomCircuit(5, width).withTangle(40).withChains(60);
                int[] wires = Ints.concat(wires(random.words), usesOfEachInput(random));
                Job job =
                    begin(
                            random,
                            network.id(),
                            backend.join(network, SeededRandom.of(network.id())))
                        .plan(wires, wires);
                long[] before = {network.bytes(), network.rounds()};
                job.run();
                Cost expected =
                    backend instanceof Auto
                        ? job.cost()
                        : backend.estimate(random.circuit, wires, () -> wires, Lowerings.STANDARD);
                assertThat(expected.gates()).isEqualTo(job.gates());
                return new long[] {
                  network.bytes() - before[0],
                  network.rounds() - before[1],
                  expected.bytes(),
                  expected.rounds()
                };
              });
      assertThat(runs.stream().mapToLong(run -> run[0]).sum())
          .isCloseTo(runs.get(0)[2], withinPercentage(2));
      assertThat(runs.stream().mapToLong(run -> run[1]).max().orElseThrow())
          .isEqualTo(runs.get(0)[3]);
    }
  }

  @Test
  void anotherNumberOfPartiesIsRefused() {
    Network network = Parties.inMemory(backend.parties() + 1).get(0);
    assertThatThrownBy(() -> backend.join(network, SeededRandom.of(0)))
        .hasMessageStartingWith(backend.name() + " has " + backend.parties());
  }

  /** Tests against many constants, and choices: their cost is shared only within one input. */
  private static int[] usesOfEachInput(RandomCircuit random) {
    Circuit c = random.circuit;
    int[] words = wires(random.inputWords);
    IntStream tests =
        Arrays.stream(words)
            .flatMap(x -> IntStream.range(0, 40).map(i -> c.equal(x, c.constantLike(x, i))));
    IntStream choices =
        Arrays.stream(wires(random.inputBits)).map(bit -> c.mux(bit, words[0], words[1]));
    return IntStream.concat(tests, choices).toArray();
  }

  private void atEachParty(BiConsumer<Integer, Participant> test) {
    Parties.run(
        Parties.inMemory(backend.parties()),
        network -> {
          test.accept(network.id(), backend.join(network, SeededRandom.of(network.id())));
          return network.id();
        });
  }

  /** Returns whether anything was rebalanced. */
  private boolean check(RandomCircuit random, List<Known> outputs, int id, Participant party) {
    Computation computation = begin(random, id, party);
    int[] wires = wires(outputs);
    int[] rebalanced = Rebalancer.rebalance(random.circuit, wires, computation::holds);
    computation.plan(wires, rebalanced).run();
    assertThat(computation.open(wires, everybody()).orElseThrow()).isEqualTo(values(outputs));
    return !Arrays.equals(wires, rebalanced);
  }

  /** The inputs go round the parties, five at a time. */
  private Computation begin(RandomCircuit random, int id, Participant party) {
    List<PrivateInput> inputs = new ArrayList<>();
    for (List<Known> group :
        Iterables.partition(Iterables.concat(random.inputBits, random.inputWords), 5)) {
      int owner = inputs.size() % backend.parties();
      inputs.add(
          new PrivateInput(
              owner, wires(group), owner == id ? Optional.of(values(group)) : Optional.empty()));
    }
    Computation computation = party.begin(random.circuit, Lowerings.STANDARD);
    computation.input(inputs);
    return computation;
  }

  private Set<Integer> everybody() {
    return ContiguousSet.closedOpen(0, backend.parties());
  }

  private static int[] wires(List<Known> known) {
    return known.stream().mapToInt(Known::wire).toArray();
  }

  private static long[] values(List<Known> known) {
    return known.stream().mapToLong(Known::value).toArray();
  }
}
