package dev.opsis.lifting;

import static java.util.Objects.requireNonNull;

import dev.opsis.lifting.emit.LiftedSource;
import dev.opsis.lifting.explain.Refusal;
import dev.opsis.lifting.explain.RefusalMessage;
import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.pipeline.Lifting;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.NotDerivable;
import dev.opsis.lifting.rules.Version;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.elab.ElaboratedFile;
import dev.opsis.typing.elab.MatchCopies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A source file as a core program: elaborated, lifted, and checked again after lifting. */
public final class Compilation {
  private final ElaboratedFile elaboration;
  private final Lifting lifting;
  private final Program program;
  private final Statistics stats;
  private final Map<String, String> liftedFrom = new HashMap<>();

  private Compilation(Source source) {
    long start = System.nanoTime();
    this.elaboration = ElaboratedFile.of(source);
    Map<String, Goal> requests = new LinkedHashMap<>();
    for (LiftGoal goal : elaboration.goals()) {
      requests.put(goal.name(), new Goal(goal.function(), goal.policy()));
    }
    this.lifting = new Lifter().lift(elaboration.program(), elaboration.matchCopies(), requests);
    rejectRefusals();
    Lifting.Result result = checkedResult();
    this.program = result.program().withCells(elaboration.program().cells());
    result.versions().forEach(version -> liftedFrom.put(version.name(), version.goal().function()));
    this.stats =
        new Statistics(
            lifting.functions(),
            result.versions().size(),
            lifting.queries(),
            lifting.solverTime(),
            Duration.ofNanos(System.nanoTime() - start));
  }

  /**
   * Compiles a source.
   *
   * @throws DiagnosticException when it is ill-typed or a {@code %lift} cannot be met
   */
  public static Compilation of(Source source) {
    return DeepStack.call(() -> new Compilation(source));
  }

  /**
   * The program with every {@code %lift} defined. A function that only lifting needs has line 0.
   */
  public Program program() {
    return program;
  }

  /** The source before lifting, with its goals and warnings. */
  public Elaboration elaboration() {
    return elaboration;
  }

  /** The definition in the source that a function of {@link #program} is, or is lifted from. */
  public Optional<Span> origin(String function) {
    return elaboration.span(MatchCopies.original(liftedFrom.getOrDefault(function, function)));
  }

  /** What the compilation took. */
  public Statistics stats() {
    return stats;
  }

  /**
   * The source as it was written, with each {@code %lift} replaced by what it stands for. A byte of
   * a comment that does not decode is written as {@code \xE9}. Imports stay as they are.
   */
  public String liftedSource() {
    return DeepStack.call(() -> LiftedSource.of(elaboration, lifting.unelaborated()));
  }

  private void rejectRefusals() {
    List<Diagnostic> errors = new ArrayList<>();
    RefusalMessage message = new RefusalMessage(elaboration);
    Set<String> refused = Set.copyOf(lifting.refused());
    for (LiftGoal goal : elaboration.goals()) {
      if (refused.contains(goal.name()) && errors.size() < Parsing.MAX_ERRORS) {
        Optional<Refusal> refusal =
            lifting.explain(
                goal.name(), name -> elaboration.span(name).map(span -> elaboration.marked(name)));
        errors.add(
            elaboration.placed(
                message.of(goal, refusal.map(Refusal::obstacles).orElse(List.of()))));
      }
    }
    if (!errors.isEmpty()) {
      throw new DiagnosticException(errors);
    }
  }

  /** Nothing that the lifter gives is trusted: the declarative rules and the kernel check it. */
  private Lifting.Result checkedResult() {
    Program source = elaboration.program();
    try {
      Lifting.Result result =
          lifting.elaborate(name -> source.findFunction(name).map(Definition::line).orElse(0));
      lifting.derive(result.versions(), rule -> {});
      Kernel kernel = new Kernel(result.program());
      for (Version version : result.versions()) {
        kernel.check(result.program().function(version.name()));
      }
      result.copies().forEach(kernel::check);
      return result;
    } catch (MatchCopies.Impossible e) {
      throw new DiagnosticException(
          Diagnostic.error(
              elaboration.span(Method.MATCH.of(e.oadt()).name()).orElseThrow(),
              "this instance calls itself at ever larger result types, so %lift cannot use it"));
    } catch (NotDerivable | IllTypedException e) {
      throw new DiagnosticException(
          Diagnostic.error(elaboration.goals().get(0).span(), "a lifted function fails its check")
              .note(requireNonNull(e.getMessage()))
              .help("this is a fault in Opsis; please report it with this file"));
    }
  }
}
