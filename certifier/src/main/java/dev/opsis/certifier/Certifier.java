package dev.opsis.certifier;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.Duties;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Certifies a library. */
public final class Certifier {
  private Certifier() {}

  /** Hears of each obligation as it is settled, on the thread that called {@code certify}. */
  @FunctionalInterface
  public interface Progress {
    /** This obligation is number {@code done} of {@code total}, in the order of the report. */
    void settled(Obligation obligation, int done, int total);
  }

  /**
   * Checks every obligation of a source.
   *
   * @throws dev.opsis.syntax.DiagnosticException when the source does not parse, type-check or lift
   */
  public static Report certify(Source source, Settings settings) {
    return certify(source, settings, (obligation, done, total) -> {});
  }

  /** Like {@link #certify(Source, Settings)}, and tells of its progress. */
  public static Report certify(Source source, Settings settings, Progress progress) {
    Compilation compilation = Compilation.of(source);
    Interpreter interpreter = new Interpreter(compilation.program());
    Examiner examiner =
        DeepStack.call(
            () -> new Examiner(interpreter, compilation.elaboration().goals(), settings));
    List<Duty> duties =
        DeepStack.call(() -> Duties.of(compilation.program(), compilation.elaboration()));
    ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DeepStack::thread);
    try {
      List<Future<Obligation>> pending =
          duties.stream().map(duty -> pool.submit(() -> examiner.examine(duty))).toList();
      List<Obligation> obligations = new ArrayList<>();
      for (Future<Obligation> next : pending) {
        obligations.add(DeepStack.<Obligation, RuntimeException>await(next));
        progress.settled(
            obligations.get(obligations.size() - 1), obligations.size(), duties.size());
      }
      return new Report(source, settings, obligations, compilation.elaboration().warnings());
    } finally {
      pool.shutdownNow();
    }
  }
}
