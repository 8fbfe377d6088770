package dev.opsis.solver.logic;

import dev.opsis.solver.logic.Head.Builtin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Evaluates a formula on small random values, which rules out most guesses at little cost. */
public final class GroundTest {
  private static final int LARGEST = 4;
  private static final int MOST_CALLS = 3_000;

  private final Formulas formulas;
  private final SplittableRandom random;
  private final int size;

  /** A secret gets its parts only as they are asked for, so it has any shape that it needs. */
  private final Map<Formula, Formula> chosen = new HashMap<>();

  private final Map<Invocation, List<Formula>> results = new HashMap<>();
  private final double leftness;
  private final Sort lazy;
  private int calls;

  private static final class TooLong extends RuntimeException {
    TooLong() {
      super(null, null, false, false);
    }
  }

  /** One assignment to all variables. Values of the sort {@code lazy} are built on demand. */
  public GroundTest(Formulas formulas, Sort lazy, int number) {
    this.formulas = formulas;
    this.lazy = lazy;
    this.random = new SplittableRandom(number);
    this.size = 1 + number % LARGEST;
    this.leftness = List.of(0.5, 0.15, 0.85).get(number % 3);
  }

  /** Whether the formula holds; empty if finding out takes too long. */
  public Optional<Boolean> holds(Formula formula) {
    try {
      calls = 0;
      return Optional.of(value(formula, new HashMap<>()).is(Builtin.TRUE));
    } catch (TooLong e) {
      return Optional.empty();
    }
  }

  private Formula value(Formula formula, Map<Formula, Formula> known) {
    Formula value = known.get(formula);
    if (value == null) {
      value = step(formula, known);
      known.put(formula, value);
    }
    return value;
  }

  private Formula step(Formula formula, Map<Formula, Formula> known) {
    if (formula.is(Builtin.ITE)) {
      return value(
          formula.operand(value(formula.operand(0), known).is(Builtin.TRUE) ? 1 : 2), known);
    } else if (formula.is(Builtin.AND) && value(formula.operand(0), known).is(Builtin.FALSE)) {
      return formulas.no;
    }
    List<Formula> operands = new ArrayList<>();
    formula.operands().forEach(operand -> operands.add(value(operand, known)));
    if (formula.head() instanceof Head.Result result) {
      if (!result.routine().takesPadding()) {
        operands.set(operands.size() - 1, formulas.noPadding);
      }
      return call(new Invocation(result.routine(), operands)).get(result.index());
    }
    Formula value = formulas.apply(formula.head(), operands);
    if (value.is(Builtin.EQ)) {
      return formulas.no;
    }
    boolean isValue =
        value.head() instanceof Head.Numeral
            || value.head() instanceof Head.Build
            || value.is(Builtin.TRUE)
            || value.is(Builtin.FALSE);
    return isValue ? value : chosen.computeIfAbsent(value, this::choose);
  }

  private List<Formula> call(Invocation call) {
    List<Formula> values = results.get(call);
    if (values == null) {
      if (++calls > MOST_CALLS) {
        throw new TooLong();
      }
      Map<Formula, Formula> known = call.bindings();
      values = call.routine().body().stream().map(result -> value(result, known)).toList();
      results.put(call, values);
    }
    return values;
  }

  private Formula choose(Formula open) {
    if (open.head() instanceof Head.Is) {
      return formulas.bool(random.nextDouble() < leftness);
    }
    return open.sort() == lazy || open.sort() == Sort.Basic.PAD || open.sort() == Sort.Basic.TRACE
        ? open
        : any(open.sort(), size);
  }

  private Formula any(Sort sort, int height) {
    if (sort == lazy) {
      return formulas.fresh("any", sort);
    } else if (sort instanceof Sort.Datatype type) {
      if (height < -2 * LARGEST) {
        throw new TooLong();
      }
      List<Head.Build> all = type.constructors();
      Head.Build build =
          height > 0 && random.nextInt(4) > 0
              ? Collections.max(
                  List.of(all.get(random.nextInt(all.size())), all.get(random.nextInt(all.size()))),
                  Comparator.comparingLong(GroundTest::children))
              : height > 0
                  ? all.get(random.nextInt(all.size()))
                  : Collections.min(all, Comparator.comparingLong(GroundTest::children));
      return formulas.apply(
          build, build.fields().stream().map(field -> any(field, height - 1)).toList());
    }
    return sort == Sort.Basic.BOOL
        ? formulas.bool(random.nextBoolean())
        : formulas.number(
            random.nextInt(sort == Sort.Basic.NAT || random.nextInt(4) > 0 ? 0 : -2, size + 2),
            sort);
  }

  private static long children(Head.Build build) {
    return build.fields().stream()
        .mapToLong(field -> field == build.type() ? 2 : field instanceof Sort.Datatype ? 1 : 0)
        .sum();
  }
}
