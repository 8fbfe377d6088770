package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.internal.problem.TypeProblem;
import org.jspecify.annotations.Nullable;

/** Elaborates functions, tuples and injections. */
record Introductions(Checker checker) {

  TypedTerm lambda(LocalScope env, Expr.Lambda e, @Nullable Term expected) {
    Pi pi =
        expected == null ? null : checker.expectedAs(Pi.class, "a function", expected, e.span());
    Term domain =
        pi != null
            ? pi.domain()
            : Checker.known(
                checker.patterns().annotation(env, e.parameter()).orElse(null),
                "this parameter",
                e.parameter().span());
    return lambda(env, e, domain, pi == null ? null : pi.codomain());
  }

  /** A function whose parameter has a known type. */
  TypedTerm lambda(LocalScope env, Expr.Lambda e, Term domain, @Nullable Scope codomain) {
    // Messages call an unnamed parameter what the signature calls it.
    Free x =
        codomain != null && Patterns.isWildcard(e.parameter())
            ? checker.locals().assume(codomain.name(), domain)
            : checker.patterns().parameter(e.parameter(), domain);
    Bindings bindings = new Bindings(env);
    checker.patterns().destructure(bindings, e.parameter(), x, domain);
    TypedTerm body = checker.under(bindings, e.body(), codomain == null ? null : codomain.open(x));
    return new TypedTerm(
        new Lam(domain, Scope.bind(x, body.term())),
        new Pi(domain, codomain == null ? Scope.bind(x, body.type()) : codomain));
  }

  TypedTerm tuple(LocalScope env, Expr.Tuple e, @Nullable Term expected) {
    return switch (e.bracket()) {
      case PUBLIC ->
          pair(
              env,
              e,
              expected == null
                  ? null
                  : checker.expectedAs(Product.class, "a public pair", expected, e.span()));
      case OBLIVIOUS ->
          obliviousPair(
              env,
              e,
              expected == null
                  ? null
                  : checker.expectedAs(OProduct.class, "an oblivious pair", expected, e.span()));
      case PSI ->
          psiPair(
              env,
              e,
              expected == null
                  ? payloadOadt(env, e)
                  : checker.expectedAs(Psi.class, "a Ψ-pair", expected, e.span()).oadt());
    };
  }

  TypedTerm injection(LocalScope env, Expr.Injection e, @Nullable Term expected) {
    Side side = Side.of(e.left());
    if (e.oblivious()) {
      OSum sum = checker.expectedAs(OSum.class, "an oblivious injection", expected, e.span());
      return new TypedTerm(
          new OInj(side, sum, checker.check(env, e.payload(), side.pick(sum.left(), sum.right()))),
          sum);
    }
    Sum sum = checker.expectedAs(Sum.class, "a public injection", expected, e.span());
    return new TypedTerm(
        new Inj(side, sum, checker.check(env, e.payload(), side.pick(sum.left(), sum.right()))),
        sum);
  }

  private TypedTerm pair(LocalScope env, Expr.Tuple e, @Nullable Product expected) {
    TypedTerm left = checker.elaborate(env, e.left(), expected == null ? null : expected.left());
    TypedTerm right = checker.elaborate(env, e.right(), expected == null ? null : expected.right());
    return new TypedTerm(
        new Pair(left.term(), right.term()), new Product(left.type(), right.type()));
  }

  private TypedTerm obliviousPair(LocalScope env, Expr.Tuple e, @Nullable OProduct expected) {
    TypedTerm left = obliviousPart(env, e.left(), expected == null ? null : expected.left());
    TypedTerm right = obliviousPart(env, e.right(), expected == null ? null : expected.right());
    return new TypedTerm(
        new OPair(left.term(), right.term()), new OProduct(left.type(), right.type()));
  }

  private TypedTerm obliviousPart(LocalScope env, Expr part, @Nullable Term expected) {
    TypedTerm typed = checker.elaborate(env, part, expected);
    Types.requireOblivious(typed.type(), "a part of an oblivious pair", part.span());
    return typed;
  }

  private TypedTerm psiPair(LocalScope env, Expr.Tuple e, String oadt) {
    Checker.Operand view =
        checker.operand(env, e.left(), checker.globals().viewType(oadt, e.span()));
    Term payload =
        checker.check(env, e.right(), view.into(Scope.of("k", k -> new OadtApp(oadt, k))));
    return new TypedTerm(new PsiPair(oadt, view.typed().term(), payload), new Psi(oadt));
  }

  private String payloadOadt(LocalScope env, Expr.Tuple e) {
    if (checker.infer(env, e.right()).type() instanceof OadtApp payload) {
      return payload.oadt();
    }
    throw new TypeProblem.CannotInfer("a Ψ-pair").at(e.span());
  }
}
