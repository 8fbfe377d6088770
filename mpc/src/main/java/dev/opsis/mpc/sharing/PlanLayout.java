package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.GateTable;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;

/** Gives each timed step its place in a plan, and writes down where its operands will be. */
final class PlanLayout {
  private final Circuit circuit;
  private final Timetable timetable;
  private final int[] references;
  private final List<StepBatch> batches;
  private final BitSet decoded;
  private final int firstShare;
  private final int[] operands;

  /** For each batch, by its key, the place of its next step. */
  private final int[] places;

  /** Each planned slot in {@code references} has its key, inverted. */
  PlanLayout(
      Circuit circuit, Timetable timetable, BitSet decoded, int[] references, ShareStore store) {
    this.decoded = decoded;
    this.circuit = circuit;
    this.timetable = timetable;
    this.references = references;
    places = new int[timetable.keys()];
    batches = timetable.layOut(places);
    int steps = 0;
    for (StepBatch batch : batches) {
      steps += batch.size();
    }
    firstShare = store.number(steps);
    operands = new int[Math.multiplyExact(Plan.OPERANDS, steps)];
  }

  Plan layOut(Rings rings, StepCatalogue catalogue) {
    for (int first = 0; first < circuit.size(); first += GateTable.PAGE) {
      layOut(first, Math.min(circuit.size(), first + GateTable.PAGE), circuit.page(first), rings);
    }
    return new Plan(batches, operands, firstShare, catalogue.gadgets(), new HashMap<>());
  }

  private void layOut(int first, int end, int[] page, Rings rings) {
    for (int gate = first, at = 0; gate < end; gate++, at += GateTable.STRIDE) {
      int computed = rings.computed(gate);
      if ((computed & Slots.BOOLEAN) != 0) {
        compute(gate, 0, page, at);
      }
      if ((computed & Slots.ARITHMETIC) != 0) {
        compute(gate, 1, page, at);
      }
      if (rings.converted(gate) != 0) {
        int slot = Slots.of(Wires.of(gate), rings.converted(gate));
        operands[place(slot)] = references[Slots.twin(slot)];
      }
    }
  }

  /** The side is 1 for the arithmetic ring, else 0. */
  private void compute(int gate, int side, int[] page, int at) {
    int slot = Wires.of(gate) | side;
    boolean isLocal = timetable.isLocal(~references[slot]);
    int step = place(slot);
    if (isLocal) {
      local(gate, side, page, at, step);
    } else if (decoded.get(gate)) {
      operands[step] = reference(page[at + 1], side);
      operands[step + 1] = (int) circuit.valueOf(page[at + 2]);
    } else {
      // A selector is named by its share, and a rebalanced wire may be the negation of that.
      int selector = references[page[at + 3]];
      int negation = selector & 1;
      operands[step + negation] = reference(page[at + 1], side);
      operands[step + 1 - negation] = reference(page[at + 2], side);
      operands[step + 2] = selector ^ negation;
    }
  }

  /** In the form that {@link LocalSteps} describes. */
  private void local(int gate, int side, int[] page, int at, int step) {
    int kind = GateTable.kind(page[at]);
    if (GateTable.hasOperands(kind)) {
      int right = page[at + 2];
      operands[step] = reference(page[at + 1], side);
      operands[step + 1] = GateTable.opOf(kind) == Op.MUL ? right : reference(right, side);
    } else {
      operands[step + 1] = Wires.of(gate);
    }
    operands[step + 2] = kind;
  }

  /** Numbers the slot's share, and returns the index of its step's first operand. */
  private int place(int slot) {
    int step = places[~references[slot]]++;
    references[slot] = 2 * (firstShare + step);
    return Plan.OPERANDS * step;
  }

  private int reference(int wire, int side) {
    return references[Wires.positive(wire) | side] ^ Wires.negation(wire);
  }
}
