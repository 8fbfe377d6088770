package dev.opsis.mpc;

import com.google.common.collect.Iterables;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** A random circuit, with the value of each wire worked out beside it in plain Java. */
final class RandomCircuit {
  private static final long[] SPECIAL = {
    0,
    1,
    -1,
    2,
    7,
    -100,
    Integer.MIN_VALUE,
    Integer.MAX_VALUE,
    1L << 32,
    Long.MIN_VALUE,
    Long.MAX_VALUE
  };

  final Circuit circuit = new Circuit();
  final List<Known> inputBits = new ArrayList<>();
  final List<Known> inputWords = new ArrayList<>();
  final List<Known> bits = new ArrayList<>(List.of(new Known(Wires.FALSE, 0)));
  final List<Known> words = new ArrayList<>();

  private final Random random;

  private final Width width;

  record Known(int wire, long value) {}

  RandomCircuit(long seed) {
    this(seed, Width.INT);
  }

  RandomCircuit(long seed, Width width) {
    this.width = width;
    random = new Random(seed);
    for (int i = 0; i < 12; i++) {
      inputBits.add(new Known(circuit.inputBit(), random.nextInt(2)));
      inputWords.add(new Known(circuit.input(width), number()));
    }
    bits.addAll(inputBits);
    words.addAll(inputWords);
  }

  /** Gates on any wires, mostly recent ones, so that the folding rules meet their patterns. */
  RandomCircuit withTangle(int gates) {
    for (int i = 0; i < gates; i++) {
      bits.add(bitGate(random.nextInt(6), bit(bits), bit(bits), bit(bits)));
      words.add(wordGate(random.nextInt(9), word(words), word(words), bit(bits)));
    }
    return this;
  }

  /** A chain of bits and one of words, each of a few kinds of link with inputs at their sides. */
  RandomCircuit withChains(int length) {
    int[] bitKinds = random.ints(2, 0, 4).toArray();
    int[] wordKinds = {0, 1, 2 + random.nextInt(5)};
    Known bit = bit(bits);
    Known word = word(words);
    for (int i = 0; i < length; i++) {
      Known carried = random.nextBoolean() ? bit : not(bit);
      Known nextBit = bitGate(bitKinds[i % 2], carried, bit(inputBits), bit(inputBits));
      bit = random.nextInt(4) == 0 ? bitGate(3, nextBit, bit, bit(inputBits)) : nextBit;
      int kind = wordKinds[random.nextInt(8) == 0 ? 0 : 2];
      Known nextWord = wordGate(kind, word, word(inputWords), bit(inputBits));
      word = random.nextBoolean() ? wordGate(0, nextWord, word, bit(inputBits)) : nextWord;
      bits.add(bit);
      words.add(word);
    }
    return this;
  }

  /** The last wires, and a few others. */
  List<Known> outputs() {
    List<Known> outputs =
        new ArrayList<>(List.of(Iterables.getLast(bits), Iterables.getLast(words)));
    for (int i = random.nextInt(30); i > 0; i--) {
      outputs.add(bits.get(random.nextInt(bits.size())));
      outputs.add(words.get(random.nextInt(words.size())));
    }
    return outputs;
  }

  private Known bitGate(int kind, Known a, Known b, Known c) {
    Known x = word(words);
    Known y = word(words);
    return switch (kind) {
      case 0 -> new Known(circuit.and(a.wire, b.wire), a.value & b.value);
      case 1 -> new Known(circuit.or(a.wire, b.wire), a.value | b.value);
      case 2 -> new Known(circuit.xor(a.wire, b.wire), a.value ^ b.value);
      case 3 -> new Known(circuit.mux(c.wire, a.wire, b.wire), c.value == 1 ? a.value : b.value);
      case 4 -> new Known(circuit.lessOrEqual(x.wire, y.wire), x.value <= y.value ? 1 : 0);
      default -> new Known(circuit.equal(x.wire, y.wire), x.value == y.value ? 1 : 0);
    };
  }

  private Known wordGate(int kind, Known a, Known b, Known c) {
    return switch (kind) {
      case 0, 1 -> new Known(circuit.mux(c.wire, a.wire, b.wire), c.value == 1 ? a.value : b.value);
      case 2 -> new Known(circuit.add(a.wire, b.wire), width.wrap(a.value + b.value));
      case 3 -> new Known(circuit.subtract(a.wire, b.wire), width.wrap(a.value - b.value));
      case 4 -> new Known(circuit.multiply(a.wire, b.wire), width.wrap(a.value * b.value));
      case 5 ->
          new Known(
              circuit.mux(circuit.lessOrEqual(a.wire, b.wire), a.wire, b.wire),
              Math.min(a.value, b.value));
      case 6 ->
          new Known(
              circuit.mux(circuit.lessOrEqual(b.wire, a.wire), a.wire, b.wire),
              Math.max(a.value, b.value));
      case 8 -> atTheOtherWidth(a, b, c);
      default ->
          new Known(
              circuit.divide(a.wire, b.wire), b.value == 0 ? 0 : width.wrap(a.value / b.value));
    };
  }

  /** A choice between a sum and an operand, converted there and back. */
  private Known atTheOtherWidth(Known a, Known b, Known c) {
    IntUnaryOperator there = width == Width.INT ? circuit::widen : circuit::narrow;
    IntUnaryOperator back = width == Width.INT ? circuit::narrow : circuit::widen;
    int x = there.applyAsInt(a.wire);
    int chosen = circuit.mux(c.wire, circuit.add(x, there.applyAsInt(b.wire)), x);
    return new Known(back.applyAsInt(chosen), (int) (a.value + c.value * b.value));
  }

  private Known bit(List<Known> from) {
    Known bit = recent(from);
    return random.nextBoolean() ? bit : not(bit);
  }

  private Known word(List<Known> from) {
    long value = number();
    return random.nextInt(5) == 0 ? new Known(circuit.constant(width, value), value) : recent(from);
  }

  private Known recent(List<Known> from) {
    return from.get(from.size() - 1 - random.nextInt(random.nextBoolean() ? 4 : from.size()));
  }

  private long number() {
    return width.wrap(
        random.nextBoolean()
            ? SPECIAL[random.nextInt(SPECIAL.length)]
            : random.nextLong() >> random.nextInt(64));
  }

  private static Known not(Known bit) {
    return new Known(Wires.not(bit.wire), 1 - bit.value);
  }
}
