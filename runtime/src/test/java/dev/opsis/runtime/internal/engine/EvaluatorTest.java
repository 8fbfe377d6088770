package dev.opsis.runtime.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.rebalance.Rebalancer;
import dev.opsis.runtime.call.Parties;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.runtime.internal.SeededRandom;
import dev.opsis.runtime.internal.engine.RandomCircuit.Known;
import dev.opsis.runtime.internal.net.Network;
import dev.opsis.runtime.internal.protocol.Protocol;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folding, rebalancing, scheduling and each protocol, against plain Java arithmetic. */
class EvaluatorTest {
  @ParameterizedTest
  @CsvSource({"1, 600", "2, 40", "3, 40"})
  void randomCircuits(int parties, int count) {
    Parties.run(
        Parties.inMemory(parties),
        network -> {
          Protocol protocol = protocol(network);
          int rebalanced = 0;
          for (int seed = 0; seed < count; seed++) {
            RandomCircuit tangle = new RandomCircuit(seed).withTangle(25);
            check(tangle, tangle.outputs(), network, protocol);
            RandomCircuit chains = new RandomCircuit(seed).withChains(30 + seed % 100);
            rebalanced += check(chains, chains.outputs(), network, protocol) ? 1 : 0;
          }
          assertThat(rebalanced).isGreaterThan(count / 3);
          return rebalanced;
        });
  }

  /**
   * Wide enough for ripple adders in each protocol, and for several refills of both pools of gmw.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void wideBatches(int parties) {
    Parties.run(
        Parties.inMemory(parties),
        network -> {
          RandomCircuit wide = new RandomCircuit(1);
          Circuit c = wide.circuit;
          Random random = new Random(2);
          List<Known> outputs = new ArrayList<>();
          for (int i = 0; i < 17_001; i++) {
            Known x = new Known(c.inputWord(), random.nextInt());
            Known y = wide.inputWords.get(i % 12);
            wide.inputWords.add(x);
            int product = c.multiply(x.wire(), y.wire());
            int expected = Math.min(x.value() * y.value(), x.value()) + 1;
            int least = c.mux(c.lessOrEqual(product, x.wire()), product, x.wire());
            outputs.add(new Known(c.add(least, c.constant(1)), expected));
          }
          return check(wide, outputs, network, protocol(network));
        });
  }

  /** Returns whether anything was rebalanced. */
  private static boolean check(
      RandomCircuit random, List<Known> outputs, Network network, Protocol protocol) {
    Evaluator evaluator = new Evaluator(random.circuit, protocol, Gadgets.STANDARD);
    int owner = network.id() == network.parties() - 1 ? 1 : 0;
    evaluator.input(
        wires(random.inputBits),
        values(random.inputBits, owner),
        wires(random.inputWords),
        values(random.inputWords, owner));
    int[] wires = wires(outputs);
    int[] rebalanced = Rebalancer.rebalance(random.circuit, wires, evaluator::holds);
    evaluator.plan(wires, rebalanced).run();
    assertThat(evaluator.open(wires, Set.of(0, 1, 2)).orElseThrow()).isEqualTo(values(outputs, 1));
    return !Arrays.equals(wires, rebalanced);
  }

  private static Protocol protocol(Network network) {
    return new Pipeline() {
      @Override
      public SecureRandom random() {
        return SeededRandom.of(network.id());
      }
    }.protocol(network);
  }

  private static int[] wires(List<Known> known) {
    return known.stream().mapToInt(Known::wire).toArray();
  }

  private static int[] values(List<Known> known, int factor) {
    return known.stream().mapToInt(each -> each.value() * factor).toArray();
  }
}
