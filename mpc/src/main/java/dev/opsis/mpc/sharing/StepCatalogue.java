package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Adder;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.mpc.protocol.Costs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the kinds of step in one plan: first each {@link StepKind}, then each gadget that it
 * uses.
 */
final class StepCatalogue {
  private final Gadgets library;
  private final Costs costs;
  private final List<Gadget> gadgets = new ArrayList<>();
  private final Map<Gadget.Spec, Integer> codes = new HashMap<>();

  private final BitSet used = new BitSet();
  private final Ints rounds = new Ints();
  private Gadget.@Nullable Spec last;
  private int lastCode;

  StepCatalogue(Gadgets library, Costs costs) {
    this.library = library;
    this.costs = costs;
    for (int code = 0; code < StepKind.gadget(0); code++) {
      rounds.add(
          switch (StepKind.of(code)) {
            case SELECT_ARITHMETIC, SELECT_LONG_ARITHMETIC -> costs.arithmeticSelect();
            case TO_ARITHMETIC, LONG_TO_ARITHMETIC -> costs.toArithmetic();
            case DECODE -> Decoder.ROUNDS;
            case LOCAL -> 0;
            case AND,
                MUX_BIT,
                SELECT_BIT,
                SELECT_BOOLEAN,
                MULTIPLY,
                SELECT_LONG_BOOLEAN,
                MULTIPLY_LONG ->
                1;
            case GADGET -> throw new IllegalStateException("gadgets are added as they are used");
          });
    }
  }

  /** The code of a gate's own operator in one ring. */
  int code(Circuit circuit, int gate, Op op, int ring) {
    if ((op == Op.MUL || op == Op.DIV) && circuit.isConstant(circuit.operand(gate, 1))) {
      int right = circuit.operand(gate, 1);
      return op == Op.MUL
          ? StepKind.LOCAL.code()
          : shallow(op, circuit.width(right), circuit.valueOf(right));
    }
    boolean isLong =
        circuit.hasLongs() && op != Op.CONSTANT && circuit.isLong(circuit.operand(gate, 0));
    return use(code(op, isLong, ring));
  }

  int decoding() {
    return use(StepKind.DECODE.code());
  }

  /** The code that takes a word into this ring from the other. */
  int conversion(Width width, int ring) {
    if (ring == Slots.ARITHMETIC) {
      return use(
          (width == Width.LONG ? StepKind.LONG_TO_ARITHMETIC : StepKind.TO_ARITHMETIC).code());
    }
    return shallow(Op.ADD, width, 0);
  }

  private int code(Op op, boolean isLong, int ring) {
    return switch (op) {
      case CONSTANT, XOR, ADD, SUB, WIDEN, NARROW -> StepKind.LOCAL.code();
      case MUL -> (isLong ? StepKind.MULTIPLY_LONG : StepKind.MULTIPLY).code();
      case AND -> StepKind.AND.code();
      case MUX_BIT -> (costs.vectorTriples() ? StepKind.SELECT_BIT : StepKind.MUX_BIT).code();
      case MUX_WORD -> selection(isLong, ring).code();
      case LE, EQ, DIV -> shallow(op, isLong ? Width.LONG : Width.INT, 0);
      case FALSE, INPUT_BIT, INPUT_WORD -> throw new IllegalStateException("no share of an " + op);
    };
  }

  private static StepKind selection(boolean isLong, int ring) {
    if (ring == Slots.BOOLEAN) {
      return isLong ? StepKind.SELECT_LONG_BOOLEAN : StepKind.SELECT_BOOLEAN;
    }
    return isLong ? StepKind.SELECT_LONG_ARITHMETIC : StepKind.SELECT_ARITHMETIC;
  }

  /**
   * The code of an operator with adders of logarithmic depth. Neighbours often ask for the same.
   */
  private int shallow(Op op, Width width, long divisor) {
    if (last == null || last.op() != op || last.width() != width || last.divisor() != divisor) {
      last = new Gadget.Spec(op, width, divisor, Adder.PREFIX);
      lastCode = code(last);
    }
    return lastCode;
  }

  /** Whether the step is a gadget with an adder in it. */
  boolean hasRipple(int code) {
    return code >= StepKind.gadget(0) && gadget(code).spec().op() != Op.EQ;
  }

  /** The code of the same operator with ripple adders. */
  int ripple(int code) {
    Gadget.Spec spec = gadget(code).spec();
    return code(new Gadget.Spec(spec.op(), spec.width(), spec.divisor(), Adder.RIPPLE));
  }

  int rounds(int code) {
    return rounds.get(code);
  }

  Gadget gadget(int code) {
    return gadgets.get(code - StepKind.gadget(0));
  }

  List<Gadget> gadgets() {
    return gadgets;
  }

  /** One more than the largest code. */
  int size() {
    return rounds.size();
  }

  /** How many codes it has given out, with that of the local steps. */
  int used() {
    used.set(StepKind.LOCAL.code());
    return used.cardinality();
  }

  private int use(int code) {
    used.set(code);
    return code;
  }

  private int code(Gadget.Spec spec) {
    return codes.computeIfAbsent(spec, this::add);
  }

  private int add(Gadget.Spec spec) {
    Gadget gadget = library.get(spec);
    boolean converts = spec.op() == Op.ADD;
    int code = size();
    gadgets.add(gadget);
    rounds.add(gadget.depth() + (converts ? costs.split() : 0));

    return use(code);
  }
}
