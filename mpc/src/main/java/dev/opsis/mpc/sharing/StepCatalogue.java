package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Adder;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.mpc.protocol.Costs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the kinds of step in one plan: first each {@link StepKind}, then each gadget that it
 * uses.
 */
final class StepCatalogue {
  private final Gadgets library;
  private final Costs costs;
  private final List<Gadget> gadgets = new ArrayList<>();
  private final Map<Gadget.Spec, Integer> codes = new HashMap<>();

  /** A cache of {@link #codes} for operators with no constant, since every gate looks one up. */
  private final Map<Op, Integer> shallowInts = new EnumMap<>(Op.class);

  private final Map<Op, Integer> shallowLongs = new EnumMap<>(Op.class);

  private final Ints rounds = new Ints();
  private final BitSet conversions = new BitSet();

  StepCatalogue(Gadgets library, Costs costs) {
    this.library = library;
    this.costs = costs;
    for (int code = 0; code < StepKind.gadget(0); code++) {
      rounds.add(
          switch (StepKind.of(code)) {
            case SELECT_ARITHMETIC, SELECT_LONG_ARITHMETIC -> costs.arithmeticSelect();
            case TO_ARITHMETIC, LONG_TO_ARITHMETIC -> costs.toArithmetic();
            case CONSTANT, XOR, ADD, SUBTRACT, LOCAL_LONG, SCALE -> 0;
            case AND, MUX_BIT, SELECT_BOOLEAN, MULTIPLY, SELECT_LONG_BOOLEAN, MULTIPLY_LONG -> 1;
            case GADGET -> throw new IllegalStateException("gadgets are added as they are used");
          });
    }
    conversions.set(StepKind.TO_ARITHMETIC.code());
    conversions.set(StepKind.LONG_TO_ARITHMETIC.code());
  }

  /** The code of an operator with adders of logarithmic depth. */
  int shallow(Op op, Width width, long divisor) {
    if (divisor != 0) {
      return code(new Gadget.Spec(op, width, divisor, Adder.PREFIX));
    }
    Map<Op, Integer> shallow = width == Width.LONG ? shallowLongs : shallowInts;
    Integer code = shallow.get(op);
    if (code == null) {
      code = code(new Gadget.Spec(op, width, 0, Adder.PREFIX));
      shallow.put(op, code);
    }
    return code;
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

  /** Whether the step reads its own gate in the other ring. */
  boolean converts(int code) {
    return conversions.get(code);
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

  private int code(Gadget.Spec spec) {
    return codes.computeIfAbsent(spec, this::add);
  }

  private int add(Gadget.Spec spec) {
    Gadget gadget = library.get(spec);
    boolean converts = spec.op() == Op.ADD;
    int code = size();
    gadgets.add(gadget);
    rounds.add(gadget.depth() + (converts ? costs.split() : 0));
    conversions.set(code, converts);
    return code;
  }
}
