package dev.opsis.typing.internal.problem;

import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import java.util.List;
import java.util.Locale;

/** A {@code match} whose arms do not cover its scrutinee exactly once. */
public sealed interface MatchProblem extends SourceProblem {

  record MissingArms(List<String> missing) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this match has no arm for " + String.join(", ", missing))
          .help("give each case an arm, or end with a _ arm");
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
          .help("name a case of this type, or write _ for all the others");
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

  record UnreachableArm() implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this arm is never reached")
          .help("the arms above it take every value that it matches; remove it, or move it up");
    }
  }

  record MixedPatterns(Span other) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this pattern is for another type than the one above it")
          .note(other, "this stands for the same value")
          .help("give both the type of the value that is matched");
    }
  }

  record MayNotMatch() implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "only an arm of a match can test for a case")
          .help("bind a name here, and match on it");
    }
  }

  record TooManyCases(int limit) implements MatchProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span,
              String.format(
                  Locale.ROOT,
                  "the patterns of this definition repeat its arms over %,d times",
                  limit))
          .help("an arm is copied for each case that it covers; move inner matches into functions");
    }
  }
}
