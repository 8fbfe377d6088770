package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Shares;
import java.util.function.Consumer;

/** A gadget at work on a batch. A register holds one bit of every word, 32 to a share. */
final class GadgetRun {
  private static final int BITS = Integer.SIZE;

  private final Gadget gadget;
  private final Protocol protocol;
  private final Consumer<long[]> then;
  private final int count;

  /** The shares in one word: two halves for 64 bits. */
  private final int halves;

  /** The shares in one register. */
  private final int width;

  private final long ones;
  private final long[] registers;

  private GadgetRun(Gadget gadget, Protocol protocol, int shares, Consumer<long[]> then) {
    this.gadget = gadget;
    this.protocol = protocol;
    this.then = then;
    halves = gadget.spec().width().bits() / BITS;
    count = shares / halves;
    width = Shares.wordsFor(count);
    ones = protocol.constant(-1);
    registers = new long[Math.multiplyExact(gadget.registers(), width)];
  }

  /**
   * Starts the gadget on each pair of Boolean shares. It ends {@code gadget.depth()} rounds later.
   */
  static void start(Gadget gadget, Protocol protocol, long[] a, long[] b, Consumer<long[]> then) {
    GadgetRun run = new GadgetRun(gadget, protocol, a.length, then);
    for (int half = 0; half < run.halves; half++) {
      run.load(a, half, 1 + half * BITS);
      run.load(b, half, 1 + (run.halves + half) * BITS);
    }
    run.finishLayer(0);
  }

  /**
   * The words that the protocol is asked to AND for these gates on a batch of this size. The gates
   * of a narrow batch share words, so that no triple is spent on nothing.
   */
  static int andWords(int[] code, int count) {
    int gates = code.length / 3;
    int perWord = BITS / count;
    return perWord > 1
        ? (gates + perWord - 1) / perWord
        : Math.multiplyExact(gates, Shares.wordsFor(count));
  }

  private void finishLayer(int index) {
    xor(gadget.layers().get(index).xors());
    if (index == gadget.depth()) {
      then.accept(results());
      return;
    }
    Gadget.Layer next = gadget.layers().get(index + 1);
    protocol.and(
        gather(next.ands(), 0),
        gather(next.ands(), 1),
        gather(next.seconds(), 0),
        products -> {
          scatter(next.ands(), products, 0);
          scatter(next.seconds(), products, andWords(next.ands(), count));
          finishLayer(index + 1);
        });
  }

  private void xor(int[] gates) {
    for (int g = 0; g < gates.length; g += 3) {
      int a = start(gates[g]);
      int b = start(gates[g + 1]);
      int out = gates[g + 2] * width;
      for (int i = 0; i < width; i++) {
        registers[out + i] = registers[a + i] ^ registers[b + i];
      }
    }
  }

  private long[] gather(int[] gates, int operand) {
    long[] words = new long[andWords(gates, count)];
    int perWord = BITS / count;
    for (int g = 0; 3 * g < gates.length; g++) {
      int from = start(gates[3 * g + operand]);
      long flip = flip(gates[3 * g + operand]);
      if (perWord > 1) {
        words[g / perWord] |= ((registers[from] ^ flip) & field()) << (g % perWord * count);
      } else {
        for (int i = 0; i < width; i++) {
          words[g * width + i] = registers[from + i] ^ flip;
        }
      }
    }
    return words;
  }

  private void scatter(int[] gates, long[] products, int first) {
    int perWord = BITS / count;
    for (int g = 0; 3 * g < gates.length; g++) {
      int out = gates[3 * g + 2] * width;
      if (perWord > 1) {
        registers[out] = products[first + g / perWord] >>> (g % perWord * count) & field();
      } else {
        System.arraycopy(products, first + g * width, registers, out, width);
      }
    }
  }

  private void load(long[] words, int half, int firstRegister) {
    long[] block = new long[BITS];
    for (int i = 0; i < width; i++) {
      for (int word = i * BITS, end = Math.min(count, word + BITS); word < end; word++) {
        block[word % BITS] = words[word * halves + half];
      }
      Slices.transpose(block);
      for (int bit = 0; bit < BITS; bit++) {
        registers[(firstRegister + bit) * width + i] = block[bit];
      }
    }
  }

  /** One share for each bit, or for each half of a word. */
  private long[] results() {
    if (gadget.outputs().length == 1) {
      return bits(gadget.outputs()[0]);
    }
    long[] results = new long[count * halves];
    for (int half = 0; half * BITS < gadget.outputs().length; half++) {
      unload(half, results);
    }
    return results;
  }

  private long[] bits(int output) {
    long[] bits = new long[count];
    int from = start(output);
    long flip = flip(output);
    for (int i = 0; i < count; i++) {
      bits[i] = (registers[from + (i >>> 5)] ^ flip) >>> (i & 31) & Shares.BIT;
    }
    return bits;
  }

  private void unload(int half, long[] words) {
    int[] outputs = gadget.outputs();
    long[] block = new long[BITS];
    for (int i = 0; i < width; i++) {
      for (int bit = 0, at = half * BITS; bit < BITS; bit++, at++) {
        block[bit] = registers[start(outputs[at]) + i] ^ flip(outputs[at]);
      }
      Slices.transpose(block);
      for (int word = i * BITS, end = Math.min(count, word + BITS); word < end; word++) {
        words[word * halves + half] = block[word % BITS];
      }
    }
  }

  /** The low {@code count} bits of both lanes. */
  private long field() {
    return ((1L << count) - 1) * Shares.BIT;
  }

  private int start(int operand) {
    return Wires.gate(operand) * width;
  }

  private long flip(int operand) {
    return ones & -Wires.negation(operand);
  }
}
