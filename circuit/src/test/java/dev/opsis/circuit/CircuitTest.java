package dev.opsis.circuit;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitTest {
  /** The truth tables of three inputs, over their eight assignments. */
  private static final int[] TABLES = {0b11110000, 0b11001100, 0b10101010};

  /**
   * Every bit operator on every operand of up to one gate gives a wire with the right truth table.
   */
  @Test
  void foldingKeepsTheMeaningOfBits() {
    Circuit circuit = new Circuit();
    Set<Integer> simple =
        new TreeSet<>(
            List.of(Wires.FALSE, circuit.inputBit(), circuit.inputBit(), circuit.inputBit()));
    Set<Integer> operands = withNegations(check(circuit, withNegations(simple)));
    assertThat(check(circuit, operands)).hasSizeGreaterThan(10_000);
  }

  @Test
  void equalGatesAreOneEvenOnAMuchUsedOperand() {
    Circuit circuit = new Circuit();
    int[] xs = IntStream.generate(circuit::inputWord).limit(1000).toArray();
    int y = circuit.inputWord();
    int[] sums = Arrays.stream(xs).map(x -> circuit.add(x, y)).toArray();
    assertThat(sums)
        .doesNotHaveDuplicates()
        .isEqualTo(Arrays.stream(xs).map(x -> circuit.add(y, x)).toArray());
  }

  /** Operands are drawn from a window that is narrow, so that gates repeat, or wide. */
  @ParameterizedTest
  @ValueSource(ints = {3, 12, 400})
  void aGateIsMadeOnceInAnyOrderOfUses(int window) {
    Random random = new Random(window);
    GateTable table = new GateTable();
    List<Integer> wires = new ArrayList<>(List.of(table.source(Op.INPUT_BIT, 0, 0, 0)));
    Map<List<Integer>, Integer> made = new HashMap<>();
    IntSupplier operand =
        () ->
            wires.get(
                Math.max(
                    0,
                    wires.size()
                        - 1
                        - random.nextInt(random.nextInt(9) == 0 ? wires.size() : window)));
    List<List<Integer>> asked = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      int selector = random.nextBoolean() ? Wires.FALSE : operand.getAsInt();
      List<Integer> gate =
          i % 3 == 2
              ? asked.get(random.nextInt(asked.size()))
              : List.of(operand.getAsInt(), operand.getAsInt(), selector);
      asked.add(gate);
      int next = Wires.of(table.size());
      int wire =
          table.intern(
              gate.get(2) == 0 ? Op.AND : Op.MUX_BIT, gate.get(0), gate.get(1), gate.get(2));
      assertThat(wire).isEqualTo(made.computeIfAbsent(gate, first -> next));
      if (random.nextInt(40) == 0) {
        wires.add(wire == next ? wire : table.source(Op.INPUT_BIT, 0, 0, 0));
      }
    }
    assertThat(made).hasSizeBetween(10_000, 30_000);
  }

  private static Set<Integer> check(Circuit circuit, Set<Integer> operands) {
    Set<Integer> results = new TreeSet<>();
    for (int a : operands) {
      for (int b : operands) {
        int x = table(circuit, a);
        int y = table(circuit, b);
        results.add(expect(circuit, circuit.and(a, b), x & y));
        results.add(expect(circuit, circuit.xor(a, b), x ^ y));
        for (int c : operands) {
          int z = table(circuit, c);
          results.add(expect(circuit, circuit.muxBit(c, a, b), (z & x) | (~z & y)));
        }
      }
    }
    return results;
  }

  private static int expect(Circuit circuit, int wire, int table) {
    checkState(table(circuit, wire) == table, "wire %s is wrong", wire);
    return wire;
  }

  private static Set<Integer> withNegations(Set<Integer> wires) {
    return wires.stream()
        .flatMap(wire -> Stream.of(wire, Wires.not(wire)))
        .collect(Collectors.toSet());
  }

  private static int table(Circuit circuit, int wire) {
    int gate = Wires.gate(wire);
    IntUnaryOperator operand = i -> table(circuit, circuit.operand(gate, i));
    int table =
        switch (circuit.op(gate)) {
          case INPUT_BIT -> TABLES[gate - 1];
          case AND -> operand.applyAsInt(0) & operand.applyAsInt(1);
          case XOR -> operand.applyAsInt(0) ^ operand.applyAsInt(1);
          case MUX_BIT ->
              (operand.applyAsInt(2) & operand.applyAsInt(0))
                  | (~operand.applyAsInt(2) & operand.applyAsInt(1));
          default -> 0;
        };
    return (table ^ -Wires.negation(wire)) & 0xFF;
  }
}
