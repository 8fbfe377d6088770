package dev.opsis.logrel.sampling;

import static java.util.Objects.requireNonNull;

import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the cases of one property share: which views are small enough to use. It learns from the
 * cases, so it serves one property on one thread.
 */
public final class Domain {
  /** Beyond this many refusals, a view seldom gets an integer from the whole range. */
  private static final int PATIENCE = 3;

  private final Survey survey;
  private final long typeFuel;
  private boolean numbersCount;
  private final Map<Term, Outcome> types = new HashMap<>();
  private final Map<String, Long> ceilings = new HashMap<>();
  private final Map<String, Long> floors = new HashMap<>();
  private final Map<String, Integer> refusals = new HashMap<>();

  /** A domain of the views whose types reach a value in {@code typeFuel} steps. */
  public Domain(Survey survey, long typeFuel) {
    this.survey = survey;
    this.typeFuel = typeFuel;
  }

  /** Leaves out views as large as the largest of these, because a case with them cost too much. */
  public void narrow(List<OadtApp> used) {
    used.stream()
        .filter(type -> cost(type) > floors.getOrDefault(type.oadt(), 0L))
        .max(Comparator.comparingLong(this::cost))
        .ifPresent(type -> ceilings.merge(type.oadt(), cost(type) - 1, Math::min));
  }

  /** Keeps most public numbers small, because a case with a large one did not end. */
  public void tameNumbers() {
    numbersCount = true;
  }

  /** How likely a case should be to have public numbers from the whole range. */
  double wildness() {
    return numbersCount ? 0.03 : 1;
  }

  Survey survey() {
    return survey;
  }

  /** How likely a view of this OADT should be to hold an arbitrary integer. */
  double wildness(String oadt) {
    return refusals.getOrDefault(oadt, 0) < PATIENCE ? 0.4 : 0.01;
  }

  /** The value ω of a closed oblivious type. Without one the case ends. */
  Term omega(Term type, Evaluator evaluator) {
    Outcome outcome = types.get(type);
    String oadt = type instanceof OadtApp app ? app.oadt() : "";
    long ceiling = ceilings.getOrDefault(oadt, typeFuel);
    if (outcome == null) {
      outcome = evaluator.interpreter().run(type, Padding.ZEROS, ceiling);
      evaluator.charge(outcome.steps());
      types.put(type, outcome);
      if (outcome instanceof Outcome.Value) {
        floors.merge(oadt, outcome.steps(), Math::min);
      } else {
        refusals.merge(oadt, 1, Integer::sum);
      }
    }
    if (outcome instanceof Outcome.Value done && done.steps() <= ceiling) {
      return done.value();
    }
    throw new Reached(
        outcome instanceof Outcome.Stuck
            ? Evaluator.without(outcome, new Arbitrary(type), PaddingChoice.Uniform.ZEROS, false)
            : new Judgment.OutsideDomain(type));
  }

  private long cost(Term type) {
    return requireNonNull(types.get(type)).steps();
  }
}
