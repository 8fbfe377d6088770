package dev.opsis.typing.internal.problem;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;

/** Ends the elaboration of a definition. It is cheap, because elaboration may try another way. */
public final class Rejection extends RuntimeException {
  private final SourceProblem problem;
  private final Span span;

  Rejection(SourceProblem problem, Span span) {
    super(null, null, false, false);
    this.problem = problem;
    this.span = span;
  }

  public SourceProblem problem() {
    return problem;
  }

  public Diagnostic diagnostic() {
    return problem.describe(span);
  }
}
