package dev.opsis.typing.elab;

import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.Kind;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.internal.problem.MatchProblem;
import dev.opsis.typing.internal.problem.PrivacyProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Elaborates the forms that compute on secrets. */
record Secrets(Checker checker) {

  TypedTerm mux(LocalScope env, Expr.If e, @Nullable Term expected) {
    Term condition = checker.check(env, e.condition(), Base.OBOOL);
    List<TypedTerm> arms =
        new Branches(checker).alike(Branches.plain(env, e.onTrue(), e.onFalse()), expected);
    Term type = hidden(env, arms.get(0).type(), e.span());
    Term onTrue = arms.get(0).term();
    Term onFalse = arms.get(1).term();
    return new TypedTerm(
        type == Base.ALPHA
            ? merge(condition, onTrue, onFalse)
            : new Mux(condition, onTrue, onFalse),
        type);
  }

  TypedTerm match(LocalScope env, Expr.Match e, @Nullable Term expected) {
    TypedTerm scrutinee = checker.infer(env, e.scrutinee());
    if (scrutinee.type() instanceof DataType || scrutinee.type() instanceof Sum) {
      throw new MatchProblem.WrongKeyword(false).at(e.span());
    }
    OSum sum = sumType(scrutinee, e.scrutinee());
    List<CaseSplit.OpenArm<Expr>> branches =
        new Alternatives(
                scrutinee.type(),
                List.of("~inl", "~inr"),
                List.of(List.of(sum.left()), List.of(sum.right())))
            .open(checker, env, e.arms(), e.span());
    List<TypedTerm> arms = new Branches(checker).alike(branches, expected);
    Term type = hidden(env, arms.get(1).type(), e.span());
    Scope onLeft = Scope.bind(branches.get(0).payload(), arms.get(0).term());
    Scope onRight = Scope.bind(branches.get(1).payload(), arms.get(1).term());
    if (type != Base.ALPHA) {
      return new TypedTerm(new OMatch(scrutinee.term(), type, onLeft, onRight), type);
    }
    return new TypedTerm(
        Terms.let(
            "sum",
            scrutinee.term(),
            s ->
                merge(
                    tagOf(s),
                    new Let(payloadOf(Side.LEFT, s, sum), onLeft),
                    new Let(payloadOf(Side.RIGHT, s, sum), onRight))),
        type);
  }

  /** {@code ~~} */
  static TypedTerm arbitrary(Span span, @Nullable Term expected) {
    Term type = Types.requireOblivious(Checker.known(expected, "~~", span), "the type of ~~", span);
    return new TypedTerm(new Arbitrary(type), type);
  }

  /** {@code ~prt sum} */
  TypedTerm tag(LocalScope env, Expr.Tag e) {
    TypedTerm sum = checker.infer(env, e.sum());
    sumType(sum, e.sum());
    return new TypedTerm(tagOf(sum.term()), Base.OBOOL);
  }

  /** {@code ~prl sum} or {@code ~prr sum} */
  TypedTerm payload(LocalScope env, Expr.Payload e) {
    TypedTerm sum = checker.infer(env, e.sum());
    OSum type = sumType(sum, e.sum());
    return new TypedTerm(
        payloadOf(Side.of(e.left()), sum.term(), type), e.left() ? type.left() : type.right());
  }

  /** {@code (operand :: type)} */
  TypedTerm cast(LocalScope env, Expr.Cast e) {
    TypedTerm operand = checker.infer(env, e.operand());
    Term from = Types.requireOblivious(operand.type(), "each side of ::", e.operand().span());
    Term to = checker.types().oblivious(env, e.type(), "each side of ::");
    checker
        .findings()
        .warn(
            Diagnostic.warning(e.span(), "this cast is asserted, not proved")
                .mismatch(Printer.plain(to), Printer.plain(from))
                .help("`opsis certify` tests that the two types agree whenever it runs"));
    return new TypedTerm(new Cast(operand.term(), from, to, env.owner(), e.span().line()), to);
  }

  private OSum sumType(TypedTerm sum, Expr source) {
    return checker.usedAs(OSum.class, "an oblivious sum", sum.type(), source.span());
  }

  /**
   * Checks that the result of {@code ~if} or {@code ~match} is oblivious. At {@code 'a} that is
   * checked for each copy of the instance.
   */
  private Term hidden(LocalScope env, Term type, Span span) {
    if (type != Base.ALPHA && !Kind.of(type).fits(Kind.OBLIVIOUS)) {
      checker.leak(env, new PrivacyProblem.ShowsBranch(type), span);
    }
    return type;
  }

  private static Term merge(Term condition, Term onTrue, Term onFalse) {
    return Terms.apply(Witnesses.mux(Base.ALPHA), condition, onTrue, onFalse);
  }

  private static Term tagOf(Term sum) {
    return new OMatch(
        sum,
        Base.OBOOL,
        Scope.constant(new Unary(UnaryOp.BOOL_SECTION, new BoolLit(true))),
        Scope.constant(new Unary(UnaryOp.BOOL_SECTION, new BoolLit(false))));
  }

  private static Term payloadOf(Side side, Term sum, OSum type) {
    Term part = side.pick(type.left(), type.right());
    Scope present = Scope.of("x", x -> x);
    Scope absent = Scope.constant(new Arbitrary(part));
    return new OMatch(sum, part, side.pick(present, absent), side.pick(absent, present));
  }
}
