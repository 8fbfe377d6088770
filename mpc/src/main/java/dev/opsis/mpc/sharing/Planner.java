package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.GateTable;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Costs;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Drops the dead gates and starts each of the others as soon as its operands are ready. It walks
 * the gates in their own order, in which a gate and its operands are near each other in memory.
 */
final class Planner {
  /** Enough for the kinds of step in most plans. */
  private static final int FEW_COLUMNS = 8;

  private static final int UNKNOWN = -1;

  private final Circuit circuit;
  private final StepCatalogue catalogue;
  private final Rings rings;

  /** The gates that go to a {@link Decoder}. */
  private final BitSet decoded;

  /** Those of the store. Until the steps are laid out, a planned slot has its key, inverted. */
  private final int[] references;

  private final Timetable timetable;

  /** On a second pass, the offset for the steps of each key of the first; otherwise empty. */
  private int[] retimed = {};

  /** The offset of a step by the kind of its gate and by its ring, where those decide it. */
  private final int[] offsets = new int[2 * GateTable.KINDS];

  private Planner(
      Circuit circuit,
      StepCatalogue catalogue,
      Rings rings,
      BitSet decoded,
      int[] references,
      int columns) {
    this.decoded = decoded;
    this.circuit = circuit;
    this.catalogue = catalogue;
    this.rings = rings;
    this.references = references;
    timetable = new Timetable(catalogue, columns);
    Arrays.fill(offsets, UNKNOWN);
  }

  /** Plans {@code roots}, and records in the store where each share will be. */
  static Plan plan(Circuit circuit, int[] roots, ShareStore store, Costs costs, Gadgets gadgets) {
    StepCatalogue catalogue = new StepCatalogue(gadgets, costs);
    Rings rings = new Rings(circuit, roots, store);
    int[] references = store.cover(circuit);
    // Where ANDs are cheap, a gadget does 32 of them in less time than a decoder does one.
    BitSet decoded =
        costs.tariff().hasPools() && gadgets.areStandard()
            ? Decoder.choose(circuit, gate -> rings.computed(gate) != 0)
            : new BitSet();
    Planner planner =
        new Planner(circuit, catalogue, rings, decoded, references, FEW_COLUMNS).time();
    if (planner.timetable.hasOverflowed()) {
      planner = planner.withAllColumns().time();
    }
    Timetable timetable = planner.widen(costs.wide()).timetable;
    return new PlanLayout(circuit, timetable, decoded, references, store).layOut(rings, catalogue);
  }

  private Planner withAllColumns() {
    return new Planner(circuit, catalogue, rings, decoded, references, catalogue.used());
  }

  private Planner time() {
    for (int first = 0; first < circuit.size(); first += GateTable.PAGE) {
      time(first, Math.min(circuit.size(), first + GateTable.PAGE), circuit.page(first));
    }
    return this;
  }

  private void time(int first, int end, int[] page) {
    for (int gate = first, at = 0; gate < end; gate++, at += GateTable.STRIDE) {
      int computed = rings.computed(gate);
      if ((computed & Slots.BOOLEAN) != 0) {
        compute(gate, 0, page, at);
      }
      if ((computed & Slots.ARITHMETIC) != 0) {
        compute(gate, 1, page, at);
      }
      if (rings.converted(gate) != 0) {
        convert(gate, rings.converted(gate));
      }
    }
  }

  /**
   * An operand that a gate lacks is the constant false, which is ready from the start.
   *
   * @param side 1 for the arithmetic ring, else 0
   */
  private void compute(int gate, int side, int[] page, int at) {
    int slot = Wires.of(gate) | side;
    int kind = GateTable.kind(page[at]);
    int offset = retimed.length > 0 ? retimed[~references[slot]] : offsets[2 * kind + side];
    if (offset == UNKNOWN) {
      offset = offset(gate, kind, side);
    }
    int latest = -1;
    if (GateTable.hasOperands(kind)) {
      int a = references[Wires.positive(page[at + 1]) | side];
      int b = references[Wires.positive(page[at + 2]) | side];
      latest = Math.min(Math.min(a, b), Math.min(references[page[at + 3]], latest));
    }
    references[slot] = ~timetable.add(~latest, offset);
  }

  private int offset(int gate, int kind, int side) {
    if (decoded.get(gate)) {
      return timetable.offset(catalogue.decoding());
    }
    Op op = circuit.op(gate);
    int offset = timetable.offset(catalogue.code(circuit, gate, op, Slots.ring(side)));
    boolean compares = op == Op.LE || op == Op.EQ;
    boolean varies = (compares && circuit.hasLongs()) || (op == Op.EQ && !decoded.isEmpty());
    if (op != Op.MUL && op != Op.DIV && !varies) {
      offsets[2 * kind + side] = offset;
    }
    return offset;
  }

  private void convert(int gate, int ring) {
    int slot = Slots.of(Wires.of(gate), ring);
    int offset =
        retimed.length > 0
            ? retimed[~references[slot]]
            : timetable.offset(catalogue.conversion(circuit.width(slot), ring));
    references[slot] = ~timetable.add(~Math.min(references[Slots.twin(slot)], -1), offset);
  }

  /**
   * Switches batches of at least this size to ripple adders: for those, fewer gates save more time
   * than fewer rounds.
   */
  private Planner widen(int wide) {
    int[] codes = new int[timetable.keys()];
    boolean changed = false;
    for (int key = 0; key < codes.length; key++) {
      if (timetable.size(key) > 0) {
        int code = timetable.code(key);
        boolean ripples = timetable.size(key) >= wide && catalogue.hasRipple(code);
        codes[key] = ripples ? catalogue.ripple(code) : code;
        changed |= ripples;
      }
    }
    if (!changed) {
      return this;
    }
    Planner second = withAllColumns();
    for (int key = 0; key < codes.length; key++) {
      codes[key] = second.timetable.offset(codes[key]);
    }
    second.retimed = codes;
    return second.time();
  }
}
