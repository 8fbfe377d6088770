package dev.opsis.staging.eval;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.function.UnaryOperator;

/** Runs the actions of one call, up to the next that calls or returns. */
final class Stepper {
  private Stepper() {}

  /** Returns the action that the {@link CallDriver} must take. */
  static Action run(Action first, Value[] slots, Stager stager) {
    Action at = first;
    while (true) {
      Action next =
          switch (at.opcode) {
            case TUPLE -> at.give(slots, Steps.tuple(slots[at.a], slots[at.b], stager));
            case PACKED -> at.give(slots, Steps.packed(slots[at.a], slots[at.b], stager));
            case INJECT_LEFT -> at.give(slots, Steps.injectLeft(slots[at.a], stager));
            case INJECT_RIGHT -> at.give(slots, Steps.injectRight(slots[at.a], stager));
            case SPLIT -> split(at, slots, stager);
            case LEFT -> at.give(slots, Steps.left(slots[at.a], stager));
            case RIGHT -> at.give(slots, Steps.right(slots[at.a], stager));
            case CLOSURE -> at.give(slots, closure(at, slots));
            case NAT_SUB -> at.give(slots, Steps.minus(slots[at.a], slots[at.b], stager));
            case NAT_ADD -> at.give(slots, Steps.plus(slots[at.a], slots[at.b], stager));
            case NAT_EQ, NAT_LE, OPERATE -> operate(at, slots, stager);
            case IF -> test(at, slots[at.a], slots, stager);
            case IF_EQ -> compare(at, Steps.armOfEqual(slots[at.a], slots[at.b]), slots, stager);
            case IF_LE -> compare(at, Steps.armOfAtMost(slots[at.a], slots[at.b]), slots, stager);
            case SWITCH -> match(at, slots, stager);
            case SKIP_IF_FALSE -> Steps.isFalse(slots[at.a], stager) ? at.arms[0] : at.next;
            case SKIP_IF_TRUE -> Steps.isTrue(slots[at.a], stager) ? at.arms[0] : at.next;
            case SELECT ->
                at.give(slots, Steps.select(slots[at.a], slots[at.b], slots[at.c], stager));
            case MOVE -> at.give(slots, slots[at.a]);
            case RESHAPE ->
                stager.skipsReshape(slots[at.a], slots[at.b]) ? at.give(slots, slots[at.c]) : null;
            case CALL, APPLY, RETURN -> null;
          };
      if (next == null) {
        return at;
      }
      at = next;
    }
  }

  private static Action split(Action at, Value[] slots, Stager stager) {
    slots[at.target] = Steps.first(slots[at.a], stager);
    slots[at.second] = Steps.second(slots[at.a], stager);
    return at.next;
  }

  private static Value closure(Action at, Value[] slots) {
    Value[] arguments = new Value[at.operands.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = slots[at.operands[i]];
    }
    return Steps.closure(requireNonNull(at.procedure), arguments);
  }

  private static Action operate(Action at, Value[] slots, Stager stager) {
    Operation operation = requireNonNull(at.operation);
    return at.give(slots, operation.run(slots[at.a], slots[at.b], stager));
  }

  private static Action compare(Action at, int arm, Value[] slots, Stager stager) {
    if (arm != Steps.UNKNOWN) {
      return at.arms[arm];
    }
    BinaryOp op = at.opcode == Opcode.IF_EQ ? BinaryOp.EQ : BinaryOp.LE;
    Value outcome = new Calculations.OnNats(op).run(slots[at.a], slots[at.b], stager);
    return test(at, outcome, slots, stager);
  }

  private static Action test(Action at, Value outcome, Value[] slots, Stager stager) {
    int condition = Data.condition(outcome, stager);
    if (condition <= Wires.TRUE) {
      return at.arms[condition == Wires.TRUE ? 0 : 1];
    }
    return at.give(
        slots, stager.merger.fork(condition, arm(at, 0, slots, stager), arm(at, 1, slots, stager)));
  }

  private static Action match(Action at, Value[] slots, Stager stager) {
    if (slots[at.a] instanceof Constructed variant) {
      slots[at.second] = variant.payload;
      return at.arms[variant.index];
    }
    UnaryOperator<Value> onEach =
        form -> {
          slots[at.second] = ((Constructed) form).payload;
          return arm(at, ((Constructed) form).index, slots, stager);
        };
    return at.give(slots, stager.retry(slots[at.a], Zero.VALUE, onEach));
  }

  /** Runs one arm on slots of its own, since the others must run on these too. */
  private static Value arm(Action at, int index, Value[] slots, Stager stager) {
    Action.Outline outline = at.outlines.get(index).get();
    Value[] arguments = new Value[outline.arguments().length()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = slots[outline.arguments().get(i)];
    }
    return stager.calls.run(outline.code(), arguments);
  }
}
