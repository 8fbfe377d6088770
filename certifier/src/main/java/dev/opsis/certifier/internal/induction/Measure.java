package dev.opsis.certifier.internal.induction;

import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import java.util.ArrayList;
import java.util.List;

/** Something about a routine's arguments that cannot fall for ever. */
sealed interface Measure {
  /** A data argument, which falls to its own parts. */
  record Structure(int index) implements Measure {}

  /** The sum of some numbers less the sum of others. */
  record Amount(List<Integer> plus, List<Integer> minus) implements Measure {}

  /** What may measure a routine, the simplest first. */
  static List<Measure> candidates(Routine routine, Sort secret) {
    List<Measure> all = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < routine.parameters().size(); i++) {
      Sort sort = routine.parameters().get(i).sort();
      if (sort == Sort.Basic.NAT || sort == Sort.Basic.WORD) {
        numbers.add(i);
        all.add(new Amount(List.of(i), List.of()));
      } else if (sort instanceof Sort.Datatype && sort != secret) {
        all.add(new Structure(i));
      }
    }
    for (int limit : numbers) {
      numbers.stream()
          .filter(counter -> counter != limit)
          .forEach(counter -> all.add(new Amount(List.of(limit), List.of(counter))));
      all.add(new Amount(List.of(), List.of(limit)));
    }
    if (numbers.size() > 1) {
      all.add(new Amount(numbers, List.of()));
    }
    return all;
  }

  default Formula at(List<Formula> arguments, Formulas formulas) {
    if (this instanceof Amount amount) {
      Formula total =
          amount.plus().stream()
              .map(arguments::get)
              .reduce((a, b) -> formulas.apply(Builtin.PLUS, a, b))
              .orElse(formulas.number(0, Sort.Basic.NAT));
      for (int i : amount.minus()) {
        total = formulas.apply(Builtin.MINUS, total, arguments.get(i));
      }
      return total;
    }
    return arguments.get(((Structure) this).index());
  }

  /** That {@code after} is below {@code before}, or if not {@code strict}, no higher. */
  static Formula falls(Formula before, Formula after, boolean strict, Formulas formulas) {
    if (before.sort().isNumber() != after.sort().isNumber()) {
      return formulas.no;
    } else if (!before.sort().isNumber()) {
      return isPart(before, after, strict, formulas);
    } else if (!strict) {
      return formulas.atMost(after, before);
    }
    // An amount that is made of words alone lies far above this floor.
    Formula floor = formulas.number(-(1L << 40), Sort.Basic.INT);
    return formulas.and(
        formulas.less(after, before),
        before.isVariable() ? formulas.yes : formulas.less(floor, before));
  }

  /** A field is a part only of a value that has its constructor. */
  private static Formula isPart(Formula whole, Formula part, boolean strict, Formulas formulas) {
    if (part.is(Builtin.ITE)) {
      return formulas.ite(
          part.operand(0),
          isPart(whole, part.operand(1), strict, formulas),
          isPart(whole, part.operand(2), strict, formulas));
    } else if (part.head() instanceof Head.Field field) {
      return formulas.and(
          formulas.apply(new Head.Is(field.constructor()), part.operand(0)),
          isPart(whole, part.operand(0), false, formulas));
    }
    return strict || part.sort() != whole.sort() ? formulas.no : formulas.equal(whole, part);
  }
}
