package dev.opsis.certifier.internal.translation;

import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Sort;
import java.util.List;

/** What a run does besides giving a value: what it needs in order to end, and what it looks at. */
final class Effects {
  private static final Head.Opaque SEQUENCE = new Head.Opaque("then", Sort.Basic.TRACE);

  private final Formulas formulas;
  private Formula ends;
  private Formula trace;

  Effects(Formulas formulas) {
    this.formulas = formulas;
    this.ends = formulas.yes;
    this.trace = mark("nothing", List.of());
  }

  Formula ends() {
    return ends;
  }

  Formula trace() {
    return trace;
  }

  boolean seesNothing() {
    return trace.equals(mark("nothing", List.of()));
  }

  void require(Formula condition) {
    ends = formulas.and(ends, condition);
  }

  void see(Formula event) {
    trace = seesNothing() ? event : formulas.apply(SEQUENCE, trace, event);
  }

  /** An event. Equal events follow from equal operands, and nothing else is assumed of them. */
  Formula mark(String name, List<Formula> operands) {
    return formulas.apply(new Head.Opaque(name, Sort.Basic.TRACE), operands);
  }
}
