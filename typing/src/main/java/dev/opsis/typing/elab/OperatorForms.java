package dev.opsis.typing.elab;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.tree.Bracket;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.Kind;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.Rejection;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Elaborates numbers and operators. */
record OperatorForms(Checker checker) {

  /**
   * Whether the type of an expression is that of a bare number in it, which may be of any type of
   * number. This only orders inference, so false is a safe answer for any other form.
   */
  static boolean adapts(Expr expr) {
    if (expr instanceof Expr.Infix e) {
      return !Expr.Infix.compares(e.symbol()) && adapts(e.right()) && adapts(e.left());
    } else if (expr instanceof Expr.Negation e) {
      return adapts(e.operand());
    } else if (expr instanceof Expr.If e) {
      return adapts(e.onTrue()) && adapts(e.onFalse());
    } else if (expr instanceof Expr.Match e) {
      return e.arms().stream().allMatch(arm -> adapts(arm.body()));
    } else if (expr instanceof Expr.Tuple e) {
      return e.bracket() == Bracket.PUBLIC && (adapts(e.left()) || adapts(e.right()));
    }
    return expr instanceof Expr.Numeral || (expr instanceof Expr.Let let && adapts(let.body()));
  }

  TypedTerm numeral(Expr.Numeral e, @Nullable Term expected) {
    BigInteger value = e.value();
    Term type = expected == null ? Base.INT : checker.whnf(expected, e.span());
    if (type == Base.OINT || type == Base.OLONG) {
      Base plain = ((Base) type).erased();
      return new TypedTerm(
          new Unary(UnaryOp.section(plain).orElseThrow(), numeral(e, plain).term()), type);
    }
    Base base = type == Base.UINT || type == Base.LONG ? (Base) type : Base.INT;
    if (value.bitLength() >= (base == Base.INT ? Integer.SIZE : Long.SIZE)
        || (base == Base.UINT && value.signum() < 0)) {
      throw new TypeProblem.OutOfRange(base).at(e.span());
    }
    return new TypedTerm(
        base == Base.INT
            ? new IntLit(value.intValue())
            : base == Base.LONG ? new LongLit(value.longValue()) : new UIntLit(value.longValue()),
        base);
  }

  TypedTerm infix(LocalScope env, Expr.Infix e, @Nullable Term expected) {
    BinaryOp op =
        switch (e.symbol()) {
          case "<", ">", ">=" -> BinaryOp.LE;
          case "!=" -> BinaryOp.EQ;
          case "%" -> BinaryOp.DIV;
          default -> binary(e.symbol()).orElseThrow();
        };
    List<Base> allowed =
        op.operands().stream().filter(type -> type.isSecret() == e.oblivious()).toList();
    boolean fixedByResult =
        op != BinaryOp.EQ
            && op != BinaryOp.LE
            && expected instanceof Base base
            && allowed.contains(base);
    Term known = fixedByResult ? expected : allowed.size() == 1 ? allowed.get(0) : null;
    boolean onSecretNumbers =
        e.oblivious() && (op != BinaryOp.EQ || e.left() instanceof Expr.Numeral);
    List<TypedTerm> operands =
        known == null && onSecretNumbers
            ? signed(env, List.of(e.left(), e.right()), Base.OINT, Base.OLONG)
            : new Branches(checker).alike(Branches.plain(env, e.left(), e.right()), known);
    Term type = checker.whnf(operands.get(0).type(), e.span());
    boolean structural = op == BinaryOp.EQ && !e.oblivious() && Kind.of(type).fits(Kind.PUBLIC);
    if (!structural && !(type instanceof Base base && allowed.contains(base))) {
      throw new TypeProblem.BadOperand(
              (e.oblivious() ? "~" : "") + e.symbol(), allowed, operands.get(0).type())
          .at(e.span());
    }
    Term left = operands.get(0).term();
    Term right = operands.get(1).term();
    UnaryOp not = e.oblivious() ? UnaryOp.ONOT : UnaryOp.NOT;
    Term term =
        switch (e.symbol()) {
          case "<" -> new Unary(not, new Binary(op, type, right, left));
          case ">=" -> new Binary(op, type, right, left);
          case ">", "!=" -> new Unary(not, new Binary(op, type, left, right));
          case "%" -> remainder(type, left, right);
          default -> new Binary(op, type, left, right);
        };
    return new TypedTerm(term, op.result(type));
  }

  /** There is none on {@code uint}, where it would always give 0. */
  TypedTerm negation(LocalScope env, Expr.Negation e, @Nullable Term expected) {
    Base narrow = e.oblivious() ? Base.OINT : Base.INT;
    Base wide = e.oblivious() ? Base.OLONG : Base.LONG;
    TypedTerm operand =
        expected == narrow || expected == wide
            ? new TypedTerm(checker.check(env, e.operand(), expected), expected)
            : signed(env, List.of(e.operand()), narrow, wide).get(0);
    Term zero = numeral(new Expr.Numeral(e.span(), BigInteger.ZERO), operand.type()).term();
    return new TypedTerm(
        new Binary(BinaryOp.SUB, operand.type(), zero, operand.term()), operand.type());
  }

  /** Operands of one width: that of the first whose type shows it, and otherwise the narrow one. */
  private List<TypedTerm> signed(LocalScope env, List<Expr> operands, Base narrow, Base wide) {
    Rejection first = null;
    for (int i = 0; i < operands.size(); i++) {
      Expr operand = operands.get(i);
      TypedTerm inferred;
      try {
        inferred = adapts(operand) ? null : checker.infer(env, operand);
      } catch (Rejection failure) {
        if (failure.problem() instanceof TypeProblem.UndecidedEquality) {
          throw failure;
        }
        first =
            first == null && !(failure.problem() instanceof TypeProblem.CannotInfer)
                ? failure
                : first;
        continue;
      }
      Term type = inferred == null ? null : checker.whnf(inferred.type(), operand.span());
      if (inferred != null && type != null && (type == narrow || type == wide)) {
        List<TypedTerm> typed = new ArrayList<>();
        for (int j = 0; j < operands.size(); j++) {
          typed.add(
              new TypedTerm(
                  j == i ? inferred.term() : checker.check(env, operands.get(j), type), type));
        }
        return typed;
      }
    }
    try {
      return operands.stream()
          .map(each -> new TypedTerm(checker.check(env, each, narrow), narrow))
          .toList();
    } catch (Rejection failure) {
      throw first != null ? first : failure;
    }
  }

  /** {@code a - a / b * b}, with each operand evaluated once. */
  private static Term remainder(Term type, Term left, Term right) {
    Free a = Free.fresh("a");
    Free b = Free.fresh("b");
    Term multiple = new Binary(BinaryOp.MUL, type, new Binary(BinaryOp.DIV, type, a, b), b);
    return new Let(
        left,
        Scope.bind(a, new Let(right, Scope.bind(b, new Binary(BinaryOp.SUB, type, a, multiple)))));
  }

  /** {@code %op type}: the cheapest version of a built-in that coerces to the type. */
  TypedTerm macro(LocalScope env, Expr.OperatorMacro e) {
    Term type = checker.types().of(env, e.type());
    List<TypedTerm> versions = new ArrayList<>();
    binary(e.symbol())
        .ifPresent(
            op -> {
              op.operands().forEach(operand -> versions.add(function(op, operand)));
              if (op == BinaryOp.EQ
                  && type instanceof Pi pi
                  && Kind.of(pi.domain()).fits(Kind.PUBLIC)) {
                versions.add(function(op, pi.domain()));
              }
            });
    if (e.symbol().equals(UnaryOp.NOT.symbol())) {
      versions.addAll(List.of(function(UnaryOp.NOT), function(UnaryOp.ONOT)));
    }
    if (versions.isEmpty()) {
      throw new NameProblem.UnknownName(
              NameProblem.Sort.BUILT_IN,
              "%" + e.symbol(),
              List.of("%lift", "%if", "%match", "%coerce", "%not"))
          .at(e.span());
    }
    for (TypedTerm version : versions) {
      Optional<Term> coercion = checker.globals().witnesses().coerce(version.type(), type);
      if (coercion.isPresent()) {
        return version.type().equals(type)
            ? version
            : new TypedTerm(new App(coercion.get(), version.term()), type);
      }
    }
    throw new TypeProblem.NoCoercion(versions.get(0).type(), type).at(e.span());
  }

  static TypedTerm function(UnaryOp op) {
    return new TypedTerm(
        Terms.lam("x", op.operand(), x -> new Unary(op, x)),
        Terms.arrow(op.operand(), op.result()));
  }

  private static TypedTerm function(BinaryOp op, Term operand) {
    return new TypedTerm(
        Terms.lam("x", operand, x -> Terms.lam("y", operand, y -> new Binary(op, operand, x, y))),
        Terms.arrow(List.of(operand, operand), op.result(operand)));
  }

  private static Optional<BinaryOp> binary(String symbol) {
    return Arrays.stream(BinaryOp.values()).filter(op -> op.symbol().equals(symbol)).findFirst();
  }
}
