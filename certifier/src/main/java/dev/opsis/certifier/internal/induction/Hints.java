package dev.opsis.certifier.internal.induction;

import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Where a failed step says to look. Its model may be spurious, so these are only cases to test.
 *
 * @param counts the views and lengths of a model, in the order in which a test draws them
 * @param sizes every number in those models that could be a view or a length
 */
public record Hints(List<List<Long>> counts, NavigableSet<Long> sizes) {
  /** Ordinary testing has tried the sizes up to this. */
  private static final long TESTED = 10;

  /** A larger view can be tested only if its type does not grow with it. */
  private static final long LARGEST_SIZE = 400_000;

  /**
   * A small model is cheap to test, so the solver is asked for one within each of these in turn.
   */
  private static final List<Long> CEILINGS = List.of(64L, 1_024L, 16_384L, LARGEST_SIZE, 1L << 61);

  private static final int MOST_SIZES = 6;

  public static Hints none() {
    return new Hints(new ArrayList<>(), new TreeSet<>());
  }

  /**
   * A recursion from a large view passes through all the smaller ones, so a fault in it shows
   * there.
   */
  static Hints unguided() {
    return new Hints(new ArrayList<>(), new TreeSet<>(List.of(1_024L)));
  }

  /** Adds what the models of a conjecture's failed step show. */
  void addFrom(Conjecture conjecture, Theory theory) {
    Formulas formulas = theory.formulas;
    List<Formula> assertions = theory.failure(conjecture).satisfiable();
    List<Formula> numbers =
        Formula.parts(assertions).stream()
            .filter(
                part ->
                    part.sort().isNumber()
                        && (conjecture.inputs().contains(part)
                            || part.head() instanceof Head.Result))
            .toList();
    long floor = -1;
    for (long ceiling : numbers.isEmpty() ? List.<Long>of() : CEILINGS) {
      List<Formula> bounded = new ArrayList<>(assertions);
      Formula isLarge = formulas.no;
      for (Formula number : numbers) {
        bounded.add(formulas.atMost(formulas.number(0, Sort.Basic.INT), number));
        bounded.add(formulas.atMost(number, formulas.number(ceiling, Sort.Basic.INT)));
        isLarge =
            formulas.or(
                isLarge,
                formulas.less(formulas.number(floor < 0 ? TESTED : floor, Sort.Basic.INT), number));
      }
      bounded.add(isLarge);
      Optional<List<Long>> model =
          theory.oracle.model("views to test for " + conjecture.name(), bounded, numbers);
      if (model.isPresent()) {
        add(conjecture, numbers, model.get(), theory.routines.sorts().secret);
        return;
      }
      floor = ceiling;
    }
  }

  private void add(Conjecture conjecture, List<Formula> numbers, List<Long> values, Sort secret) {
    long largest = Collections.max(values);
    List<Long> drawn = new ArrayList<>();
    for (Formula input : conjecture.inputs()) {
      if (input.sort().isNumber()) {
        drawn.add(numbers.contains(input) ? values.get(numbers.indexOf(input)) : 1);
      } else if (input.sort() instanceof Sort.Datatype && input.sort() != secret) {
        drawn.add(largest);
      }
    }
    drawn.add(largest);
    counts.add(drawn);
    values.stream()
        .filter(n -> TESTED < n && n <= LARGEST_SIZE)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .limit(MOST_SIZES)
        .forEach(n -> Collections.addAll(sizes, n, n + 1));
  }
}
