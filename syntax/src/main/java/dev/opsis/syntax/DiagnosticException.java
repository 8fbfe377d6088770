package dev.opsis.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A source was rejected, or is beyond a stated limit. The message is every diagnostic, rendered.
 */
public final class DiagnosticException extends RuntimeException {
  private final List<Diagnostic> diagnostics;
  private final boolean limit;

  /** A rejection for these reasons, which it puts in source order. */
  public DiagnosticException(List<Diagnostic> diagnostics) {
    this(diagnostics, false);
  }

  /** A rejection for one reason. */
  public DiagnosticException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  private DiagnosticException(List<Diagnostic> diagnostics, boolean limit) {
    super(null, null, false, false);
    List<Source> files = diagnostics.stream().map(d -> d.span().source()).distinct().toList();
    this.diagnostics =
        diagnostics.stream()
            .sorted(
                Comparator.comparingInt((Diagnostic d) -> files.indexOf(d.span().source()))
                    .thenComparingInt(d -> d.span().start()))
            .toList();
    this.limit = limit;
  }

  /** The source is too large or too deeply nested to be judged. */
  public static DiagnosticException limit(Diagnostic diagnostic) {
    return new DiagnosticException(List.of(diagnostic), true);
  }

  /** The reasons, in source order. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Whether a stated limit was reached, as opposed to a fault in the program. */
  public boolean isLimit() {
    return limit;
  }

  @Override
  public String getMessage() {
    return diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
  }
}
