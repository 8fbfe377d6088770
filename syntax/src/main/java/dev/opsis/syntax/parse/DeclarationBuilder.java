package dev.opsis.syntax.parse;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.internal.grammar.TaypsiLexer;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ArgumentContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.AtomTypeContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ConstructorContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.DataDefinitionContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.DefinitionContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.FnDefinitionContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.ImportDefinitionContext;
import dev.opsis.syntax.internal.grammar.TaypsiParser.OblivDefinitionContext;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.Name;
import dev.opsis.syntax.tree.TypeExpr;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** Builds the definitions and imports of the surface tree from a parse tree. */
record DeclarationBuilder(TreeBuilder tree, Tokens tokens, Nesting nesting) {
  Declaration of(DefinitionContext context) {
    Span span = tokens.span(context);
    if (context instanceof DataDefinitionContext c) {
      return data(span, c);
    } else if (context instanceof OblivDefinitionContext c) {
      return obliv(span, c);
    } else if (context instanceof ImportDefinitionContext c) {
      return importing(span, c);
    }
    FnDefinitionContext c = (FnDefinitionContext) context;
    Declaration fn =
        new Declaration.Fn(
            span,
            tree.valueName(c.name().getStart()),
            c.keyword.getType() == TaypsiLexer.LEAKY_FN,
            tree.type(c.type()),
            tree.expressions().expr(c.expr()));
    return c.PARAM() == null
        ? fn
        : new Declaration.Parameter(span, tokens.name(c.name().getStart()), fn);
  }

  private Declaration data(Span span, DataDefinitionContext c) {
    Token word = c.NAME(0).getSymbol();
    Name name = tree.name(NameSpace.TYPE, word);
    if (c.MACRO() != null) {
      return cell(span, name, c);
    }
    return c.PARAM() == null
        ? new Declaration.Data(span, name, c.constructor().stream().map(this::variant).toList())
        : new Declaration.Parameter(
            span, tokens.name(word), new Declaration.Alias(span, name, tree.type(c.type())));
  }

  /** {@code %cell} is no token of its own, since {@code a%cell} is a remainder. */
  private Declaration cell(Span span, Name name, DataDefinitionContext c) {
    Span macro = tokens.span(c.MACRO().getSymbol());
    if (!macro.text().equals("%cell")) {
      throw new DiagnosticException(
          Diagnostic.error(macro, "syntax error: expected constructors, %param or %cell"));
    }
    Declaration.Notation notation =
        new Declaration.Notation(
            tokens.name(c.kind), Optional.ofNullable(c.places).map(Token::getText));
    return new Declaration.Alias(
        span, name, new TypeExpr.Named(macro, "unit"), Optional.of(notation));
  }

  private Declaration.Variant variant(ConstructorContext c) {
    List<AtomTypeContext> fields = c.atomType();
    return nesting.wide(
        fields.size(),
        tokens.span(c),
        () ->
            new Declaration.Variant(
                tree.name(NameSpace.CONSTRUCTOR, c.getStart()),
                fields.stream().map(tree::atomType).toList()));
  }

  private Declaration obliv(Span span, OblivDefinitionContext c) {
    Name name = tree.name(NameSpace.OADT, c.HAT_NAME().getSymbol());
    return c.DERIVE() == null
        ? new Declaration.Obliv(
            span, name, tree.valueName(c.binder().getStart()), tree.type(c.view), tree.type(c.body))
        : new Declaration.Derived(span, name, tokens.name(c.policy), tree.type(c.hidden));
  }

  private Declaration importing(Span span, ImportDefinitionContext c) {
    if (c.word != null && !c.word.getText().equals("as")) {
      throw new DiagnosticException(
          Diagnostic.error(
              tokens.span(c.word), "syntax error: expected `as` or the end of the import"));
    }
    Span whole = tokens.span(c.IMPORT().getSymbol());
    Span path = whole.source().span(whole.start() + whole.text().indexOf('"'), whole.end());
    return new Declaration.Import(
        span,
        new Name(path, path.text().replace("\"", "")),
        Optional.ofNullable(c.prefix).map(tokens::name),
        c.argument().stream().map(this::argument).toList());
  }

  private Declaration.Argument argument(ArgumentContext c) {
    Name parameter = tokens.name(c.parameter.getStart());
    if (c.given == null) {
      return new Declaration.Argument(
          tokens.span(c), parameter, Optional.of(tree.type(c.type())), Optional.empty());
    }
    Name type = tree.name(NameSpace.TYPE, c.given.getStart());
    return new Declaration.Argument(
        tokens.span(c),
        parameter,
        Optional.of(new TypeExpr.Named(type.span(), type.text())),
        Optional.of(new Expr.Identifier(type.span(), tree.valueName(c.given.getStart()).text())));
  }
}
