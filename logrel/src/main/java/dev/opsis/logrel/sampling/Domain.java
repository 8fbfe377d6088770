package dev.opsis.logrel.sampling;

import com.google.common.math.LongMath;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the cases of one property share: which views are small enough to use. It learns from the
 * cases, so it serves one property on one thread.
 */
public final class Domain {
  /** Beyond this many refusals, a view seldom gets an integer from the whole range. */
  private static final int PATIENCE = 3;

  /** The steps for a type that does not grow with its view, or only with the logarithm. */
  private static final long FLAT_TYPE = 2_000;

  private final Survey survey;
  private final long typeFuel;
  private @Nullable TypeValues values;
  private boolean numbersCount;
  private final Map<Term, TypeValues.Result> types = new HashMap<>();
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

  /** Whether a type that a case has asked for is known to have no value, however long it ran. */
  public boolean hasNoValue(Term type) {
    return types.get(type) instanceof TypeValues.Circular;
  }

  /** The steps that a type takes to build; the most that there are if no case has built it. */
  public long cost(Term type) {
    return types.get(type) instanceof TypeValues.Built built ? built.steps() : Long.MAX_VALUE;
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

  /**
   * Whether a type would pass the ceiling if it had a cell for each unit of a number in its view.
   */
  private static boolean outgrows(Term type, long ceiling) {
    return type instanceof OadtApp app
        && !(app.view() instanceof Ctor)
        && Terms.any(
            app.view(),
            part ->
                (part instanceof UIntLit n && n.value() > ceiling)
                    || (part instanceof LongLit l && (l.value() < 0 || l.value() > ceiling))
                    || (part instanceof IntLit i && (i.value() < 0 || i.value() > ceiling)));
  }

  /** The value ω of a closed oblivious type. Without one the case ends. */
  Term omega(Term type, Evaluator evaluator) {
    String oadt = type instanceof OadtApp app ? app.oadt() : "";
    long ceiling = ceilings.getOrDefault(oadt, typeFuel);
    TypeValues.Result result = types.get(type);
    if (result == null) {
      values = values == null ? evaluator.types() : values;
      long before = values.work();
      // Recalling a type that has just been built is a step that the plain interpreter lacks.
      result =
          values.of(
              type,
              outgrows(type, ceiling)
                  ? Math.min(ceiling, FLAT_TYPE)
                  : LongMath.saturatedAdd(ceiling, ceiling / 2));
      evaluator.charge(values.work() - before);
      types.put(type, result);
      if (result instanceof TypeValues.Built built && built.steps() <= ceiling) {
        floors.merge(oadt, built.steps(), Math::min);
      } else {
        refusals.merge(oadt, 1, Integer::sum);
      }
    }
    if (result instanceof TypeValues.Built built && built.steps() <= ceiling) {
      return built.omega();
    }
    throw new Reached(
        result instanceof TypeValues.Broken broken
                && broken.outcome() instanceof Outcome.Stuck stuck
            ? Evaluator.without(stuck, new Arbitrary(type), PaddingChoice.Uniform.ZEROS, false)
            : new Judgment.OutsideDomain(type));
  }
}
