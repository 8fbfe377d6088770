package dev.opsis.certifier.internal.induction;

import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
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
  private final Map<Key, Routine> routines = new HashMap<>();
  private final Set<Sort> counted = new HashSet<>();
  private final Formula limit;

  private record Key(Sort.Datatype type, boolean withNumbers) {}

  ValueSizes(Theory theory) {
    this.formulas = theory.formulas;
    this.secret = theory.routines.sorts().secret;
    this.limit = formulas.number(Admission.MOST_LEVELS, Sort.Basic.INT);
  }

  /** Notes the data that an {@code int} is computed from by recursion. */
  void countsInAnInt(Sort data) {
    counted.add(data);
  }

  /** The number of constructors in a value. */
  Formula of(Formula value) {
    return of(value, false);
  }

  /** That number, one for each {@code true}, and its {@code uint}s: what a join usually raises. */
  Formula weight(Formula value) {
    return of(value, true);
  }

  private Formula of(Formula value, boolean withNumbers) {
    if (value.sort() instanceof Sort.Datatype type && type != secret) {
      return formulas.apply(
          new Head.Result(routine(new Key(type, withNumbers)), 0), value, formulas.noPadding);
    } else if (withNumbers && value.sort() == Sort.Basic.BOOL) {
      return formulas.ite(value, natural(1), natural(0));
    }
    return withNumbers && value.sort() == Sort.Basic.NAT ? value : natural(0);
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

  private Routine routine(Key size) {
    Sort.Datatype type = size.type();
    Formula value = formulas.variable("p0", type);
    return routines.computeIfAbsent(
        size,
        key ->
            new Routine(
                "the size of " + type.name(),
                Routine.Role.VALUE,
                true,
                List.of(value, formulas.variable("p1", Sort.Basic.PAD)),
                List.of(Sort.Basic.NAT),
                () -> List.of(body(size, value, 0))));
  }

  private Formula body(Key key, Formula value, int from) {
    Sort.Datatype type = key.type();
    Head.Build constructor = type.constructors().get(from);
    Formula size = natural(1);
    for (int i = 0; i < constructor.fields().size(); i++) {
      size =
          formulas.apply(
              Builtin.PLUS,
              size,
              of(formulas.apply(new Head.Field(constructor, i), value), key.withNumbers()));
    }
    return from == type.constructors().size() - 1
        ? size
        : formulas.ite(
            formulas.apply(new Head.Is(constructor), value), size, body(key, value, from + 1));
  }

  private Formula natural(long n) {
    return formulas.number(n, Sort.Basic.NAT);
  }
}
