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
record BaseCase(int parameter, Nat number, int result, @Nullable BaseCase otherwise) {
  /** The result of a call with these slots, or null if it is no base case. */
  @Nullable Value result(Value[] slots) {
    int arm = arm(slots[parameter], number);
    return arm == 0
        ? slots[result]
        : arm == 1 && otherwise != null ? otherwise.result(slots) : null;
  }

  /** 0 if the view is this number, 1 if it is another, or {@link Steps#UNKNOWN}. */
  static int arm(Value tested, Nat number) {
    return Steps.armOfEqual(tested instanceof Tuple pair ? pair.left : tested, number);
  }

  /** The first of the base cases from this action on, or null. */
  static @Nullable BaseCase at(Action first, Linked code) {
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
        ? new BaseCase(first.a, number, exit.a, at(test.arms[1], code))
        : null;
  }
}
