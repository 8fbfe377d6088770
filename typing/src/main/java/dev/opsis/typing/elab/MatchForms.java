package dev.opsis.typing.elab;

import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.syntax.tree.TypeExpr;
import java.util.List;

/** The forms that a {@link DecisionTree} is made of, as expressions or as types. */
interface MatchForms<B> {
  B let(Span span, Pattern pattern, Expr value, B body);

  B conditional(Span span, Expr condition, B onTrue, B onFalse);

  B match(Span span, boolean oblivious, Expr scrutinee, List<MatchArm<B>> arms);

  record OfExpressions() implements MatchForms<Expr> {
    @Override
    public Expr let(Span span, Pattern pattern, Expr value, Expr body) {
      return new Expr.Let(span, pattern, value, body);
    }

    @Override
    public Expr conditional(Span span, Expr condition, Expr onTrue, Expr onFalse) {
      return new Expr.If(span, false, condition, onTrue, onFalse);
    }

    @Override
    public Expr match(Span span, boolean oblivious, Expr scrutinee, List<MatchArm<Expr>> arms) {
      return new Expr.Match(span, oblivious, scrutinee, arms);
    }
  }

  /** A type branches on public values alone. Its match refuses an oblivious one. */
  record OfTypes() implements MatchForms<TypeExpr> {
    @Override
    public TypeExpr let(Span span, Pattern pattern, Expr value, TypeExpr body) {
      return new TypeExpr.Let(span, pattern, value, body);
    }

    @Override
    public TypeExpr conditional(Span span, Expr condition, TypeExpr onTrue, TypeExpr onFalse) {
      return new TypeExpr.If(span, condition, onTrue, onFalse);
    }

    @Override
    public TypeExpr match(
        Span span, boolean oblivious, Expr scrutinee, List<MatchArm<TypeExpr>> arms) {
      return new TypeExpr.Match(span, scrutinee, arms);
    }
  }
}
