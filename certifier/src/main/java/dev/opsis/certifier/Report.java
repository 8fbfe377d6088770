package dev.opsis.certifier;

import com.google.common.hash.Hashing;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Source;
import dev.opsis.typing.SourceFiles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every obligation of one file and of what it imports, OADT by OADT and then function by function,
 * with the checker's warnings.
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
    return sha256(source);
  }

  /** The SHA-256 of each file that the source imports, directly or not, by its name. */
  public Map<String, String> importedSha256() {
    Map<String, String> sums = new LinkedHashMap<>();
    files().imports().forEach(file -> sums.put(file.name(), sha256(file)));
    return Collections.unmodifiableMap(sums);
  }

  /** The files of the program. An obligation's line is in the one that defines its instance. */
  public SourceFiles files() {
    return SourceFiles.of(source);
  }

  private static String sha256(Source file) {
    return Hashing.sha256().hashBytes(file.bytes()).toString();
  }
}
