package dev.opsis.staging.eval;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Packed;
import dev.opsis.staging.value.Tuple;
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
            case TUPLE -> at.give(slots, new Tuple(slots[at.a], slots[at.b]));
            case PACKED -> at.give(slots, new Packed(slots[at.a], slots[at.b]));
            case INJECT_LEFT -> at.give(slots, Data.tagged(true, slots[at.a]));
            case INJECT_RIGHT -> at.give(slots, Data.tagged(false, slots[at.a]));
            case SPLIT -> split(at, slots, stager);
            case LEFT -> at.give(slots, Data.payload(true, slots[at.a], stager));
            case RIGHT -> at.give(slots, Data.payload(false, slots[at.a], stager));
            case CLOSURE -> at.give(slots, closure(at, slots));
            case NAT_SUB ->
                slots[at.a] instanceof Nat x && slots[at.b] instanceof Nat y
                    ? at.give(slots, Nat.of(Math.max(0, x.value - y.value)))
                    : operate(at, slots, stager);
            case NAT_ADD ->
                slots[at.a] instanceof Nat x && slots[at.b] instanceof Nat y
                    ? at.give(slots, Nat.of(Math.addExact(x.value, y.value)))
                    : operate(at, slots, stager);
            case NAT_EQ, NAT_LE, OPERATE -> operate(at, slots, stager);
            case IF -> test(at, slots[at.a], slots, stager);
            case IF_EQ ->
                slots[at.a] instanceof Nat x && slots[at.b] instanceof Nat y
                    ? at.arms[x.value == y.value ? 0 : 1]
                    : compare(at, BinaryOp.EQ, slots, stager);
            case IF_LE ->
                slots[at.a] instanceof Nat x && slots[at.b] instanceof Nat y
                    ? at.arms[x.value <= y.value ? 0 : 1]
                    : compare(at, BinaryOp.LE, slots, stager);
            case SWITCH -> match(at, slots, stager);
            case SKIP_IF_FALSE ->
                Data.condition(slots[at.a], stager) == Wires.FALSE ? at.arms[0] : at.next;
            case SKIP_IF_TRUE ->
                Data.condition(slots[at.a], stager) == Wires.TRUE ? at.arms[0] : at.next;
            case SELECT -> at.give(slots, select(at, slots, stager));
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
    if (slots[at.a] instanceof Tuple pair) {
      slots[at.second] = pair.right;
      return at.give(slots, pair.left);
    }
    slots[at.target] = stager.retry(slots[at.a], Tuple.ZEROS, form -> ((Tuple) form).left);
    slots[at.second] = stager.retry(slots[at.a], Tuple.ZEROS, form -> ((Tuple) form).right);
    return at.next;
  }

  private static Closure closure(Action at, Value[] slots) {
    Value[] arguments = new Value[at.operands.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = slots[at.operands[i]];
    }
    return new Closure(requireNonNull(at.procedure), arguments);
  }

  private static Action operate(Action at, Value[] slots, Stager stager) {
    Operation operation = requireNonNull(at.operation);
    return at.give(slots, operation.run(slots[at.a], slots[at.b], stager));
  }

  private static Value select(Action at, Value[] slots, Stager stager) {
    int condition = Data.condition(slots[at.a], stager);
    return condition > Wires.TRUE
        ? stager.merger.mux(condition, slots[at.b], slots[at.c])
        : slots[condition == Wires.TRUE ? at.b : at.c];
  }

  private static Action compare(Action at, BinaryOp op, Value[] slots, Stager stager) {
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
