package dev.opsis.certifier;

import com.google.common.hash.Hashing;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Source;
import java.util.List;

/**
 * Every obligation of one file, OADT by OADT and then function by function, with the checker's
 * warnings.
 */
public record Report(
    Source source, Settings settings, List<Obligation> obligations, List<Diagnostic> warnings) {
  public Report {
    obligations = List.copyOf(obligations);
    warnings = List.copyOf(warnings);
  }

  /** Refuted if anything failed, else inconclusive if anything is, else certified. */
  public Verdict verdict() {
    if (count(Status.FAILED) > 0) {
      return Verdict.REFUTED;
    }
    return count(Status.INCONCLUSIVE) > 0 ? Verdict.INCONCLUSIVE : Verdict.CERTIFIED;
  }

  /** How many obligations have this status. */
  public int count(Status status) {
    return (int) obligations.stream().filter(obligation -> obligation.status() == status).count();
  }

  /** The SHA-256 of the source's bytes, in hexadecimal. */
  public String sha256() {
    return Hashing.sha256().hashBytes(source.bytes()).toString();
  }
}
