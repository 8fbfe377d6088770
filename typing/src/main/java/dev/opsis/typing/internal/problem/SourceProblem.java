package dev.opsis.typing.internal.problem;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;

/** A reason to reject a program. */
public sealed interface SourceProblem
    permits NameProblem, TypeProblem, MatchProblem, PrivacyProblem, InstanceProblem {

  Diagnostic describe(Span span);

  /** The exception that reports this problem at a place. */
  default Rejection at(Span span) {
    return new Rejection(this, span);
  }
}
