package dev.opsis.solver.logic;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A term of the logic, of any sort. {@link Formulas} makes each only once, so equal is identical.
 */
public final class Formula {
  private final Head head;
  private final List<Formula> operands;
  private final Sort sort;
  private final int id;

  Formula(Head head, List<Formula> operands, Sort sort, int id) {
    this.head = head;
    this.operands = operands;
    this.sort = sort;
    this.id = id;
  }

  public Head head() {
    return head;
  }

  public List<Formula> operands() {
    return operands;
  }

  public Formula operand(int index) {
    return operands.get(index);
  }

  public Sort sort() {
    return sort;
  }

  public boolean is(Head.Builtin builtin) {
    return head == builtin;
  }

  public boolean isVariable() {
    return head instanceof Head.Variable;
  }

  /** This formula and all within it, each once, operands first. */
  public List<Formula> parts() {
    return parts(List.of(this));
  }

  public static List<Formula> parts(Collection<Formula> roots) {
    Set<Formula> seen = new LinkedHashSet<>();
    roots.forEach(root -> root.collect(seen));
    return List.copyOf(seen);
  }

  public List<Formula> variables() {
    return parts().stream().filter(Formula::isVariable).toList();
  }

  private void collect(Set<Formula> seen) {
    if (!seen.contains(this)) {
      operands.forEach(operand -> operand.collect(seen));
      seen.add(this);
    }
  }

  /** Rises with the time of making. */
  int id() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
