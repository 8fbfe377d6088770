package dev.opsis.typing.internal.problem;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Name;
import java.util.Collection;

/** A name that is missing, taken, or out of place. */
public sealed interface NameProblem extends SourceProblem {

  /** The name spaces. */
  enum Sort {
    NAME("name"),
    FUNCTION("function"),
    TYPE("type"),
    OADT("oblivious type"),
    CONSTRUCTOR("constructor"),
    BUILT_IN("built-in");

    private final String noun;

    Sort(String noun) {
      this.noun = noun;
    }
  }

  record UnknownName(Sort sort, String name, Collection<String> known) implements NameProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "unknown " + sort.noun + " `" + name + "`")
          .help(Spelling.advice(name, known).orElse("define it, or correct the spelling"));
    }
  }

  record Duplicate(Name first) implements NameProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + first.text() + "` is defined twice")
          .note(first.span(), "it is first defined here")
          .help("rename one of them");
    }
  }

  record BuiltIn(String name) implements NameProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "`" + name + "` is built in").help("choose another name");
    }
  }

  record CyclicType(String name) implements NameProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "the type of `" + name + "` depends on itself")
          .help(
              "a type parameter cannot stand for itself, and a view needs a function whose type does not mention this one");
    }
  }

  record StrayAlpha() implements NameProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "'a stands only in a #match instance")
          .help("write the type itself; other functions are not polymorphic");
    }
  }
}
