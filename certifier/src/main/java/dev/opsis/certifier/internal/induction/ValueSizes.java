package dev.opsis.certifier.internal.induction;

import dev.opsis.certifier.internal.logic.Formula;
import dev.opsis.certifier.internal.logic.Formulas;
import dev.opsis.certifier.internal.logic.Head;
import dev.opsis.certifier.internal.logic.Head.Builtin;
import dev.opsis.certifier.internal.logic.Routine;
import dev.opsis.certifier.internal.logic.Sort;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How large values are. An {@code int} that counts levels or constructors wraps at a size that no
 * run can reach, so a program that has one is proved for the sizes below {@link
 * Admission#MOST_LEVELS}.
 */
final class ValueSizes {
  private final Formulas formulas;
  private final Sort secret;
  private final Map<Sort, Routine> routines = new HashMap<>();
  private final Set<Sort> counted = new HashSet<>();
  private final Formula limit;

  ValueSizes(Theory theory) {
    this.formulas = theory.formulas;
    this.secret = theory.routines.sorts().secret;
    this.limit = formulas.number(Admission.MOST_LEVELS, Sort.Basic.INT);
  }

  /** Notes the data that an {@code int} is computed from by recursion. */
  void countsInAnInt(Sort data) {
    counted.add(data);
  }

  /** The constructors in a value, and one for each {@code true}, plus its {@code uint}s. */
  Formula of(Formula value) {
    if (value.sort() == Sort.Basic.BOOL) {
      return formulas.ite(value, natural(1), natural(0));
    } else if (value.sort() instanceof Sort.Datatype type && type != secret) {
      return formulas.apply(new Head.Result(routine(type), 0), value, formulas.noPadding);
    }
    return value.sort() == Sort.Basic.NAT ? value : natural(0);
  }

  Formula isFeasible(Formula count) {
    return formulas.atMost(count, limit);
  }

  Formula isFeasibleData(Formula value) {
    return counted.contains(value.sort()) ? isFeasible(of(value)) : formulas.yes;
  }

  /** Whether a conjecture holds only for such sizes. */
  boolean limits(Conjecture conjecture) {
    return conjecture.claim().parts().contains(limit);
  }

  private Routine routine(Sort.Datatype type) {
    Formula value = formulas.variable("p0", type);
    return routines.computeIfAbsent(
        type,
        key ->
            new Routine(
                "the size of " + type.name(),
                Routine.Role.VALUE,
                true,
                List.of(value, formulas.variable("p1", Sort.Basic.PAD)),
                List.of(Sort.Basic.NAT),
                () -> List.of(body(type, value, 0))));
  }

  private Formula body(Sort.Datatype type, Formula value, int from) {
    Head.Build constructor = type.constructors().get(from);
    Formula size = natural(1);
    for (int i = 0; i < constructor.fields().size(); i++) {
      size =
          formulas.apply(
              Builtin.PLUS, size, of(formulas.apply(new Head.Field(constructor, i), value)));
    }
    return from == type.constructors().size() - 1
        ? size
        : formulas.ite(
            formulas.apply(new Head.Is(constructor), value), size, body(type, value, from + 1));
  }

  private Formula natural(long n) {
    return formulas.number(n, Sort.Basic.NAT);
  }
}
