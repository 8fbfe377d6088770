package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Shares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Tests a word for equality with many constants, as indexing by a secret does. A test of a field of
 * bits is the AND of those of its halves, and constants that agree on a half share its test. So
 * neighbouring constants take two or three ANDs each, and not 31.
 */
final class Decoder {
  static final int ROUNDS = 5;

  /** With fewer constants for a word, finding what they share takes longer than it saves. */
  private static final int FEWEST = 32;

  /** For each round, the two places in the round before that each of its ANDs reads. */
  private final List<Ints> layers = new ArrayList<>();

  /** The tests of single bits: a reference to a word, a position in it, and the bit wanted. */
  private final Ints literals = new Ints();

  /** For each step, its place in the last round. */
  private final int[] results;

  /** That the bits of a word, from this position up, are those of {@code value}. */
  private record Field(int position, int value) {}

  /** The steps of the batch have a reference to a word, and then the constant itself. */
  Decoder(Plan plan, StepBatch batch) {
    while (layers.size() < ROUNDS) {
      layers.add(new Ints());
    }
    results = new int[batch.size()];
    long[] byWord = new long[batch.size()];
    Arrays.setAll(byWord, i -> Shares.of(i, plan.operand(batch.first() + i, 0)));
    Arrays.sort(byWord);
    for (int at = 0; at < byWord.length; ) {
      int word = Shares.high(byWord[at]);
      List<Field> tests = new ArrayList<>();
      for (; at < byWord.length && Shares.high(byWord[at]) == word; at++) {
        int step = Shares.low(byWord[at]);
        results[step] = ands(ROUNDS - 1) + tests.size();
        tests.add(new Field(0, plan.operand(batch.first() + step, 1)));
      }
      add(word, tests);
    }
  }

  /** Of the gates that pass {@code isPlanned}, those that are worth a decoder. */
  static BitSet choose(Circuit circuit, IntPredicate isPlanned) {
    int[] tests = circuit.testsOfConstants();
    long[] byWord = new long[tests.length];
    int count = 0;
    for (int gate : tests) {
      if (isPlanned.test(gate) && !circuit.isLong(circuit.operand(gate, 0))) {
        byWord[count++] = Shares.of(gate, Wires.gate(circuit.operand(gate, 0)));
      }
    }
    Arrays.sort(byWord, 0, count);
    BitSet chosen = new BitSet();
    for (int first = 0, end = 0; first < count; first = end) {
      while (end < count && Shares.high(byWord[end]) == Shares.high(byWord[first])) {
        end++;
      }
      for (int at = first; at < end && end - first >= FEWEST; at++) {
        chosen.set(Shares.low(byWord[at]));
      }
    }
    return chosen;
  }

  /** The ANDs of one of its rounds. */
  int ands(int round) {
    return layers.get(round).size() / 2;
  }

  /** Gives {@code then} a share for each step, {@link #ROUNDS} rounds later. */
  void start(Protocol protocol, ShareStore store, Consumer<long[]> then) {
    long[] bits = new long[Shares.wordsFor(literals.size() / 3)];
    for (int i = 0; 3 * i < literals.size(); i++) {
      long bit = store.get(literals.get(3 * i)) >>> literals.get(3 * i + 1) & Shares.BIT;
      bits[i >>> 5] |= (bit ^ protocol.constant(1 - literals.get(3 * i + 2))) << (i & 31);
    }
    run(0, bits, protocol, then);
  }

  private void run(int round, long[] bits, Protocol protocol, Consumer<long[]> then) {
    if (round == ROUNDS) {
      long[] shares = new long[results.length];
      Arrays.setAll(shares, step -> Shares.bit(bits, results[step]));
      then.accept(shares);
      return;
    }
    Ints reads = layers.get(round);
    long[] x = new long[Shares.wordsFor(ands(round))];
    long[] y = new long[x.length];
    for (int i = 0; i < ands(round); i++) {
      x[i >>> 5] |= Shares.bit(bits, reads.get(2 * i)) << (i & 31);
      y[i >>> 5] |= Shares.bit(bits, reads.get(2 * i + 1)) << (i & 31);
    }
    protocol.and(x, y, products -> run(round + 1, products, protocol, then));
  }

  private void add(int word, List<Field> tests) {
    List<Field> fields = tests;
    for (int round = ROUNDS - 1; round >= 0; round--) {
      fields = halve(fields, round);
    }
    for (Field bit : fields) {
      literals.add(word);
      literals.add(bit.position());
      literals.add(bit.value());
    }
  }

  /** Adds an AND to the round for each field, and returns the distinct halves that they read. */
  private List<Field> halve(List<Field> fields, int round) {
    int width = 1 << round;
    int first = round == 0 ? literals.size() / 3 : ands(round - 1);
    List<Field> halves = new ArrayList<>();
    Map<Field, Integer> places = new HashMap<>();
    for (Field field : fields) {
      for (int shift = 0; shift <= width; shift += width) {
        Field half = new Field(field.position() + shift, field.value() >>> shift & ~(-1 << width));
        Integer place = places.putIfAbsent(half, halves.size());
        layers.get(round).add(first + (place == null ? halves.size() : place));
        if (place == null) {
          halves.add(half);
        }
      }
    }
    return halves;
  }
}
