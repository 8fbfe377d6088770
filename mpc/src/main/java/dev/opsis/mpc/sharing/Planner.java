package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Costs;
import java.util.LinkedHashMap;
import java.util.Map;

/** Drops the dead gates and starts each of the others as soon as its operands are ready. */
final class Planner {
  private final Circuit circuit;
  private final Costs costs;
  private final StepCatalogue catalogue;
  private final Ints slots;
  private final Ints codes;

  private Planner(Circuit circuit, Costs costs, Gadgets gadgets) {
    this.circuit = circuit;
    this.costs = costs;
    catalogue = new StepCatalogue(gadgets, costs);
    slots = new Ints(circuit.size());
    codes = new Ints(circuit.size());
  }

  /** Plans {@code roots}, and records in {@code held} the rings that each gate will be in. */
  static Plan plan(Circuit circuit, int[] roots, byte[] held, Costs costs, Gadgets gadgets) {
    Planner planner = new Planner(circuit, costs, gadgets);
    boolean[] live = circuit.live(roots, gate -> held[gate] != 0);
    Rings rings = new Rings(circuit, live, held);
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate]) {
        planner.addSteps(gate, rings.computed(gate), rings.converted(gate));
        held[gate] |= (byte) (rings.computed(gate) | rings.converted(gate));
      }
    }
    return planner.schedule();
  }

  private void addSteps(int gate, int computed, int converted) {
    for (int ring = Slots.BOOLEAN; ring <= Slots.ARITHMETIC; ring++) {
      if ((computed & ring) != 0) {
        slots.add(Slots.of(Wires.of(gate), ring));
        codes.add(code(gate, ring));
      }
    }
    if (converted != 0) {
      slots.add(Slots.of(Wires.of(gate), converted));
      Width width = circuit.width(Wires.of(gate));
      StepKind toArithmetic =
          width == Width.LONG ? StepKind.LONG_TO_ARITHMETIC : StepKind.TO_ARITHMETIC;
      codes.add(
          converted == Slots.BOOLEAN ? catalogue.shallow(Op.ADD, width, 0) : toArithmetic.code());
    }
  }

  private int code(int gate, int ring) {
    Op op = circuit.op(gate);
    int right = circuit.operand(gate, 1);
    boolean isLong = circuit.isLong(Wires.of(gate));
    return switch (op) {
      case CONSTANT -> (isLong ? StepKind.LOCAL_LONG : StepKind.CONSTANT).code();
      case XOR -> StepKind.XOR.code();
      case ADD -> (isLong ? StepKind.LOCAL_LONG : StepKind.ADD).code();
      case SUB -> (isLong ? StepKind.LOCAL_LONG : StepKind.SUBTRACT).code();
      case WIDEN, NARROW -> StepKind.LOCAL_LONG.code();
      case MUL -> product(isLong, circuit.isConstant(right)).code();
      case AND -> StepKind.AND.code();
      case MUX_BIT -> (costs.vectorTriples() ? StepKind.SELECT_BOOLEAN : StepKind.MUX_BIT).code();
      case MUX_WORD -> selection(isLong, ring).code();
      case LE, EQ -> catalogue.shallow(op, circuit.width(right), 0);
      case DIV ->
          catalogue.shallow(
              op, circuit.width(right), circuit.isConstant(right) ? circuit.valueOf(right) : 0);
      case FALSE, INPUT_BIT, INPUT_WORD -> throw new IllegalStateException("no share of " + gate);
    };
  }

  private static StepKind product(boolean isLong, boolean byConstant) {
    if (byConstant) {
      return isLong ? StepKind.LOCAL_LONG : StepKind.SCALE;
    }
    return isLong ? StepKind.MULTIPLY_LONG : StepKind.MULTIPLY;
  }

  private static StepKind selection(boolean isLong, int ring) {
    if (ring == Slots.BOOLEAN) {
      return isLong ? StepKind.SELECT_LONG_BOOLEAN : StepKind.SELECT_BOOLEAN;
    }
    return isLong ? StepKind.SELECT_LONG_ARITHMETIC : StepKind.SELECT_ARITHMETIC;
  }

  private Plan schedule() {
    int[] ready = new int[Wires.of(circuit.size())];
    int[] starts = new int[slots.size()];
    int depth = time(starts, ready);
    if (widen(starts)) {
      depth = time(starts, ready);
    }
    int[] ends = new int[depth + 1];
    int[] steps = sortByRound(starts, ends);
    DemandTally tally = new DemandTally(circuit, catalogue);
    for (int round = 0; round < ends.length; round++) {
      tally.addRound(steps, round == 0 ? 0 : ends[round - 1], ends[round]);
    }
    return new Plan(steps, ends, catalogue.gadgets(), tally.demand(), tally.gates());
  }

  /** Fills in when each step starts and when each slot is ready; returns the last such round. */
  private int time(int[] starts, int[] ready) {
    int depth = 0;
    for (int step = 0; step < starts.length; step++) {
      int slot = slots.get(step);
      int code = codes.get(step);
      starts[step] =
          catalogue.converts(code) ? ready[Slots.twin(slot)] : operandsReady(slot, ready);
      ready[slot] = starts[step] + catalogue.rounds(code);
      depth = Math.max(depth, ready[slot]);
    }
    return depth;
  }

  private int operandsReady(int slot, int[] ready) {
    int gate = Slots.gate(slot);
    int operands = circuit.op(gate).operands();
    if (operands == 0) {
      return 0;
    }
    int a = ready[Slots.of(circuit.operand(gate, 0), Slots.ring(slot))];
    int b = ready[Slots.of(circuit.operand(gate, 1), Slots.ring(slot))];
    return Math.max(Math.max(a, b), operands == 3 ? ready[circuit.operand(gate, 2)] : 0);
  }

  /**
   * Switches wide batches to ripple adders: for those, fewer gates save more time than fewer
   * rounds.
   */
  private boolean widen(int[] starts) {
    Map<Long, Ints> batches = new LinkedHashMap<>();
    Ints current = new Ints();
    long currentKey = -1;
    for (int step = 0; step < starts.length; step++) {
      if (catalogue.hasRipple(codes.get(step))) {
        long key = (long) starts[step] << Integer.SIZE | codes.get(step);
        current = key == currentKey ? current : batches.computeIfAbsent(key, unused -> new Ints());
        currentKey = key;
        current.add(step);
      }
    }
    batches.values().removeIf(batch -> batch.size() < costs.wide());
    for (Ints batch : batches.values()) {
      int ripple = catalogue.ripple(codes.get(batch.get(0)));
      for (int step : batch.toArray()) {
        codes.set(step, ripple);
      }
    }
    return !batches.isEmpty();
  }

  /** A counting sort, which keeps operands first. */
  private int[] sortByRound(int[] starts, int[] ends) {
    for (int start : starts) {
      ends[start]++;
    }
    for (int round = 0, before = 0; round < ends.length; round++) {
      before += ends[round];
      ends[round] = before - ends[round];
    }
    int[] steps = new int[2 * starts.length];
    for (int step = 0; step < starts.length; step++) {
      int at = 2 * ends[starts[step]]++;
      steps[at] = slots.get(step);
      steps[at + 1] = codes.get(step);
    }
    return steps;
  }
}
