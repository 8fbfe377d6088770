package dev.opsis.staging.eval;

import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Packed;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;

/**
 * What the actions do, for the {@link Stepper} and for {@link Bytecode} alike. The parties must
 * build one circuit, whichever of the two each of them runs.
 */
final class Steps {
  /** The arm of a public branch on something that is not known. */
  static final int UNKNOWN = -1;

  private static final Operation NAT_SUB = new Calculations.OnNats(BinaryOp.SUB);
  private static final Operation NAT_ADD = new Calculations.OnNats(BinaryOp.ADD);

  private Steps() {}

  static Value tuple(Value left, Value right, Stager stager) {
    return new Tuple(left, right);
  }

  static Value packed(Value view, Value payload, Stager stager) {
    return new Packed(view, payload);
  }

  static Value injectLeft(Value payload, Stager stager) {
    return Data.tagged(true, payload);
  }

  static Value injectRight(Value payload, Stager stager) {
    return Data.tagged(false, payload);
  }

  static Value first(Value pair, Stager stager) {
    return pair instanceof Tuple tuple ? tuple.left : firstOfEach(pair, stager);
  }

  static Value second(Value pair, Stager stager) {
    return pair instanceof Tuple tuple ? tuple.right : secondOfEach(pair, stager);
  }

  static Value left(Value sum, Stager stager) {
    return Data.payload(true, sum, stager);
  }

  static Value right(Value sum, Stager stager) {
    return Data.payload(false, sum, stager);
  }

  static Value closure(Procedure code, Value[] arguments) {
    return new Closure(code, arguments);
  }

  static Value minus(Value a, Value b, Stager stager) {
    return a instanceof Nat x && b instanceof Nat y
        ? Nat.of(Math.max(0, x.value - y.value))
        : NAT_SUB.run(a, b, stager);
  }

  static Value plus(Value a, Value b, Stager stager) {
    return a instanceof Nat x && b instanceof Nat y
        ? Nat.of(Math.addExact(x.value, y.value))
        : NAT_ADD.run(a, b, stager);
  }

  static Value select(Value test, Value onTrue, Value onFalse, Stager stager) {
    int condition = Data.condition(test, stager);
    if (condition > Wires.TRUE) {
      return stager.merger.mux(condition, onTrue, onFalse);
    }
    return condition == Wires.TRUE ? onTrue : onFalse;
  }

  static boolean isFalse(Value test, Stager stager) {
    return Data.condition(test, stager) == Wires.FALSE;
  }

  static boolean isTrue(Value test, Stager stager) {
    return Data.condition(test, stager) == Wires.TRUE;
  }

  static int armOfTest(Value test) {
    return test instanceof Bit bit && bit.wire() <= Wires.TRUE ? Wires.not(bit.wire()) : UNKNOWN;
  }

  static int armOfEqual(Value a, Value b) {
    return a instanceof Nat x && b instanceof Nat y ? (x.value == y.value ? 0 : 1) : UNKNOWN;
  }

  static int armOfAtMost(Value a, Value b) {
    return a instanceof Nat x && b instanceof Nat y ? (x.value <= y.value ? 0 : 1) : UNKNOWN;
  }

  static int armOfMatch(Value data) {
    return data instanceof Constructed variant ? variant.index : UNKNOWN;
  }

  /** The fields that the arm of a match will find, if the arm is known. */
  static Value fields(Value data, Stager stager) {
    return data instanceof Constructed variant ? variant.payload : data;
  }

  private static Value firstOfEach(Value pair, Stager stager) {
    return stager.retry(pair, Tuple.ZEROS, form -> ((Tuple) form).left);
  }

  private static Value secondOfEach(Value pair, Stager stager) {
    return stager.retry(pair, Tuple.ZEROS, form -> ((Tuple) form).right);
  }
}
