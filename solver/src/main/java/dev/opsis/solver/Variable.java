package dev.opsis.solver;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** An unknown of a {@link ConstraintProblem}, whose values are 0 to {@code size - 1}. */
public record Variable(int index, int size) {
  public Condition is(int value) {
    return in(other -> other == value);
  }

  public Condition isNot(int value) {
    return in(other -> other != value);
  }

  /** The condition that the variable takes a value that passes the test. */
  public Condition in(IntPredicate test) {
    BitSet values = new BitSet(size);
    for (int value = 0; value < size; value++) {
      values.set(value, test.test(value));
    }
    return new Condition(this, values);
  }
}
