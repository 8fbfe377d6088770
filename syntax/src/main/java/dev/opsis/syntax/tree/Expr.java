package dev.opsis.syntax.tree;

import dev.opsis.syntax.Span;
import java.math.BigInteger;
import java.util.List;

/** An expression as it is written, with tuples, parameters and bindings nested one at a time. */
public sealed interface Expr {
  Span span();

  record Variable(Span span, String name) implements Expr {}

  record Constructor(Span span, String name) implements Expr {}

  record Numeral(Span span, BigInteger value) implements Expr {}

  record Truth(Span span, boolean value) implements Expr {}

  /** {@code ()} */
  record Nothing(Span span) implements Expr {}

  /** {@code ~~} */
  record Arbitrary(Span span) implements Expr {}

  record Lambda(Span span, Pattern parameter, Expr body) implements Expr {}

  /** An annotation on the binding is a {@link Pattern.Typed}. */
  record Let(Span span, Pattern pattern, Expr value, Expr body) implements Expr {}

  record If(Span span, boolean oblivious, Expr condition, Expr onTrue, Expr onFalse)
      implements Expr {}

  record Match(Span span, boolean oblivious, Expr scrutinee, List<Arm<Expr>> arms)
      implements Expr {}

  /** {@code symbol} is that of the public operator, also for its oblivious twin. */
  record Infix(Span span, boolean oblivious, String symbol, Expr left, Expr right)
      implements Expr {}

  /** A function, which is not itself an application, and one or more arguments. */
  record Apply(Span span, Expr function, List<Expr> arguments) implements Expr {}

  record Tuple(Span span, Bracket bracket, Expr left, Expr right) implements Expr {}

  /** {@code inl}, {@code inr}, {@code ~inl} or {@code ~inr} */
  record Injection(Span span, boolean oblivious, boolean left, Expr payload) implements Expr {}

  /** {@code ~prt sum} */
  record Tag(Span span, Expr sum) implements Expr {}

  /** {@code ~prl sum} or {@code ~prr sum} */
  record Payload(Span span, boolean left, Expr sum) implements Expr {}

  /** {@code (operand : type)} */
  record Ascription(Span span, Expr operand, TypeExpr type) implements Expr {}

  /** {@code (operand :: type)} */
  record Cast(Span span, Expr operand, TypeExpr type) implements Expr {}

  /** {@code %lift function} */
  record Lift(Span span, Name function) implements Expr {}

  /** A macro whose type parameters determine its type. */
  sealed interface Macro extends Expr {}

  /** {@code %if condition result} */
  record IfMacro(Span span, TypeExpr condition, TypeExpr result) implements Macro {}

  /** {@code %match scrutinee result} */
  record MatchMacro(Span span, TypeExpr scrutinee, TypeExpr result) implements Macro {}

  /** {@code %coerce from to} */
  record CoerceMacro(Span span, TypeExpr from, TypeExpr to) implements Macro {}

  /** {@code %Ctor result} */
  record ConstructorMacro(Span span, String constructor, TypeExpr result) implements Macro {}

  /** {@code %op type} */
  record OperatorMacro(Span span, String symbol, TypeExpr type) implements Macro {}
}
