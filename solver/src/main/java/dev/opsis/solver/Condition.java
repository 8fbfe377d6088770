package dev.opsis.solver;

import java.util.BitSet;

/** Says that a variable takes one of a set of values. Immutable. */
public final class Condition {
  final Variable variable;
  final BitSet values;

  Condition(Variable variable, BitSet values) {
    this.variable = variable;
    this.values = values;
  }

  public Condition negated() {
    return variable.in(value -> !values.get(value));
  }

  /** Whether every value meets it. */
  public boolean isTrivial() {
    return values.cardinality() == variable.size();
  }

  public boolean holds(Assignment assignment) {
    return values.get(assignment.get(variable));
  }

  @Override
  public String toString() {
    return "x" + variable.index() + " in " + values;
  }
}
