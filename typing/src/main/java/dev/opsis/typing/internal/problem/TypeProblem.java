package dev.opsis.typing.internal.problem;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import dev.opsis.typing.Kind;
import dev.opsis.typing.internal.equality.Branching;
import dev.opsis.typing.internal.equality.Fuel;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An expression that does not have the type that its place needs. */
public sealed interface TypeProblem extends SourceProblem {

  record Mismatch(Term expected, Term found) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "type mismatch")
          .mismatch(Show.term(expected), Show.term(found))
          .help(advice());
    }

    private String advice() {
      if (Kind.of(expected) == Kind.OBLIVIOUS && UnaryOp.section(found).isPresent()) {
        return "conceal a public value with ~" + Show.term(found) + "#s";
      } else if (found instanceof Base secret
          && secret.isSecret()
          && Kind.of(expected) == Kind.PUBLIC) {
        return "a secret cannot stand where a public value does; use the oblivious form, such as ~if or ~+";
      } else if (Kind.of(expected) == Kind.OBLIVIOUS
          && Kind.of(found) == Kind.OBLIVIOUS
          && !(expected.isValue() && found.isValue())) {
        return "branch on the view before binding this value; or, if the types are equal whenever this runs, assert it with (e :: TYPE)";
      }
      return "change the expression, or the type that is declared for it";
    }
  }

  /**
   * {@code form} is something like "a function", and it stands where {@code expected} is needed.
   */
  record WrongForm(String form, Term expected) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "type mismatch")
          .mismatch(Show.term(expected), form)
          .help(unfoldingAdvice(expected));
    }
  }

  /** An expression of type {@code found} is used as {@code form}. */
  record WrongUse(String form, Term found) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this is not " + form)
          .mismatch(form, Show.term(found))
          .help(unfoldingAdvice(found));
    }
  }

  record NoSecretForm(Term type) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span, "only bool, int and long have a secret form, and this is " + Show.term(type))
          .help("hide a data type with an OADT, as in obliv ~NAME = %derive depth TYPE");
    }
  }

  record UnknownCell() implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "there is no such kind of cell")
          .help("write %cell date, %cell text, or %cell decimal with 0 to 18 places");
    }
  }

  record CannotInfer(String form) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "cannot infer the type of " + form)
          .help("give the type, as in (e : TYPE)");
    }
  }

  record UndecidedEquality() implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span,
              String.format(
                  Locale.ROOT,
                  "a type here does not normalise within %,d reductions",
                  Fuel.PER_QUESTION))
          .help(
              "check that every oblivious type, and every function in a view, reaches a base case");
    }
  }

  record Arity(String constructor, int fields, int given) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(
              span,
              "`"
                  + constructor
                  + "` has "
                  + fields
                  + (fields == 1 ? " field" : " fields")
                  + ", not "
                  + given)
          .help("a constructor always stands with all of its fields");
    }
  }

  record OutOfRange(Base type) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "this number does not fit in " + type.symbol())
          .help(
              type == Base.INT
                  ? "an int is from -2147483648 to 2147483647; for more, use a long, as in (3000000000 : long)"
                  : type == Base.LONG
                      ? "a long is from -9223372036854775808 to 9223372036854775807"
                      : "a uint is from 0 to 9223372036854775807");
    }
  }

  record MissingView(String oadt) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, oadt + " needs a view")
          .help("write " + oadt + " k for the view k, or #" + oadt + " for a value with its view");
    }
  }

  record BadOperand(String symbol, List<Base> allowed, Term found) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      String expected =
          symbol.equals("=") || symbol.equals("!=")
              ? "a public type"
              : allowed.stream().map(Base::symbol).collect(Collectors.joining(" or "));
      return Diagnostic.error(span, "`" + symbol + "` does not take this operand")
          .mismatch(expected, Show.term(found))
          .help("public values take the plain operators, and secrets take those with ~ in front");
    }
  }

  record NoCoercion(Term from, Term to) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, Show.term(from) + " does not coerce to " + Show.term(to))
          .help(
              "a coercion only hides more; a data type needs a #view instance, and a Ψ-type a #coerce instance");
    }
  }

  record IncompatiblePolicy(String function, Term type, Term policy) implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "the policy is not compatible with `" + function + "`")
          .mismatch("a type that erases to " + Show.term(type), Show.term(policy))
          .help(
              "keep the function's type, with ~int, ~long, ~bool or #~T in place of the parts to hide");
    }
  }

  record LiftInExpression() implements TypeProblem {
    @Override
    public Diagnostic describe(Span span) {
      return Diagnostic.error(span, "the file has no %lift of this function to this policy")
          .help("define the private function in the file, and call it here");
    }
  }

  private static String unfoldingAdvice(Term type) {
    return type instanceof OadtApp || Branching.of(type).isPresent()
        ? "the shape of this type depends on a view; branch on the view first, and bind the value inside each branch"
        : "change the expression, or the type that is declared for it";
  }
}
