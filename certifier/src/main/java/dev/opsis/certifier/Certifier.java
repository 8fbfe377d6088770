package dev.opsis.certifier;

import dev.opsis.certifier.internal.Examination;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.syntax.Source;
import java.util.ArrayList;
import java.util.List;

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
    return certify(source, settings, progress, QueryLog.NONE);
  }

  /** Like {@link #certify(Source, Settings, Progress)}, and hands each SMT query to {@code log}. */
  public static Report certify(Source source, Settings settings, Progress progress, QueryLog log) {
    Compilation compilation = Compilation.of(source);
    Examination examination =
        DeepStack.call(() -> new Examination(source, compilation, settings, log));
    List<Obligation> obligations = new ArrayList<>();
    examination.run(
        obligation -> {
          obligations.add(obligation);
          progress.settled(obligation, obligations.size(), examination.size());
        });
    return new Report(source, settings, obligations, compilation.elaboration().warnings());
  }
}
