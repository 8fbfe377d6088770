package dev.opsis.certifier.internal;

import static java.util.Objects.requireNonNull;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.QueryLog;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.internal.duties.Duties;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.induction.Induction;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.solver.SmtInterpolSolver;
import dev.opsis.syntax.Source;
import dev.opsis.typing.LiftGoal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * All the duties of one program, checked in parallel and reported in their own order. The proofs by
 * induction build on each other, so they take one thread, and each duty waits for those it needs.
 */
public final class Examination {
  private final Source source;
  private final Examiner examiner;
  private final List<Duty> duties;
  private final Induction induction;
  private final LiftingTheorem theorem;
  private final IdentityHashMap<Duty, CompletableFuture<Induction.Result>> induced =
      new IdentityHashMap<>();

  public Examination(Source source, Compilation compilation, Settings settings, QueryLog log) {
    this.source = source;
    Program program = compilation.program();
    List<LiftGoal> goals = compilation.elaboration().goals();
    this.examiner = new Examiner(new Interpreter(program), goals, settings);
    this.duties = Duties.of(program, compilation.elaboration());
    this.induction = new Induction(program, examiner.graph(), new SmtInterpolSolver(), log);
    this.theorem = new LiftingTheorem(program, examiner.graph(), goals, duties);
    duties.stream()
        .filter(Induction::covers)
        .forEach(duty -> induced.put(duty, new CompletableFuture<>()));
  }

  public int size() {
    return duties.size();
  }

  /** Hands each obligation to {@code settled}, on the calling thread. */
  public void run(Consumer<Obligation> settled) {
    ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DeepStack::thread);
    try {
      pool.execute(this::induce);
      List<CompletableFuture<Finding>> pending =
          DeepStack.call(() -> duties.stream().map(duty -> schedule(duty, pool)).toList());
      for (Future<Finding> next : pending) {
        Finding finding = await(next);
        // The cause of a failure may come later in the report, so only a failure waits for all.
        settled.accept(
            finding.failure().isEmpty()
                ? finding.obligation()
                : DeepStack.call(
                    () ->
                        new Causes(
                                pending.stream().map(Examination::await).toList(),
                                examiner.graph(),
                                source)
                            .settle(finding)));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void induce() {
    try {
      induction.prove(duties, (duty, result) -> induced(duty).complete(result));
    } catch (RuntimeException | Error e) {
      induced.values().forEach(result -> result.completeExceptionally(e));
    }
  }

  private CompletableFuture<Finding> schedule(Duty duty, ExecutorService pool) {
    if (Induction.covers(duty)) {
      return induced(duty).thenApplyAsync(result -> examiner.examine(duty, result), pool);
    }
    List<Duty> premises = duty.isByDefinition() ? null : theorem.premises(duty).orElse(null);
    if (premises == null) {
      return CompletableFuture.supplyAsync(() -> examiner.examine(duty), pool);
    }
    return CompletableFuture.allOf(
            premises.stream().map(this::induced).toArray(CompletableFuture<?>[]::new))
        .thenApplyAsync(
            done -> {
              List<Induction.Result> results =
                  premises.stream().map(premise -> induced(premise).join()).toList();
              return results.stream().allMatch(Induction.ForAllViews.class::isInstance)
                  ? examiner.byLiftingTheorem(
                      duty, results.contains(new Induction.ForAllViews(true)))
                  : examiner.examine(duty);
            },
            pool);
  }

  private CompletableFuture<Induction.Result> induced(Duty duty) {
    return requireNonNull(induced.get(duty));
  }

  private static Finding await(Future<Finding> finding) {
    return DeepStack.<Finding, RuntimeException>await(finding);
  }
}
