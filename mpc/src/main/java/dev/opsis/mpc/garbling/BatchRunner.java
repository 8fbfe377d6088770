package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;

/**
 * Runs a recipe on many independent gates together, since AES is fast only on many blocks at once.
 * A register holds one label for each gate of the batch.
 */
final class BatchRunner {
  /** Bounds the registers of a batch to 256 KB, which stay in the cache. */
  private static final int LABELS = 1 << 14;

  private final Circuit circuit;
  private final WireLabels labels;
  private final HalfGates side;
  private final TableStream tables;
  private final long[] operands = new long[4 * HalfGates.BATCH];
  private long[] registers = new long[0];

  /** The longs in one register. */
  private int stride;

  BatchRunner(Circuit circuit, WireLabels labels, HalfGates side, TableStream tables) {
    this.circuit = circuit;
    this.labels = labels;
    this.side = side;
    this.tables = tables;
  }

  void run(Recipe recipe, Ints gates) {
    int most = Math.max(2, LABELS / recipe.registers);
    for (int first = 0; first < gates.size(); first += most) {
      int count = Math.min(most, gates.size() - first);
      stride = 2 * count;
      if (registers.length < recipe.registers * stride) {
        registers = new long[recipe.registers * stride];
      }
      for (int i = 0; i < count; i++) {
        load(recipe, gates.get(first + i), 2 * i);
      }
      int next = (1 + recipe.reads[0] + recipe.reads[1] + recipe.reads[2]) * stride;
      for (int layer = 0; layer < recipe.ands.length; layer++) {
        next = xor(recipe.xors[layer], and(recipe.ands[layer], next));
      }
      for (int i = 0; i < count; i++) {
        labels.put(gates.get(first + i), result(recipe.outputs, 2 * i));
      }
    }
  }

  private void load(Recipe recipe, int gate, int column) {
    registers[column] = 0;
    registers[column + 1] = 0;
    for (int i = 0, at = stride + column; i < recipe.reads.length; i++) {
      if (recipe.reads[i] > 0) {
        labels.load(circuit.operand(gate, i), recipe.reads[i], registers, at, stride);
        at += recipe.reads[i] * stride;
      }
    }
  }

  /** Writes a register for each gate from {@code first} on, and returns the end. */
  private int and(int[] sources, int first) {
    int next = first;
    int filled = 0;
    for (int g = 0; g < sources.length; g += 2) {
      for (int column = 0; column < stride; ) {
        int longs = Math.min(stride - column, (operands.length - filled) / 2);
        gather(sources[g], column, longs, filled);
        gather(sources[g + 1], column, longs, filled + 2);
        column += longs;
        filled += 2 * longs;
        if (filled == operands.length || (column == stride && g + 2 == sources.length)) {
          side.and(operands, filled / 4, registers, next, tables);
          next += filled / 2;
          filled = 0;
        }
      }
    }
    return next;
  }

  private void gather(int source, int column, int longs, int to) {
    int from = Wires.gate(source) * stride + column;
    long low = -Wires.negation(source) & side.flipLow;
    long high = -Wires.negation(source) & side.flipHigh;
    for (int i = 0; i < longs; i += 2) {
      operands[to + 2 * i] = registers[from + i] ^ low;
      operands[to + 2 * i + 1] = registers[from + i + 1] ^ high;
    }
  }

  /** A circuit moves every negation out of an XOR, so these sources have none. */
  private int xor(int[] sources, int first) {
    int next = first;
    for (int g = 0; g < sources.length; g += 2, next += stride) {
      int a = Wires.gate(sources[g]) * stride;
      int b = Wires.gate(sources[g + 1]) * stride;
      for (int i = 0; i < stride; i++) {
        registers[next + i] = registers[a + i] ^ registers[b + i];
      }
    }
    return next;
  }

  private long[] result(int[] outputs, int column) {
    long[] result = new long[2 * outputs.length];
    for (int bit = 0; bit < outputs.length; bit++) {
      int from = Wires.gate(outputs[bit]) * stride + column;
      long flips = -Wires.negation(outputs[bit]);
      result[2 * bit] = registers[from] ^ (flips & side.flipLow);
      result[2 * bit + 1] = registers[from + 1] ^ (flips & side.flipHigh);
    }
    return result;
  }
}
