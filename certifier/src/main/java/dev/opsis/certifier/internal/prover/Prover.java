package dev.opsis.certifier.internal.prover;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.laws.JoinOrder;
import dev.opsis.certifier.laws.Law;
import dev.opsis.certifier.laws.LawCheck;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.circuit.Circuit;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Decides one obligation at bounds 0, 1, 2 and so on, for as long as its budget lasts. */
public final class Prover {
  /** The fuel of a replay, which must not run out on a case that the prover could finish. */
  private static final long REPLAY_FUEL = 200_000_000;

  private static final long UNFOLDING_WORK = 200_000;
  private static final int CASE_COST = 100;
  private static final int SIMPLIFICATIONS = 200;

  private final Interpreter interpreter;
  private final Survey survey;
  private final Duty duty;
  private final ProofBudget budget;
  private final ProofScope coverage = new ProofScope();
  private int decided;

  /** What the prover found. */
  public sealed interface Result {}

  public record Proved(Obligation.Proof proof) implements Result {}

  /** A counterexample that the reference interpreter has confirmed. */
  public record Refuted(FailedCase failure) implements Result {}

  /** Nothing worth reporting was decided. */
  public record Open() implements Result {}

  public Prover(Interpreter interpreter, Survey survey, Duty duty, long work) {
    this.interpreter = interpreter;
    this.survey = survey;
    this.duty = duty;
    this.budget = new ProofBudget(work);
  }

  /**
   * Tries each bound up to {@code limit}.
   *
   * @throws IllegalStateException when the interpreter disagrees with a counterexample
   */
  public Result prove(int limit) {
    Result best = new Open();
    double previous = 0;
    try {
      for (int bound = 0; bound <= limit; bound++) {
        long before = budget.used();
        coverage.startBound();
        Optional<FailedCase> failure =
            duty.claim() instanceof JoinOrder order
                ? decideOrder(order.oadt(), bound)
                : decideLaws(bound);
        if (failure.isPresent()) {
          return new Refuted(failure.get());
        } else if (decided > 0 && (bound > 0 || coverage.isComplete())) {
          best = new Proved(new Obligation.Proof(bound, coverage.describe(bound)));
        }
        double cost = (double) (budget.used() - before);
        // The next bound is not started when, growing as the last one did, it cannot finish.
        if (coverage.isComplete()
            || (bound > 2 && cost * cost / previous > (double) budget.left())) {
          break;
        }
        previous = cost;
      }
    } catch (Executor.ShapeNotFixed e) {
      return coverage.markCounting(e.oadt()) ? prove(limit) : best;
    } catch (ProofBudget.Undecided | Executor.Endless e) {
      return best;
    }
    return best;
  }

  /** Whether a closed type unfolds without end, as opposed to having a value that is only large. */
  public static boolean isBottomless(Program program, OadtApp type) {
    Executor executor =
        new Executor(
            program, new SymbolicPaths(new Circuit(), new ProofBudget(UNFOLDING_WORK), false));
    try {
      return executor.shape(type.oadt(), executor.run(type.view())).isEmpty();
    } catch (ProofBudget.Undecided e) {
      return false;
    }
  }

  private Optional<FailedCase> decideLaws(int bound) {
    for (Law law : duty.laws()) {
      boolean derivesViews = law.clauses().stream().anyMatch(Law.DerivedView.class::isInstance);
      Optional<FailedCase> failure = eachCase(bound, derivesViews, inputs -> decide(law, inputs));
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  private Optional<FailedCase> decide(Law law, SymbolicInputs inputs) {
    Question question = new Question(law, inputs);
    if (!inputs.isNew()) {
      return Optional.empty();
    }
    int failure = question.ask();
    Circuit circuit = inputs.paths().circuit();
    Optional<Map<Integer, Integer>> found = new TagSplitter(budget).satisfy(circuit, failure);
    decided++;
    return found.map(
        values ->
            replay(law, question, new Model(circuit, values).simplified(failure, SIMPLIFICATIONS)));
  }

  private Optional<FailedCase> decideOrder(String oadt, int bound) {
    coverage.markCounting(oadt);
    List<Term> views = new ArrayList<>();
    eachCase(
        bound,
        false,
        inputs -> {
          Sym view = inputs.view(oadt);
          inputs.shape(oadt, view);
          views.add(new Model(inputs.paths().circuit(), Map.of()).term(view));
          return Optional.empty();
        });
    decided += views.size();
    return JoinGraph.findCycle(oadt, views, test(), budget);
  }

  /** Goes through every choice of views within the bound, each with a circuit of its own. */
  private Optional<FailedCase> eachCase(
      int bound, boolean keepsCounts, Function<SymbolicInputs, Optional<FailedCase>> decide) {
    for (Optional<RecordedChoices> next = Optional.of(RecordedChoices.first(bound));
        next.isPresent();
        next = next.get().next()) {
      budget.spend(CASE_COST);
      try {
        Optional<FailedCase> failure =
            decide.apply(
                new SymbolicInputs(
                    survey,
                    new SymbolicPaths(new Circuit(), budget, keepsCounts),
                    next.get(),
                    coverage));
        if (failure.isPresent()) {
          return failure;
        }
      } catch (SymbolicInputs.OutsideDomain e) {
        // The axioms say nothing of it.
      }
    }
    return Optional.empty();
  }

  private FailedCase replay(Law law, Question question, Model model) {
    Judgment judgment = new Judgment.Holds();
    for (boolean exact : List.of(false, true)) {
      TestCase test = test();
      judgment = Reached.judge(() -> LawCheck.check(law, test, question.instance(model, exact)));
      if (judgment instanceof Judgment.Fails fails) {
        return new FailedCase(test, fails);
      }
    }
    throw new IllegalStateException(
        "the prover refutes "
            + duty.axiom().id()
            + " of "
            + duty.instance().name()
            + ", but the reference interpreter says "
            + judgment);
  }

  private TestCase test() {
    return new TestCase(
        new Domain(survey, REPLAY_FUEL),
        RecordedChoices.first(0),
        new Evaluator(interpreter, REPLAY_FUEL));
  }
}
