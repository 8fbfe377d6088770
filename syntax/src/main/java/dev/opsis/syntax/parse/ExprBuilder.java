package dev.opsis.syntax.parse;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.internal.grammar.Letters;
import dev.opsis.syntax.internal.grammar.TaypsiLexer;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ApplicationContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ArbitraryContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.AtomContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.AtomTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ConstructionContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ExprContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.IfContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.InfixContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.LambdaContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.LetContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.LiftContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.MatchContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.NaturalContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.NegationContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.NegativeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.NothingContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.OneTypeMacroContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.OperationContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ParenthesesContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PlainContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PrefixedContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PrivateTupleContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.TruthContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.TwoTypeMacroContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.VariableContext;
import dev.opsis.syntax.tree.Bracket;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.syntax.tree.TypeExpr;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Builds the expressions of the surface tree from a parse tree. */
record ExprBuilder(TreeBuilder tree, Tokens tokens, Nesting nesting) {
  /**
   * Longer numbers are refused unread: no type holds one, and parsing digits takes quadratic time.
   */
  private static final int MAX_DIGITS = 100;

  Expr expr(ExprContext context) {
    Span span = tokens.span(context);
    return nesting.deeper(
        1,
        span,
        () -> {
          if (context instanceof LambdaContext c) {
            return lambda(span, c.pattern(), c.expr());
          } else if (context instanceof LetContext c) {
            return tree.let(
                span, c.binding(), c.laterBinding(), Expr.Let::new, () -> expr(c.expr()));
          } else if (context instanceof IfContext c) {
            return new Expr.If(
                span,
                TreeBuilder.isHatted(c.keyword),
                expr(c.expr(0)),
                expr(c.expr(1)),
                expr(c.expr(2)));
          }
          return operation(((PlainContext) context).operation());
        });
  }

  private Expr lambda(Span span, List<PatternContext> parameters, ExprContext body) {
    return nesting.wide(
        parameters.size(),
        span,
        () -> {
          Expr result = expr(body);
          for (int i = parameters.size() - 1; i >= 0; i--) {
            Pattern parameter = tree.pattern(parameters.get(i));
            result = new Expr.Lambda(i == 0 ? span : parameter.span().to(span), parameter, result);
          }
          return result;
        });
  }

  private Expr operation(OperationContext context) {
    Span span = tokens.span(context);
    if (context instanceof InfixContext c) {
      if (compares(c) && compares(c.left)) {
        throw new DiagnosticException(
            Diagnostic.error(tokens.span(c.op), "syntax error: comparisons do not chain")
                .help("add parentheses, or join two comparisons with &&"));
      }
      String symbol = c.op.getText().replace("~", "");
      return new Expr.Infix(
          span, TreeBuilder.isHatted(c.op), symbol, operand(c.left), operand(c.right));
    } else if (context instanceof NegationContext c) {
      Expr operand = operand(c.operation());
      boolean oblivious = TreeBuilder.isHatted(c.op);
      return !oblivious
              && operand instanceof Expr.Numeral n
              && c.operation().getStart().getType() == TaypsiLexer.NUMBER
          ? new Expr.Numeral(span, n.value().negate())
          : new Expr.Negation(span, oblivious, operand);
    }
    List<AtomContext> atoms = ((ApplicationContext) context).atom();
    if (atoms.size() == 1) {
      return atom(atoms.get(0));
    }
    return nesting.wide(
        atoms.size() - 1, span, () -> apply(span, atoms.stream().map(this::atom).toList()));
  }

  /**
   * Only a nested operator adds a level of nesting here; {@link #expr} counts an operand in
   * parentheses.
   */
  private Expr operand(OperationContext context) {
    return nesting.deeper(
        context instanceof ApplicationContext ? 0 : 1,
        tokens.span(context),
        () -> operation(context));
  }

  private static Expr apply(Span span, List<Expr> atoms) {
    Expr head = atoms.get(0);
    List<Expr> arguments = atoms.subList(1, atoms.size());
    return head instanceof Expr.Apply inner
        ? new Expr.Apply(
            span,
            inner.function(),
            Stream.concat(inner.arguments().stream(), arguments.stream()).toList())
        : new Expr.Apply(span, head, arguments);
  }

  private static boolean compares(OperationContext context) {
    return context instanceof InfixContext c
        && Expr.Infix.compares(c.op.getText().replace("~", ""));
  }

  Expr atom(AtomContext context) {
    Span span = tokens.span(context);
    if (context instanceof VariableContext) {
      return new Expr.Identifier(span, tree.valueName(context.getStart()).text());
    } else if (context instanceof ConstructionContext) {
      return new Expr.Constructor(span, tree.constructor(span.text()));
    } else if (context instanceof NaturalContext) {
      return new Expr.Numeral(span, number(span, span.text()));
    } else if (context instanceof NegativeContext c) {
      return new Expr.Numeral(span, number(span, c.NUMBER().getText()).negate());
    } else if (context instanceof TruthContext) {
      return new Expr.Truth(span, Boolean.parseBoolean(span.text()));
    } else if (context instanceof NothingContext) {
      return new Expr.Nothing(span);
    } else if (context instanceof ArbitraryContext) {
      return new Expr.Arbitrary(span);
    } else if (context instanceof ParenthesesContext c && c.colon != null) {
      Expr operand = expr(c.expr(0));
      TypeExpr type = tree.type(c.type());
      return c.colon.getText().equals(":")
          ? new Expr.Ascription(span, operand, type)
          : new Expr.Cast(span, operand, type);
    } else if (context instanceof ParenthesesContext || context instanceof PrivateTupleContext) {
      return tuple(span, context);
    } else if (context instanceof PrefixedContext c) {
      return prefixed(span, c);
    } else if (context instanceof MatchContext c) {
      return new Expr.Match(
          span,
          TreeBuilder.isHatted(c.keyword),
          expr(c.expr()),
          c.arm().stream()
              .map(arm -> new MatchArm<>(tree.head(arm.head()), expr(arm.expr())))
              .toList());
    } else if (context instanceof LiftContext c) {
      return new Expr.Lift(span, tree.valueName(c.name().getStart()));
    } else if (context instanceof OneTypeMacroContext || context instanceof TwoTypeMacroContext) {
      return macro(span, context);
    }
    throw TreeBuilder.unhandled(context);
  }

  private Expr tuple(Span span, AtomContext context) {
    List<ExprContext> items = context.getRuleContexts(ExprContext.class);
    Bracket bracket = tree.bracket(context.getStart(), items.size());
    return nesting.wide(
        items.size(),
        span,
        () -> {
          Expr result = expr(items.get(items.size() - 1));
          for (int i = items.size() - 2; i >= 0; i--) {
            Expr left = expr(items.get(i));
            result =
                new Expr.Tuple(
                    i == 0 ? span : left.span().to(result.span()), bracket, left, result);
          }
          return result;
        });
  }

  private Expr prefixed(Span span, PrefixedContext c) {
    // Only a chain of keywords adds a level here; expr counts an operand in parentheses.
    Expr operand =
        nesting.deeper(c.atom() instanceof PrefixedContext ? 1 : 0, span, () -> atom(c.atom()));
    String keyword = c.keyword.getText();
    return switch (keyword) {
      case "~prt" -> new Expr.Tag(span, operand);
      case "~prl", "~prr" -> new Expr.Payload(span, keyword.endsWith("l"), operand);
      case "inl", "inr", "~inl", "~inr" ->
          new Expr.Injection(span, TreeBuilder.isHatted(c.keyword), keyword.endsWith("l"), operand);
      default -> throw TreeBuilder.unhandled(c);
    };
  }

  private Expr macro(Span span, AtomContext context) {
    List<TypeExpr> types =
        context.getRuleContexts(AtomTypeContext.class).stream().map(tree::atomType).toList();
    String name = context.getStart().getText().substring(1);
    return switch (name) {
      case "if" -> new Expr.IfMacro(span, types.get(0), types.get(1));
      case "match" -> new Expr.MatchMacro(span, types.get(0), types.get(1));
      case "coerce" -> new Expr.CoerceMacro(span, types.get(0), types.get(1));
      default ->
          Letters.isUpper(name.codePointAt(0))
              ? new Expr.ConstructorMacro(span, tree.constructor(name), types.get(0))
              : new Expr.OperatorMacro(span, name, types.get(0));
    };
  }

  static BigInteger number(Span span, String digits) {
    if (digits.length() > MAX_DIGITS) {
      throw new DiagnosticException(
          Diagnostic.error(span, "this number is too large for any type"));
    }
    return new BigInteger(digits);
  }
}
