package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.backend.Cost;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The gates of one job. They run in the order in which they were made, since few wires are live at
 * once in that order. Only within a window of them are independent gates brought together.
 */
final class Agenda {
  private static final Cost.Pace PACE = new Cost.Pace(1, 1.5, true);
  private static final int WINDOW = 1 << 13;
  private static final int LABEL_BYTES = 2 * Long.BYTES;

  /** The table of the circuit, and the arrays of a job with an entry for each gate. */
  private static final int BYTES_PER_GATE = 48;

  /** In {@link #uses}, a gate that outlives the job. */
  private static final int KEPT = Integer.MIN_VALUE;

  private final Circuit circuit;
  private final Ints gates = new Ints();
  private final List<Recipe> recipes = new ArrayList<>();

  /** For each gate, how many gates have yet to read it; negative if it is kept. */
  private final int[] uses;

  private long ands;

  Agenda(Circuit circuit, int[] wanted, IntPredicate held, Recipes book) {
    this.circuit = circuit;
    boolean[] live = circuit.live(wanted, held);
    uses = new int[live.length];
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate] && circuit.op(gate).operands() > 0 && !held.test(gate)) {
        add(gate, book.of(gate));
      } else {
        uses[gate] = KEPT;
      }
    }
    for (int wire : wanted) {
      uses[Wires.gate(wire)] = KEPT;
    }
    for (int wire : wanted) {
      keepOperands(Wires.gate(wire));
    }
  }

  long ands() {
    return ands;
  }

  Cost cost() {
    long bytes = TableStream.bytes(ands);
    long memory =
        (long) BYTES_PER_GATE * circuit.size()
            + LABEL_BYTES * mostLiveBits()
            + Math.min(bytes, TableStream.WINDOW);
    return new Cost(ands, ands == 0 ? 0 : 1, bytes, memory, PACE);
  }

  /** Runs every gate, and drops the labels of each after its last use. */
  void run(BatchRunner runner, WireLabels labels) {
    // Levels go on rising from window to window, so that none has to be cleared.
    int[] levels = new int[uses.length];
    int floor = 1;
    for (int first = 0; first < gates.size(); first += WINDOW) {
      List<Map<Recipe, Ints>> window = arrange(first, levels, floor);
      floor += window.size();
      for (Map<Recipe, Ints> level : window) {
        for (Map.Entry<Recipe, Ints> batch : level.entrySet()) {
          runner.run(batch.getKey(), batch.getValue());
          release(batch.getValue(), labels);
        }
      }
    }
  }

  private void add(int gate, Recipe recipe) {
    gates.add(gate);
    recipes.add(recipe);
    ands += recipe.andCount;
    for (int i = circuit.op(gate).operands() - 1; i >= 0; i--) {
      uses[Wires.gate(circuit.operand(gate, i))]++;
    }
  }

  /**
   * A circuit simplifies a new gate by looking one gate behind its operands, as when a reveal masks
   * a multiplexer with its own selector. What it finds there would be garbled again if dropped.
   */
  private void keepOperands(int gate) {
    Op op = circuit.op(gate);
    if (op == Op.AND || (op.operands() == 3 && uses[Wires.gate(circuit.operand(gate, 2))] < 0)) {
      uses[Wires.gate(circuit.operand(gate, 0))] = KEPT;
      uses[Wires.gate(circuit.operand(gate, 1))] = KEPT;
    }
  }

  /** The gates of one window, by their depth within it and then by recipe. */
  private List<Map<Recipe, Ints>> arrange(int first, int[] levels, int floor) {
    List<Map<Recipe, Ints>> window = new ArrayList<>();
    for (int step = first; step < Math.min(gates.size(), first + WINDOW); step++) {
      int gate = gates.get(step);
      int level = floor;
      for (int i = circuit.op(gate).operands() - 1; i >= 0; i--) {
        level = Math.max(level, levels[Wires.gate(circuit.operand(gate, i))] + 1);
      }
      levels[gate] = level;
      if (level - floor == window.size()) {
        window.add(new LinkedHashMap<>());
      }
      window.get(level - floor).computeIfAbsent(recipes.get(step), unused -> new Ints()).add(gate);
    }
    return window;
  }

  private void release(Ints done, WireLabels labels) {
    for (int step = 0; step < done.size(); step++) {
      int gate = done.get(step);
      for (int i = circuit.op(gate).operands() - 1; i >= 0; i--) {
        int operand = Wires.gate(circuit.operand(gate, i));
        if (uses[operand] > 0 && --uses[operand] == 0) {
          labels.drop(operand);
        }
      }
    }
  }

  private long mostLiveBits() {
    int[] left = uses.clone();
    long live = 0;
    long most = 0;
    for (int step = 0; step < gates.size(); step++) {
      int gate = gates.get(step);
      live += recipes.get(step).outputs.length;
      most = Math.max(most, live);
      for (int i = circuit.op(gate).operands() - 1; i >= 0; i--) {
        int operand = circuit.operand(gate, i);
        if (left[Wires.gate(operand)] > 0 && --left[Wires.gate(operand)] == 0) {
          live -= circuit.width(operand).bits();
        }
      }
    }
    return most;
  }
}
