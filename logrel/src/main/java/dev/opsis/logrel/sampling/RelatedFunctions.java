package dev.opsis.logrel.sampling;

import dev.opsis.logrel.Related;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import org.jspecify.annotations.Nullable;

/**
 * Draws pairs of related functions. Each boils its arguments down to a number and computes its
 * result from that, so it depends on all of them and on their order, as QuickCheck's functions do.
 */
final class RelatedFunctions {
  /** Dividing a digest by this leaves four values, so that a key to sort or group by has ties. */
  private static final int COARSE = 1 << 30;

  private final Generators generators;
  private final Numbers numbers;
  private final Digests digests;
  private final boolean reveals;

  /**
   * If it {@code reveals}, the private function opens its arguments, which the relation allows.
   * Otherwise it is safe, sees only what is public, and is not related to its source.
   */
  RelatedFunctions(Generators generators, Numbers numbers, boolean reveals) {
    this.generators = generators;
    this.numbers = numbers;
    this.digests = new Digests(generators.evaluator().program(), generators.choices());
    this.reveals = reveals;
  }

  Related of(Pi theta) {
    return function(theta, null);
  }

  /** A function whose result also depends on the digest of its earlier arguments. */
  private Related function(Pi theta, @Nullable Term earlier) {
    Free x = Free.fresh("x");
    Free n = Free.fresh("n");
    Related digest =
        digest(theta.domain(), Related.itself(x))
            .map(own -> earlier == null ? own : digests.mix(earlier, own));
    Term codomain = theta.codomain().body();
    boolean isKey =
        earlier == null
            && isNumber(codomain)
            && generators.choices().draw(1, 0, r -> r.nextInt(3) / 2) == 1;
    Related body =
        digest.zip(
            isKey
                ? number(codomain, Digests.op(BinaryOp.DIV, scattered(n), new IntLit(COARSE)))
                : result(codomain, n),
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
    } else if (theta == Base.LONG || theta == Base.OLONG) {
      Term low = new Unary(UnaryOp.TO_LONG, digests.mix(n, new IntLit(numbers.integer())));
      return concealed(
          theta, new Binary(BinaryOp.MUL, Base.LONG, low, new LongLit(numbers.longInteger() | 1)));
    } else if (isNumber(theta)) {
      return number(theta, digests.mix(n, new IntLit(numbers.integer())));
    } else if (theta == Base.BOOL || theta == Base.OBOOL) {
      Term test = test(n);
      return new Related(test, theta == Base.BOOL ? test : new Unary(UnaryOp.BOOL_SECTION, test));
    }
    return oneOf(theta, n, 1 + (int) generators.choices().draw(1, 0, r -> 1));
  }

  private static boolean isNumber(Term theta) {
    return theta instanceof Base base && base.erased().wraps();
  }

  /** An {@code int} at any type of number. */
  private static Related number(Term theta, Term value) {
    return concealed(
        theta, ((Base) theta).erased() == Base.LONG ? new Unary(UnaryOp.TO_LONG, value) : value);
  }

  private static Related concealed(Term theta, Term value) {
    Base plain = ((Base) theta).erased();
    return new Related(
        value, theta == plain ? value : new Unary(UnaryOp.section(plain).orElseThrow(), value));
  }

  /** One of 2 to the power {@code tests} values. */
  private Related oneOf(Term theta, Term n, int tests) {
    if (tests == 0) {
      return argument(theta);
    }
    Term test = test(n);
    Related low = oneOf(theta, n, tests - 1);
    Related high = oneOf(theta, n, tests - 1);
    return new Related(
        new If(test, Scope.constant(erased(theta)), low.source(), high.source()),
        new If(test, Scope.constant(theta), low.target(), high.target()));
  }

  /**
   * A threshold on the digest, or a bit that looks random: fair, nearly always true, or nearly
   * never.
   */
  private Term test(Term n) {
    RecordedChoices choices = generators.choices();
    int way =
        (int)
            choices.draw(
                3,
                0,
                r -> choices.isStretched() && r.nextInt(4) > 0 ? r.nextInt(2, 4) : r.nextInt(4));
    if (way > 1) {
      // About one exception among as many values as the case has.
      long values = Math.max(2, choices.isLarge() ? choices.size() / 6 : choices.size());
      Term isRare =
          Digests.op(
              BinaryOp.LE,
              scattered(n),
              new IntLit((int) (Integer.MIN_VALUE + (1L << 32) / values)));
      return way == 2 ? isRare : new Unary(UnaryOp.NOT, isRare);
    }
    return way == 0
        ? Digests.op(BinaryOp.LE, n, new IntLit(numbers.integer()))
        : Digests.op(BinaryOp.LE, scattered(n), new IntLit(0));
  }

  /** Carries every bit of the digest into the highest ones. */
  private Term scattered(Term n) {
    int odd =
        (int) generators.choices().draw(Integer.MAX_VALUE, 0, r -> r.nextInt(Integer.MAX_VALUE)) * 2
            + 1;
    return Digests.op(BinaryOp.MUL, digests.mix(n, new IntLit(odd)), new IntLit(odd));
  }

  private Related argument(Term theta) {
    return reveals ? generators.related(theta) : Related.itself(generators.value(theta));
  }

  /** Public {@code int} terms that are equal when the two given terms are related. */
  private Related digest(Term theta, Related value) {
    if (Reveal.isFirstOrder(theta) && (reveals || erased(theta).equals(theta))) {
      Free v = Free.fresh("v");
      Scope digest = Scope.bind(v, digests.of(erased(theta), v));
      return new Related(value.source(), Reveal.of(generators.structures(), theta, value.target()))
          .map(plain -> plain instanceof Free ? digest.open(plain) : new Let(plain, digest));
    } else if (theta instanceof Pi pi) {
      Term result = pi.codomain().body();
      return digest(result, value.zip(argument(pi.domain()), App::new))
          .zip(digest(result, value.zip(argument(pi.domain()), App::new)), digests::mix);
    } else if (theta instanceof Product product) {
      return digest(product.left(), value.map(p -> Terms.first(PairKind.PUBLIC, p)))
          .zip(
              digest(product.right(), value.map(p -> Terms.second(PairKind.PUBLIC, p))),
              digests::mix);
    } else if (theta instanceof Sum sum) {
      Free y = Free.fresh("y");
      Related left = digest(sum.left(), Related.itself(y)).map(n -> digests.mix(n, new IntLit(0)));
      Related right =
          digest(sum.right(), Related.itself(y)).map(n -> digests.mix(n, new IntLit(1)));
      return new Related(
          cases(value.source(), Scope.bind(y, left.source()), Scope.bind(y, right.source())),
          cases(value.target(), Scope.bind(y, left.target()), Scope.bind(y, right.target())));
    } else if (theta instanceof Psi psi) {
      Term view = generators.evaluator().program().oadt(psi.oadt()).view();
      return digest(view, value.map(p -> Terms.first(PairKind.PSI, p)));
    }
    return Related.itself(new IntLit(0));
  }

  private static Term cases(Term sum, Scope onLeft, Scope onRight) {
    return new Case(sum, Scope.constant(Base.INT), onLeft, onRight);
  }

  private Term erased(Term theta) {
    return generators.structures().erase(theta).orElseThrow();
  }
}
