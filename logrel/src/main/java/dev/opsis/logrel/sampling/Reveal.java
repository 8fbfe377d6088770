package dev.opsis.logrel.sampling;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Leaky terms that open a private value. */
public final class Reveal {
  private Reveal() {}

  /** Whether a specification type has no function in it. */
  public static boolean isFirstOrder(Term theta) {
    return !Terms.any(theta, part -> part instanceof Pi);
  }

  /** The public value that {@code term}, of the first-order specification type θ, stands for. */
  public static Term of(Structures structures, Term theta, Term term) {
    Term erased = structures.erase(theta).orElseThrow();
    if (erased.equals(theta)) {
      return term;
    } else if (theta instanceof Psi psi) {
      return parts(PairKind.PSI, term, "k", "v", (k, v) -> retraction(psi.oadt(), k, v));
    } else if (theta instanceof Product) {
      return then(structures, theta, term, pair -> pair);
    } else if (theta instanceof Sum sum) {
      return new Case(
          term,
          Scope.constant(erased),
          Scope.of("a", a -> new Inj(Side.LEFT, erased, of(structures, sum.left(), a))),
          Scope.of("b", b -> new Inj(Side.RIGHT, erased, of(structures, sum.right(), b))));
    }
    return new Unary(UnaryOp.retraction(theta).orElseThrow(), term);
  }

  /** Like {@link #of}, and hands on the result, as a visible tuple where θ is a tuple. */
  public static Term then(Structures structures, Term theta, Term term, UnaryOperator<Term> body) {
    if (theta instanceof Product product) {
      return parts(
          PairKind.PUBLIC,
          term,
          "a",
          "b",
          (a, b) ->
              then(
                  structures,
                  product.right(),
                  b,
                  rest -> body.apply(new Pair(of(structures, product.left(), a), rest))));
    }
    return body.apply(of(structures, theta, term));
  }

  /** {@code ~T#r view payload} */
  private static Term retraction(String oadt, Term view, Term payload) {
    return Terms.apply(Method.RETRACTION.of(oadt), view, payload);
  }

  /** Evaluates a pair once, and hands on its two parts. */
  static Term parts(
      PairKind kind, Term pair, String left, String right, BinaryOperator<Term> body) {
    if (pair instanceof PsiPair || pair instanceof Pair) {
      return body.apply(Terms.subterms(pair).get(0), Terms.subterms(pair).get(1));
    }
    return Terms.let(
        "p",
        pair,
        p ->
            Terms.let(
                left,
                Terms.first(kind, p),
                a -> Terms.let(right, Terms.second(kind, p), b -> body.apply(a, b))));
  }
}
