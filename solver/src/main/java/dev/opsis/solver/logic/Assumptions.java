package dev.opsis.solver.logic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions that are known to hold at some place in a formula, innermost first. */
public record Assumptions(Formula condition, boolean holds, @Nullable Assumptions outer) {
  public static Assumptions none(Formulas formulas) {
    return new Assumptions(formulas.yes, true, null);
  }

  public Assumptions with(Formula atom, boolean value) {
    return new Assumptions(atom, value, this);
  }

  /** What they say of a condition; null if nothing. */
  @Nullable Boolean valueOf(Formula atom) {
    for (Assumptions at = this; at != null; at = at.outer) {
      if (at.condition.equals(atom)) {
        return at.holds;
      }
    }
    return null;
  }

  /** Each as a formula, outermost first. */
  public List<Formula> literals(Formulas formulas) {
    List<Formula> literals = outer == null ? new ArrayList<>() : outer.literals(formulas);
    literals.add(holds ? condition : formulas.not(condition));
    return literals;
  }
}
