package dev.opsis.certifier.internal.prover;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.internal.duties.DisclosureCheck;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.laws.Claim;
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

  private static final int CASE_COST = 100;
  private static final int SIMPLIFICATIONS = 200;

  private final Interpreter interpreter;
  private final Survey survey;
  private final Duty duty;
  private final ProofBudget budget;
  private final ProofScope coverage = new ProofScope();
  private int decided;

  /** The steps of symbolic execution that a proof may take, and how deep they may nest. */
  public record Limits(long work, int depth) {
    public Limits(long work) {
      this(work, 5_000);
    }
  }

  /** What the prover found. */
  public sealed interface Result {}

  public record Proved(Obligation.Proof proof) implements Result {}

  /** A counterexample that the reference interpreter has confirmed. */
  public record Refuted(FailedCase failure) implements Result {}

  /** Nothing worth reporting was decided. */
  public record Open() implements Result {}

  public Prover(Interpreter interpreter, Survey survey, Duty duty, Limits limits) {
    this.interpreter = interpreter;
    this.survey = survey;
    this.duty = duty;
    this.budget = new ProofBudget(limits);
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
        Optional<FailedCase> failure = decide(bound);
        if (failure.isPresent()) {
          return new Refuted(failure.get());
        } else if (decided > 0 && (bound > 0 || coverage.isComplete())) {
          best =
              new Proved(
                  new Obligation.Proof(
                      coverage.isComplete() ? Obligation.Proof.UNBOUNDED : bound,
                      coverage.describe(bound)));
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
    } catch (ProofBudget.Undecided e) {
      return best;
    }
    return best;
  }

  private Optional<FailedCase> decide(int bound) {
    if (duty.claim() instanceof JoinOrder order) {
      return decideOrder(order.oadt(), bound);
    } else if (duty.claim() instanceof DisclosureCheck disclosure) {
      // The runtime stages a reveal at a known view, so no integer in one can be a wire.
      coverage.markCounting(disclosure.oadt());
      return eachCase(
          bound,
          false,
          inputs -> decide(new DisclosureQuestion(disclosure, survey.program(), inputs)));
    }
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
    return satisfy(inputs.paths().circuit(), question.ask())
        .map(
            model ->
                confirmed(
                    List.of(
                        test -> LawCheck.check(law, test, question.instance(model, false)),
                        test -> LawCheck.check(law, test, question.instance(model, true)))));
  }

  private Optional<FailedCase> decide(DisclosureQuestion question) {
    if (!question.isNew()) {
      return Optional.empty();
    }
    Optional<Model> model = satisfy(question.circuit(), question.ask());
    return model.map(found -> confirmed(List.of(test -> question.replay(found, test))));
  }

  private Optional<Model> satisfy(Circuit circuit, int failure) {
    Optional<Map<Integer, Long>> found = new TagSplitter(budget).satisfy(circuit, failure);
    decided++;
    return found.map(values -> new Model(circuit, values).simplified(failure, SIMPLIFICATIONS));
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

  /** The first of these ways to run a counterexample on the interpreter that fails. */
  private FailedCase confirmed(List<Claim> replays) {
    Judgment judgment = new Judgment.Holds();
    for (Claim replay : replays) {
      TestCase test = test();
      judgment = Reached.judge(() -> replay.check(test));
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
