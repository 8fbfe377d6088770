package dev.opsis.staging;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random staged values over a few input bits and words, on every assignment of those. */
class CanonicalFormTest {
  private static final int BITS = 4;
  private static final int WORDS = 2;

  private final Random random = new Random(1);
  private final List<Value> earlier = new ArrayList<>();
  private Circuit circuit;
  private int[] bits;
  private int[] words;

  @Test
  void itKeepsEachResultAndOpensNothingElse() {
    int leakedBefore = 0;
    int linear = 0;
    for (int i = 0; i < 500; i++) {
      circuit = new Circuit();
      bits = IntStream.generate(circuit::inputBit).limit(BITS).toArray();
      words = IntStream.generate(circuit::inputWord).limit(WORDS).toArray();
      earlier.clear();
      Value staged = data(5);
      leakedBefore += opensOnlyTheResult(staged, staged) ? 0 : 1;
      assertThat(opensOnlyTheResult(staged, CanonicalForm.of(staged, circuit)))
          .as("value %s", i)
          .isTrue();
      Optional<Value> cheap = CanonicalForm.ifLinear(staged, circuit);
      if (cheap.isPresent()) {
        assertThat(opensOnlyTheResult(staged, cheap.get())).as("value %s", i).isTrue();
        linear++;
      }
    }
    assertThat(leakedBefore).isGreaterThan(150);
    assertThat(linear).isBetween(150, 480);
  }

  /** Requires {@code rewritten} to reveal what {@code staged} does; false if it opens more. */
  private boolean opensOnlyTheResult(Value staged, Value rewritten) {
    Disclosure reference = new Disclosure(staged, circuit, Disclosure::mask);
    Disclosure disclosure = new Disclosure(rewritten, circuit, Disclosure::mask);
    SetMultimap<Value, List<Long>> openings = HashMultimap.create();
    for (int assignment = 0; assignment < 1 << (BITS + WORDS); assignment++) {
      long[] opened = evaluate(disclosure.wires(), assignment);
      Value result = disclosure.decode(opened, null);
      assertThat(result).isEqualTo(reference.decode(evaluate(reference.wires(), assignment), null));
      openings.put(result, Arrays.stream(opened).boxed().toList());
    }
    return openings.size() == openings.keySet().size();
  }

  /**
   * A value of {@code data t = A | B uint bool | C int t | D t t}, whose parts are often shared.
   */
  private Value data(int depth) {
    Value value =
        switch (random.nextInt(depth == 0 ? 3 : 10)) {
          case 0 -> new Constructed(0, random.nextBoolean() ? Zero.VALUE : new Hole());
          case 1 ->
              new Constructed(
                  1, new Tuple(natural(), Bit.of(random.nextBoolean() ? bit() : Wires.TRUE)));
          case 2 -> earlier.isEmpty() ? data(0) : earlier.get(random.nextInt(earlier.size()));
          case 3, 4 ->
              new Constructed(
                  2,
                  new Tuple(
                      random.nextBoolean()
                          ? Int.of(Width.INT, 1)
                          : Word.of(circuit, words[random.nextInt(WORDS)]),
                      data(depth - 1)));
          case 5 -> new Constructed(3, new Tuple(data(depth - 1), data(depth - 1)));
          default -> new Alternative(bit(), data(depth - 1), data(depth - 1));
        };
    earlier.add(value);
    return value;
  }

  private Value natural() {
    return random.nextInt(3) == 0
        ? new Alternative(bit(), natural(), natural())
        : Nat.of(random.nextInt(2));
  }

  private int bit() {
    return bits[random.nextInt(BITS)] ^ random.nextInt(2);
  }

  /** Input gate n takes bit n - 1 of the assignment, so a word is 0 or 1. */
  private long[] evaluate(int[] wires, int assignment) {
    int[] gates = new int[circuit.size()];
    IntUnaryOperator value = wire -> gates[Wires.gate(wire)] ^ Wires.negation(wire);
    for (int gate = 1; gate < gates.length; gate++) {
      int a = circuit.operand(gate, 0);
      int b = circuit.operand(gate, 1);
      gates[gate] =
          switch (circuit.op(gate)) {
            case INPUT_BIT, INPUT_WORD -> assignment >> (gate - 1) & 1;
            case CONSTANT -> a;
            case AND -> value.applyAsInt(a) & value.applyAsInt(b);
            case XOR -> value.applyAsInt(a) ^ value.applyAsInt(b);
            case MUX_BIT, MUX_WORD ->
                value.applyAsInt(value.applyAsInt(circuit.operand(gate, 2)) == 1 ? a : b);
            default -> throw new AssertionError(circuit.op(gate));
          };
    }
    return Arrays.stream(wires).map(value).asLongStream().toArray();
  }
}
