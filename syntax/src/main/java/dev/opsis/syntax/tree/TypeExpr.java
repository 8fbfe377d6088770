package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.util.List;

/** A type as it is written. */
public sealed interface TypeExpr {
  Span span();

  /** Which record this is, for a {@code switch} that must handle them all. */
  TypeExprForm form();

  /** A built-in type, {@code 'a} or a data type. */
  record Named(Span span, String name) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.NAMED;
    }
  }

  /** {@code #~T} */
  record Psi(Span span, String oadt) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.PSI;
    }
  }

  /** {@code ~T view} */
  record Oadt(Span span, Name oadt, Expr view) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.OADT;
    }
  }

  /** {@code (binder : domain) -> codomain}; the binder of a plain arrow is {@code _}. */
  record Arrow(Span span, String binder, TypeExpr domain, TypeExpr codomain) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.ARROW;
    }
  }

  /** {@code left + right} or {@code left ~+ right} */
  record Sum(Span span, boolean oblivious, TypeExpr left, TypeExpr right) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.SUM;
    }
  }

  /** {@code left * right} or {@code left ~* right} */
  record Product(Span span, boolean oblivious, TypeExpr left, TypeExpr right) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.PRODUCT;
    }
  }

  record If(Span span, Expr condition, TypeExpr onTrue, TypeExpr onFalse) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.IF;
    }
  }

  record Match(Span span, Expr scrutinee, List<MatchArm<TypeExpr>> arms) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.MATCH;
    }
  }

  record Let(Span span, Pattern pattern, Expr value, TypeExpr body) implements TypeExpr {
    @Override
    public TypeExprForm form() {
      return TypeExprForm.LET;
    }
  }
}
