package dev.opsis.logrel.sampling;

import dev.opsis.logrel.Related;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;

/**
 * Draws pairs of related functions. Each boils its argument down to a number and computes its
 * result from that. The private one reveals its argument to do so, which the relation allows.
 */
record RelatedFunctions(Generators generators, Numbers numbers) {
  /** How many constructors deep a function looks into its argument. */
  private static final int SIGHT = 2;

  Related of(Pi theta) {
    return function(theta, new IntLit(0));
  }

  /** A function whose result also depends on the public {@code int} term {@code seen}. */
  private Related function(Pi theta, Term seen) {
    Free x = Free.fresh("x");
    Free n = Free.fresh("n");
    Related digest = digest(theta.domain(), Related.itself(x)).map(own -> mix(seen, own));
    Related body =
        digest.zip(
            result(theta.codomain().body(), n),
            (value, rest) -> new Let(value, Scope.bind(n, rest)));
    return new Related(
        new Lam(erased(theta.domain()), Scope.bind(x, body.source())),
        new Lam(theta.domain(), Scope.bind(x, body.target())));
  }

  private Related result(Term theta, Term n) {
    if (theta instanceof Pi pi) {
      return function(pi, n);
    } else if (theta instanceof Product product) {
      return result(product.left(), n).zip(result(product.right(), n), Pair::new);
    } else if (theta == Base.INT || theta == Base.OINT) {
      Term sum = new Binary(BinaryOp.ADD, Base.INT, n, new IntLit(numbers.integer()));
      return new Related(sum, theta == Base.INT ? sum : new Unary(UnaryOp.INT_SECTION, sum));
    }
    Term test = new Binary(BinaryOp.LE, Base.INT, n, new IntLit(numbers.integer()));
    if (theta == Base.BOOL || theta == Base.OBOOL) {
      return new Related(test, theta == Base.BOOL ? test : new Unary(UnaryOp.BOOL_SECTION, test));
    }
    Related low = generators.related(theta);
    Related high = generators.related(theta);
    return new Related(
        new If(test, Scope.constant(erased(theta)), low.source(), high.source()),
        new If(test, Scope.constant(theta), low.target(), high.target()));
  }

  /** Public {@code int} terms that are equal when the two given terms are related. */
  private Related digest(Term theta, Related value) {
    if (Reveal.isFirstOrder(theta)) {
      return new Related(value.source(), Reveal.of(generators.structures(), theta, value.target()))
          .map(plain -> number(erased(theta), plain, SIGHT));
    } else if (theta instanceof Pi pi) {
      return digest(pi.codomain().body(), value.zip(generators.related(pi.domain()), App::new));
    } else if (theta instanceof Product product) {
      return digest(product.left(), value.map(p -> Terms.first(PairKind.PUBLIC, p)))
          .zip(
              digest(product.right(), value.map(p -> Terms.second(PairKind.PUBLIC, p))),
              RelatedFunctions::mix);
    }
    Sum sum = (Sum) theta;
    Free y = Free.fresh("y");
    Related left = digest(sum.left(), Related.itself(y));
    Related right = digest(sum.right(), Related.itself(y));
    return new Related(
        cases(value.source(), Scope.bind(y, left.source()), Scope.bind(y, right.source())),
        cases(value.target(), Scope.bind(y, left.target()), Scope.bind(y, right.target())));
  }

  private Term number(Term type, Term value, int sight) {
    Scope motive = Scope.constant(Base.INT);
    if (type == Base.INT) {
      return value;
    } else if (type == Base.BOOL || type == Base.UINT) {
      return new If(
          type == Base.BOOL ? value : new Binary(BinaryOp.LE, Base.UINT, value, new UIntLit(1)),
          motive,
          new IntLit(1),
          new IntLit(0));
    } else if (type instanceof Product product) {
      return Reveal.parts(
          PairKind.PUBLIC,
          value,
          "a",
          "b",
          (a, b) -> mix(number(product.left(), a, sight), number(product.right(), b, sight)));
    } else if (type instanceof Sum sum) {
      return cases(
          value,
          Scope.of("y", y -> number(sum.left(), y, sight)),
          Scope.of("y", y -> mix(new IntLit(1), number(sum.right(), y, sight))));
    } else if (type instanceof DataType data && sight > 0) {
      List<Constructor> constructors =
          generators.evaluator().program().data(data.name()).constructors();
      return new Match(
          value,
          motive,
          constructors,
          constructors.stream()
              .map(
                  c ->
                      Scope.of(
                          "y",
                          y -> mix(new IntLit(c.index()), number(c.argumentType(), y, sight - 1))))
              .toList());
    }
    return new IntLit(0);
  }

  private static Term cases(Term sum, Scope onLeft, Scope onRight) {
    return new Case(sum, Scope.constant(Base.INT), onLeft, onRight);
  }

  /** Not symmetric, so that swapped arguments show. */
  private static Term mix(Term a, Term b) {
    return a.equals(new IntLit(0))
        ? b
        : new Binary(
            BinaryOp.SUB, Base.INT, b, new Binary(BinaryOp.MUL, Base.INT, new IntLit(3), a));
  }

  private Term erased(Term theta) {
    return generators.structures().erase(theta).orElseThrow();
  }
}
