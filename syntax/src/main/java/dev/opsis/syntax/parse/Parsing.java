package dev.opsis.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.internal.grammar.TaypsiParser;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Turns source text into the surface tree. It recurses, so deep input needs a deep stack. */
public final class Parsing {
  /** The most errors that one run reports. */
  public static final int MAX_ERRORS = 50;

  private Parsing() {}

  /**
   * The definitions of a file.
   *
   * @throws DiagnosticException with the first syntax error of each definition that has one
   */
  public static List<Declaration> file(Source source) {
    return file(source, Renaming.NONE);
  }

  /** Like {@link #file(Source)}, with every name changed as it is read. */
  public static List<Declaration> file(Source source, Renaming renaming) {
    Tokens tokens = new Tokens(source);
    List<Declaration> declarations = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    while (errors.size() < MAX_ERRORS && tokens.nextDefinition()) {
      try {
        declarations.add(
            new TreeBuilder(tokens, renaming)
                .declarations()
                .of(parse(tokens, TaypsiParser::definition)));
      } catch (DiagnosticException e) {
        if (e.isLimit()) {
          throw e;
        }
        errors.addAll(e.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new DiagnosticException(errors);
    }
    return declarations;
  }

  /** A source that is one expression. */
  public static Expr expression(Source source) {
    Tokens tokens = new Tokens(source);
    tokens.asOnePiece();
    return new TreeBuilder(tokens, Renaming.NONE)
        .expressions()
        .expr(parse(tokens, TaypsiParser::loneExpression).expr());
  }

  private static <T> T parse(Tokens tokens, Function<TaypsiParser, T> rule) {
    TaypsiParser parser = new Shallow(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return rule.apply(parser);
    } catch (ParseCancellationException e) {
      RecognitionException cause = (RecognitionException) requireNonNull(e.getCause());
      throw new DiagnosticException(SyntaxErrors.describe(cause, tokens));
    }
  }

  /**
   * A parser that stops before deep nesting overflows the stack. {@link Nesting} applies the exact
   * limit later.
   */
  private static final class Shallow extends TaypsiParser {
    /** A level of nesting enters at most this many of the rules that are counted. */
    private static final int RULES_PER_LEVEL = 4;

    private final Tokens tokens;
    private int depth;

    Shallow(Tokens tokens) {
      super(new CommonTokenStream(tokens));
      this.tokens = tokens;
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
      super.enterRule(context, state, rule);
      depth++;
      checkDepth();
    }

    @Override
    public void exitRule() {
      depth--;
      super.exitRule();
    }

    @Override
    public void enterRecursionRule(ParserRuleContext context, int state, int rule, int precedence) {
      super.enterRecursionRule(context, state, rule, precedence);
      checkDepth();
    }

    private void checkDepth() {
      if (Math.max(depth / RULES_PER_LEVEL, _precedenceStack.size() / RULES_PER_LEVEL)
          > Nesting.LIMIT) {
        throw Nesting.tooDeep(tokens.span(getCurrentToken()));
      }
    }
  }
}
