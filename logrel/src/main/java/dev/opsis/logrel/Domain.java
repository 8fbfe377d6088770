package dev.opsis.logrel;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * What the cases of one property share: the program's literals, and which views are small enough to
 * use. It learns from the cases, so it serves one property on one thread.
 */
public final class Domain {
  /** Beyond this many refusals, a view seldom gets an integer from the whole range. */
  private static final int PATIENCE = 3;

  private final Program program;
  private final Structures structures;
  private final Heights heights;
  private final List<Long> literals;
  private final long typeFuel;
  private boolean numbersCount;
  private final Map<Term, Outcome> types = new HashMap<>();
  private final Map<String, Long> ceilings = new HashMap<>();
  private final Map<String, Long> floors = new HashMap<>();
  private final Map<String, Integer> refusals = new HashMap<>();

  /** A domain of the views whose types reach a value in {@code typeFuel} steps. */
  public Domain(Program program, long typeFuel) {
    this.program = program;
    this.structures = program.structures();
    this.heights = new Heights(program);
    this.literals = literals(program);
    this.typeFuel = typeFuel;
  }

  public Structures structures() {
    return structures;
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

  Program program() {
    return program;
  }

  Heights heights() {
    return heights;
  }

  List<Long> literals() {
    return literals;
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
    throw new Judgment.Reached(
        outcome instanceof Outcome.Stuck
            ? Evaluator.without(outcome, new Arbitrary(type), PaddingChoice.Uniform.ZEROS, false)
            : new Judgment.OutsideDomain(type));
  }

  private long cost(Term type) {
    return requireNonNull(types.get(type)).steps();
  }

  private static List<Long> literals(Program program) {
    Set<Long> found = new TreeSet<>(List.of(0L));
    Consumer<Term> collect =
        term -> {
          if (term instanceof IntLit n) {
            found.add((long) n.value());
          } else if (term instanceof UIntLit n) {
            found.add(n.value());
          }
        };
    program.functions().forEach(fn -> Terms.forEach(fn.body(), collect));
    program.oadts().forEach(obliv -> Terms.forEach(obliv.body().body(), collect));
    return List.copyOf(found);
  }
}
