package dev.opsis.typing.internal.problem;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import java.util.List;

/** An instance that is missing, misnamed or of the wrong type. */
public sealed interface InstanceProblem extends SourceProblem {

  record MissingInstance(String oadt, Method method) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + oadt + "` has no " + method.of(oadt).name())
          .help("every oblivious type needs a section #s and a retraction #r");
    }
  }

  record UnknownInstance(String name, List<String> known) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + name + "` is not the name of an instance")
          .help(
              Spelling.advice(name, known)
                  .orElse(
                      "instances are ~T#s, #r, #view, #CONSTRUCTOR, #match, #join, #reshape, #valid, #leq, ~T#~U#coerce and f#lift#name"));
    }
  }

  record WrongSignature(String name, String expected, Term found) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + name + "` does not have the type of its kind of instance")
          .mismatch(expected, Show.term(found))
          .help("declare it with the expected type");
    }
  }

  record LeakyInstance(String name) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + name + "` may not be a fn'")
          .help("only the retraction #r may reveal; make this a fn");
    }
  }

  record UnrelatedCoercion(Term from, Term to) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "a coercion joins two oblivious types for one data type")
          .mismatch(Show.term(from), Show.term(to))
          .help("write an ordinary function instead");
    }
  }

  record EndlessCopies(String oadt) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span, "`" + oadt + "#match` calls itself, and cannot be copied for this result type")
          .help("let it call itself only at 'a, and use it at types without local variables");
    }
  }

  record UnknownPolicy(List<String> known) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "%derive has no policy `" + span.text() + "`")
          .help("it has " + String.join(", ", known));
    }
  }

  record DerivedTwice(String earlier) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span, "this policy of this type is derived already, as `" + earlier + "`")
          .help("use that one");
    }
  }

  record CannotDerive(String reason, String advice) implements InstanceProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, reason).help(advice);
    }
  }
}
