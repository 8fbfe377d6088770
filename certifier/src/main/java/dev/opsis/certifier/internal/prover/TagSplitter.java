package dev.opsis.certifier.internal.prover;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Copy;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Looks for inputs on which a wire holds. Sat4j is slow to see through words, so they are
 * bit-blasted last: first the boolean skeleton may rule the wire out, and then the tags are fixed
 * one by one, which lets hash-consing settle most of what the words do.
 */
record TagSplitter(ProofBudget budget) {

  /** The value of each input wire that is not 0; empty when the wire never holds. */
  Optional<Map<Integer, Long>> satisfy(Circuit circuit, int wire) {
    if (wire == Wires.FALSE) {
      return Optional.empty();
    }
    Optional<IntPredicate> suggestion = new Skeleton(circuit, budget).satisfy(wire);
    if (suggestion.isEmpty()) {
      return Optional.empty();
    }
    boolean[] live = circuit.live(new int[] {wire});
    OptionalInt tag =
        IntStream.range(0, live.length)
            .filter(gate -> live[gate] && circuit.op(gate) == Op.INPUT_BIT)
            .map(Wires::of)
            .findFirst();
    if (tag.isEmpty()) {
      return Tseitin.satisfy(circuit, wire, budget);
    }
    boolean likely = suggestion.get().test(tag.getAsInt());
    return given(circuit, wire, live, tag.getAsInt(), likely)
        .or(() -> given(circuit, wire, live, tag.getAsInt(), !likely));
  }

  /** The same question with one input bit fixed. */
  private Optional<Map<Integer, Long>> given(
      Circuit circuit, int wire, boolean[] live, int tag, boolean value) {
    budget.spend(4L * live.length);
    Circuit rest = new Circuit();
    Map<Integer, Integer> origins = new HashMap<>();
    IntUnaryOperator copy =
        Copy.of(
            circuit,
            rest,
            gate -> live[gate],
            input -> {
              if (input == tag) {
                return Wires.bit(value);
              }
              int fresh = rest.input(circuit.width(input));
              origins.put(fresh, input);
              return fresh;
            });
    return satisfy(rest, copy.applyAsInt(wire))
        .map(
            found -> {
              Map<Integer, Long> inputs = new HashMap<>(value ? Map.of(tag, 1L) : Map.of());
              found.forEach((fresh, bits) -> inputs.put(requireNonNull(origins.get(fresh)), bits));
              return inputs;
            });
  }
}
