package dev.opsis.typing.internal.problem;

import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import java.util.List;

/** A {@code match} whose arms do not cover its scrutinee exactly once. */
public sealed interface MatchProblem extends SourceProblem {

  record MissingArms(List<String> missing) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this match has no arm for " + String.join(", ", missing))
          .help("give each constructor one arm");
    }
  }

  record RepeatedArm(String name) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + name + "` has an arm already")
          .help("give each constructor one arm");
    }
  }

  record ForeignArm(Term scrutinee, List<String> allowed) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this is not a case of " + Show.term(scrutinee))
          .mismatch(String.join(" or ", allowed), span.text())
          .help("name each constructor; there is no catch-all arm");
    }
  }

  record WrongKeyword(boolean needsHat) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return needsHat
          ? Diagnostic.error(span, "`match` cannot take an oblivious value apart")
              .help("write ~match")
          : Diagnostic.error(span, "`~match` takes only oblivious sums and pairs apart")
              .help("write match");
    }
  }
}
