package dev.opsis.mpc.garbling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.net.MemoryChannel;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.mpc.ot.GateHash;
import dev.opsis.mpc.ot.Prg;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is particular to garbling. The suite of all back ends checks its results. */
class GarblingTest {
  private final Circuit circuit = new Circuit();

  @ParameterizedTest
  @EnumSource(names = {"INT", "LONG"})
  void operatorsTakeTheFewestAnds(Width width) {
    int bits = width.bits();
    assertThat(ands(width, circuit::add)).isEqualTo(bits - 1);
    assertThat(ands(width, circuit::lessOrEqual)).isEqualTo(bits);
    assertThat(ands(width, circuit::equal)).isEqualTo(bits - 1);
    assertThat(ands(width, circuit::multiply)).isLessThanOrEqualTo(bits * (bits - 1) + 1);
    assertThat(ands(width, (a, b) -> circuit.multiply(a, a))).isLessThan(bits * bits / 2);
    assertThat(ands(width, (a, b) -> circuit.multiply(a, circuit.constant(width, 8)))).isZero();
  }

  @Test
  void aCountPaysOnlyForTheBitsThatItCanReach() {
    int count = circuit.constant(0);
    for (int i = 0; i < 1000; i++) {
      count =
          circuit.add(
              count, circuit.mux(circuit.inputBit(), circuit.constant(1), circuit.constant(0)));
    }
    assertThat(ands(count)).isBetween(1000L, 11_000L);
  }

  @Test
  void onlyTheWantedLabelsOutliveAJob() {
    int input = circuit.inputWord();
    int sum = input;
    for (int i = 0; i < 20_000; i++) {
      sum = circuit.add(sum, input);
    }
    HalfGates garbler = garbler();
    WireLabels labels = new WireLabels(circuit, garbler);
    labels.putKnown(Wires.gate(input), 7);
    Agenda agenda = agenda(sum);
    Network network = new Network(0, MemoryChannel.mesh(2).get(0));
    TableStream tables = new TableStream(network, agenda.ands());
    agenda.run(new BatchRunner(circuit, labels, garbler, tables), labels);
    assertThat(IntStream.range(0, circuit.size()).filter(labels::holds))
        .containsExactly(Wires.gate(input), Wires.gate(sum));
  }

  /** The evaluator is gone, so the garbler fails at the first receipt that it needs. */
  @Test
  void theGarblerStaysWithinItsWindow() {
    List<Map<Integer, MessageChannel>> mesh = MemoryChannel.mesh(2);
    mesh.get(1).values().forEach(MessageChannel::close);
    Network network = new Network(0, mesh.get(0));
    TableStream tables = new TableStream(network, TableStream.WINDOW);
    long[] rows = new long[1024];
    assertThatThrownBy(
            () -> IntStream.range(0, 8192).forEach(unused -> tables.write(rows, rows.length)))
        .isInstanceOf(PeerFailure.class);
    assertThat(network.bytes())
        .isEqualTo(TableStream.bytes(TableStream.WINDOW / TableStream.BYTES_PER_AND));
  }

  private long ands(Width width, IntBinaryOperator operator) {
    return ands(operator.applyAsInt(circuit.input(width), circuit.input(width)));
  }

  private long ands(int wire) {
    return agenda(wire).ands();
  }

  private Agenda agenda(int wire) {
    return new Agenda(
        circuit, new int[] {wire}, gate -> false, new Recipes(circuit, Lowerings.STANDARD));
  }

  private static HalfGates garbler() {
    return new HalfGates.Garbler(new GateHash(new Prg(new byte[Prg.SEED])), 2, 3);
  }
}
