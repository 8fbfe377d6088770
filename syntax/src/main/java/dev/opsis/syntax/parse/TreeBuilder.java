package dev.opsis.syntax.parse;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ArrowContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.AtomTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.AtomicTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.BinderContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.BinderPatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.BindingContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ComputedTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ConstructorHeadContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ConstructorPatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.DependentArrowContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.FormedTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.FormerContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.GroupedTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.HeadContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.IfTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.InjectionHeadContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.LaterBindingContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.LetTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.LiteralPatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.MatchTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.NamedTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.NegativeHeadContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.OadtTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ParenthesesPatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PatternHeadContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PlainTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PrivatePatternContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.PsiTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.TypeContext;
import dev.opsis.syntax.tree.Bracket;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.syntax.tree.Name;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.syntax.tree.TypeExpr;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds the types and patterns of the surface tree from a parse tree. */
final class TreeBuilder {
  private final Tokens tokens;
  private final Renaming renaming;
  private final Nesting nesting = new Nesting();

  /** Makes the {@code let} of an expression or of a type. */
  interface LetFactory<B> {
    B make(Span span, Pattern pattern, Expr value, B body);
  }

  TreeBuilder(Tokens tokens, Renaming renaming) {
    this.tokens = tokens;
    this.renaming = renaming;
  }

  Name name(NameSpace space, Token token) {
    return new Name(tokens.span(token), renaming.of(space, token.getText()));
  }

  Name valueName(Token token) {
    return new Name(tokens.span(token), renaming.ofValue(token.getText()));
  }

  String constructor(String name) {
    return renaming.of(NameSpace.CONSTRUCTOR, name);
  }

  DeclarationBuilder declarations() {
    return new DeclarationBuilder(this, tokens, nesting);
  }

  ExprBuilder expressions() {
    return new ExprBuilder(this, tokens, nesting);
  }

  TypeExpr type(TypeContext context) {
    Span span = tokens.span(context);
    return nesting.deeper(
        1,
        span,
        () -> {
          if (context instanceof DependentArrowContext c) {
            return new TypeExpr.Arrow(
                span, valueName(c.binder().getStart()).text(), type(c.domain), type(c.codomain));
          }
          ArrowContext c = (ArrowContext) context;
          TypeExpr domain = computedType(c.computedType());
          return c.type() == null ? domain : new TypeExpr.Arrow(span, "_", domain, type(c.type()));
        });
  }

  private TypeExpr computedType(ComputedTypeContext context) {
    Span span = tokens.span(context);
    if (context instanceof IfTypeContext c) {
      return new TypeExpr.If(
          span,
          expressions().expr(c.expr()),
          type(c.type()),
          nesting.deeper(1, span, () -> computedType(c.computedType())));
    } else if (context instanceof LetTypeContext c) {
      return let(
          span,
          c.binding(),
          c.laterBinding(),
          TypeExpr.Let::new,
          () -> nesting.deeper(1, span, () -> computedType(c.computedType())));
    }
    return formedType(((PlainTypeContext) context).formedType());
  }

  private TypeExpr formedType(FormedTypeContext context) {
    Span span = tokens.span(context);
    if (context instanceof AtomicTypeContext c) {
      return atomType(c.atomType());
    } else if (context instanceof OadtTypeContext c) {
      return new TypeExpr.Oadt(
          span, name(NameSpace.OADT, c.getStart()), expressions().atom(c.atom()));
    }
    FormerContext c = (FormerContext) context;
    boolean oblivious = isHatted(c.op);
    return nesting.deeper(
        1,
        span,
        () ->
            c.op.getText().endsWith("+")
                ? new TypeExpr.Sum(span, oblivious, formedType(c.left), formedType(c.right))
                : new TypeExpr.Product(span, oblivious, formedType(c.left), formedType(c.right)));
  }

  TypeExpr atomType(AtomTypeContext context) {
    Span span = tokens.span(context);
    if (context instanceof GroupedTypeContext c) {
      return type(c.type());
    } else if (context instanceof MatchTypeContext c) {
      return new TypeExpr.Match(
          span,
          expressions().expr(c.expr()),
          c.typeArm().stream()
              .map(arm -> new MatchArm<>(head(arm.head()), type(arm.type())))
              .toList());
    } else if (context instanceof PsiTypeContext) {
      return new TypeExpr.Psi(span, renaming.of(NameSpace.OADT, span.text().substring(1)));
    } else if (context instanceof NamedTypeContext) {
      return new TypeExpr.Named(span, typeName(span.text()));
    }
    throw unhandled(context);
  }

  /** {@code ~item} moves with the type {@code item}, unless it is an OADT that lacks its view. */
  private String typeName(String name) {
    if (!name.startsWith("~")) {
      return renaming.of(NameSpace.TYPE, name);
    }
    String oadt = renaming.of(NameSpace.OADT, name);
    return oadt.equals(name) ? "~" + renaming.of(NameSpace.TYPE, name.substring(1)) : oadt;
  }

  /** One {@code let} for each binding. */
  <B> B let(
      Span span,
      BindingContext first,
      List<LaterBindingContext> later,
      LetFactory<B> factory,
      Supplier<B> body) {
    return nesting.deeper(
        later.size(),
        span,
        () -> {
          B result = body.get();
          for (int i = later.size() - 1; i >= 0; i--) {
            LaterBindingContext c = later.get(i);
            Pattern binder = typed(binder(c.binder()), c.type());
            result =
                factory.make(tokens.span(c).to(span), binder, expressions().expr(c.expr()), result);
          }
          return factory.make(
              span,
              typed(pattern(first.pattern()), first.type()),
              expressions().expr(first.expr()),
              result);
        });
  }

  Pattern head(HeadContext context) {
    Span span = tokens.span(context);
    if (context instanceof ConstructorHeadContext c) {
      return new Pattern.OnConstructor(
          span,
          constructor(c.getStart().getText()),
          c.pattern().stream().map(this::pattern).toList());
    } else if (context instanceof InjectionHeadContext c) {
      return new Pattern.OnInjection(
          span, isHatted(c.keyword), c.keyword.getText().endsWith("l"), pattern(c.pattern()));
    } else if (context instanceof NegativeHeadContext c) {
      return new Pattern.OnNumber(span, ExprBuilder.number(span, c.NUMBER().getText()).negate());
    }
    return pattern(((PatternHeadContext) context).pattern());
  }

  Pattern pattern(PatternContext context) {
    if (context instanceof BinderPatternContext c) {
      return binder(c.binder());
    } else if (context instanceof ConstructorPatternContext) {
      return new Pattern.OnConstructor(
          tokens.span(context), constructor(context.getText()), List.of());
    } else if (context instanceof LiteralPatternContext c) {
      Span span = tokens.span(c);
      return c.NUMBER() == null
          ? new Pattern.OnTruth(span, Boolean.parseBoolean(c.getText()))
          : new Pattern.OnNumber(span, ExprBuilder.number(span, c.getText()));
    } else if (!(context instanceof ParenthesesPatternContext
        || context instanceof PrivatePatternContext)) {
      throw unhandled(context);
    }
    Span span = tokens.span(context);
    List<HeadContext> items = context.getRuleContexts(HeadContext.class);
    Bracket bracket = bracket(context.getStart(), items.size());
    return nesting.deeper(
        Math.max(1, items.size() - 1),
        span,
        () -> {
          Pattern result = head(items.get(items.size() - 1));
          for (int i = items.size() - 2; i >= 0; i--) {
            Pattern left = head(items.get(i));
            result =
                new Pattern.Tuple(
                    i == 0 ? span : left.span().to(result.span()), bracket, left, result);
          }
          return typed(result, context.getRuleContext(TypeContext.class, 0));
        });
  }

  Bracket bracket(Token opener, int items) {
    if (!opener.getText().equals("#(")) {
      return isHatted(opener) ? Bracket.OBLIVIOUS : Bracket.PUBLIC;
    } else if (items != 2) {
      throw new DiagnosticException(
          Diagnostic.error(
                  tokens.span(opener),
                  "syntax error: a Ψ-pair has two parts, as in #(view, payload)")
              .help("put a view that is a tuple in its own parentheses"));
    }
    return Bracket.PSI;
  }

  /** The grammar has gained an alternative that builds no tree yet. */
  static IllegalStateException unhandled(ParserRuleContext context) {
    return new IllegalStateException("no surface tree for " + context.getClass().getSimpleName());
  }

  /**
   * Whether a token starts with {@code ~}, which stands for the paper's hat on what is oblivious.
   */
  static boolean isHatted(Token token) {
    return token.getText().startsWith("~");
  }

  private Pattern binder(BinderContext c) {
    return new Pattern.Binder(tokens.span(c), renaming.ofValue(c.getText()));
  }

  private Pattern typed(Pattern pattern, @Nullable TypeContext annotation) {
    return annotation == null
        ? pattern
        : new Pattern.Typed(pattern.span().to(tokens.span(annotation)), pattern, type(annotation));
  }
}
