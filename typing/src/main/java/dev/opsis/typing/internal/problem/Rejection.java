package dev.opsis.typing.internal.problem;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;

/** Ends the elaboration of a definition. It is cheap, because elaboration may try another way. */
public final class Rejection extends RuntimeException {
  private final Problem problem;
  private final Span span;

  Rejection(Problem problem, Span span) {
    super(null, null, false, false);
    this.problem = problem;
    this.span = span;
  }

  public Problem problem() {
    return problem;
  }

  public Diagnostic diagnostic() {
    return problem.describe(span);
  }
}
