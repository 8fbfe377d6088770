package dev.opsis.staging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisjunctionsTest {
  private final Circuit circuit = new Circuit();

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 10, 11, 500})
  void eachTermCountsInItsOwnTotalAndManyStayShallow(int count) {
    int[] terms = IntStream.generate(circuit::inputBit).limit(2L * count).toArray();
    Disjunctions both = new Disjunctions(circuit);
    for (int i = 0; i < terms.length; i++) {
      both.add(i % 2, terms[i]);
    }
    int even = both.total(0);
    int odd = both.total(1);
    for (int i = 0; i < terms.length; i++) {
      assertThat(holds(even, terms[i])).isEqualTo(i % 2 == 0);
      assertThat(holds(odd, terms[i])).isEqualTo(i % 2 == 1);
    }
    assertThat(circuit.depth(even)).isLessThan(12);
  }

  /** The value of a wire when only one input is true. */
  private boolean holds(int wire, int input) {
    int gate = Wires.gate(wire);
    boolean value =
        circuit.op(gate) == Op.AND
            ? holds(circuit.operand(gate, 0), input) && holds(circuit.operand(gate, 1), input)
            : gate == Wires.gate(input);
    return value != (Wires.negation(wire) == 1);
  }
}
