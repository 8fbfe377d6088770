package dev.opsis.staging.eval;

import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A test of a view with which a procedure starts, and after which it returns an argument or a
 * constant. Half of the calls on a tree end there, and need no memo.
 *
 * @param parameter the slot of the view, or of a pair that starts with it
 * @param result the slot that is returned when the view is {@code number}
 * @param otherwise the test that follows
 */
record BaseCase(int parameter, long number, int result, @Nullable BaseCase otherwise) {
  /** The first of the base cases of some code, or null. */
  static @Nullable BaseCase of(Linked code) {
    return from(code.entry, code);
  }

  /** The result of a call with these slots, or null if it is no base case. */
  @Nullable Value of(Value[] slots) {
    Value tested = slots[parameter];
    if (!((tested instanceof Tuple pair ? pair.left : tested) instanceof Nat view)) {
      return null;
    }
    return view.value == number ? slots[result] : otherwise == null ? null : otherwise.of(slots);
  }

  private static @Nullable BaseCase from(Action first, Linked code) {
    boolean splits = first.opcode == Opcode.SPLIT;
    Action test = splits ? first.next : first;
    if (test.opcode != Opcode.IF_EQ
        || first.a >= code.parameters
        || (splits && test.a != first.target)
        || !(code.constant(test.b) instanceof Nat number)) {
      return null;
    }
    Action exit = test.arms[0];
    return exit.opcode == Opcode.RETURN && !code.isWritten(exit.a)
        ? new BaseCase(first.a, number.value, exit.a, from(test.arms[1], code))
        : null;
  }
}
