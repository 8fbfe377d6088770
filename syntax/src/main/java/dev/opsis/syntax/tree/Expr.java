package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.math.BigInteger;
import java.util.List;

/** An expression as it is written, with tuples, parameters and bindings nested one at a time. */
public sealed interface Expr {
  Span span();

  /** Which record this is, for a {@code switch} that must handle them all. */
  ExprForm form();

  record Identifier(Span span, String name) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.IDENTIFIER;
    }
  }

  record Constructor(Span span, String name) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.CONSTRUCTOR;
    }
  }

  record Numeral(Span span, BigInteger value) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.NUMERAL;
    }
  }

  record Truth(Span span, boolean value) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.TRUTH;
    }
  }

  /** {@code ()} */
  record Nothing(Span span) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.NOTHING;
    }
  }

  /** {@code ~~} */
  record Arbitrary(Span span) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.ARBITRARY;
    }
  }

  record Lambda(Span span, Pattern parameter, Expr body) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.LAMBDA;
    }
  }

  /** An annotation on the binding is a {@link Pattern.Typed}. */
  record Let(Span span, Pattern pattern, Expr value, Expr body) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.LET;
    }
  }

  record If(Span span, boolean oblivious, Expr condition, Expr onTrue, Expr onFalse)
      implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.IF;
    }
  }

  record Match(Span span, boolean oblivious, Expr scrutinee, List<MatchArm<Expr>> arms)
      implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.MATCH;
    }
  }

  /** {@code symbol} is that of the public operator, also for its oblivious twin. */
  record Infix(Span span, boolean oblivious, String symbol, Expr left, Expr right) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.INFIX;
    }

    /** Whether the public operator with this symbol is a comparison. */
    public static boolean compares(String symbol) {
      return List.of("<", "<=", ">", ">=", "=", "!=").contains(symbol);
    }
  }

  /** {@code -operand} or {@code ~-operand}. A minus before a number is part of the number. */
  record Negation(Span span, boolean oblivious, Expr operand) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.NEGATION;
    }
  }

  /** A function, which is not itself an application, and one or more arguments. */
  record Apply(Span span, Expr function, List<Expr> arguments) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.APPLY;
    }
  }

  record Tuple(Span span, Bracket bracket, Expr left, Expr right) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.TUPLE;
    }
  }

  /** {@code inl}, {@code inr}, {@code ~inl} or {@code ~inr} */
  record Injection(Span span, boolean oblivious, boolean left, Expr payload) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.INJECTION;
    }
  }

  /** {@code ~prt sum} */
  record Tag(Span span, Expr sum) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.TAG;
    }
  }

  /** {@code ~prl sum} or {@code ~prr sum} */
  record Payload(Span span, boolean left, Expr sum) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.PAYLOAD;
    }
  }

  /** {@code (operand : type)} */
  record Ascription(Span span, Expr operand, TypeExpr type) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.ASCRIPTION;
    }
  }

  /** {@code (operand :: type)} */
  record Cast(Span span, Expr operand, TypeExpr type) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.CAST;
    }
  }

  /** {@code %lift function} */
  record Lift(Span span, Name function) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.LIFT;
    }
  }

  /** {@code %if condition result} */
  record IfMacro(Span span, TypeExpr condition, TypeExpr result) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.IF_MACRO;
    }
  }

  /** {@code %match scrutinee result} */
  record MatchMacro(Span span, TypeExpr scrutinee, TypeExpr result) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.MATCH_MACRO;
    }
  }

  /** {@code %coerce from to} */
  record CoerceMacro(Span span, TypeExpr from, TypeExpr to) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.COERCE_MACRO;
    }
  }

  /** {@code %Ctor result} */
  record ConstructorMacro(Span span, String constructor, TypeExpr result) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.CONSTRUCTOR_MACRO;
    }
  }

  /** {@code %op type} */
  record OperatorMacro(Span span, String symbol, TypeExpr type) implements Expr {
    @Override
    public ExprForm form() {
      return ExprForm.OPERATOR_MACRO;
    }
  }
}
