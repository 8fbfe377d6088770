package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Weak head reduction of open terms. It unfolds a definition only when its value is needed. */
final class HeadReducer {
  private final Unfolding globals;
  private final Locals locals;
  private final Fuel fuel;
  private final Arithmetic arithmetic;
  private final Facts facts = new Facts();

  HeadReducer(Unfolding globals, Locals locals, Fuel fuel, BiPredicate<Term, Term> sameAtom) {
    this.globals = globals;
    this.locals = locals;
    this.fuel = fuel;
    this.arithmetic = new Arithmetic(this::whnf, sameAtom, facts::floorOf, fuel);
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  /** From now on, reduces as if inside this branch. */
  void enter(Locals.Branch branch) {
    facts.learn(branch.condition(), branch.taken(), this::whnf);
  }

  Term whnf(Term term) {
    Term current = term;
    while (true) {
      fuel.burn(1);
      Term head = withReducedHead(current);
      Term next = contract(head);
      if (next == null) {
        Term normal = head instanceof Binary binary ? operator(binary) : head;
        next = facts.valueOf(normal);
        if (next == null) {
          return normal;
        }
      }
      current = next;
    }
  }

  /** Reduces the subterm that an elimination form looks at. Any other form has no such subterm. */
  private Term withReducedHead(Term term) {
    if (term instanceof App t) {
      return new App(whnf(t.function()), t.argument());
    } else if (term instanceof Proj t) {
      return new Proj(t.kind(), t.side(), whnf(t.pair()));
    } else if (term instanceof Unary t) {
      return new Unary(t.op(), whnf(t.operand()));
    }
    return Branching.of(term).map(t -> t.on(whnf(t.scrutinee()))).orElse(term);
  }

  /**
   * One reduction at the root, or null when there is none. Nothing that computes on secrets
   * reduces, because no type depends on its result.
   */
  private @Nullable Term contract(Term term) {
    return switch (term.form()) {
      case FREE -> locals.valueOf((Free) term).orElse(null);
      case GLOBAL -> unfold((Global) term);
      case OADT_APP -> unfold((OadtApp) term);
      case APP ->
          ((App) term).function() instanceof Lam lam
              ? substitute(lam.body(), ((App) term).argument())
              : null;
      case LET -> substitute(((Let) term).body(), ((Let) term).value());
      case IF -> branch((If) term);
      case MATCH -> branch((Match) term);
      case CASE -> branch((Case) term);
      case PROJ -> project((Proj) term);
      case UNARY -> builtIn((Unary) term);
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          BOUND,
          UNIT,
          BOOL_LIT,
          INT_LIT,
          LONG_LIT,
          UINT_LIT,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          LAM,
          MUX,
          PAIR,
          OPAIR,
          PSI_PAIR,
          CTOR,
          INJ,
          OINJ,
          OMATCH,
          BINARY,
          ARBITRARY,
          CAST,
          AT ->
          null;
    };
  }

  /** A {@code %lift} that is not solved yet is defined as itself, and stays folded. */
  private @Nullable Term unfold(Global t) {
    return globals.function(t.name()).filter(body -> !body.equals(t)).orElse(null);
  }

  private @Nullable Term unfold(OadtApp t) {
    return globals.oadt(t.oadt()).map(body -> substitute(body, t.view())).orElse(null);
  }

  private static @Nullable Term branch(If t) {
    return t.condition() instanceof BoolLit b
        ? Side.of(b.value()).pick(t.onTrue(), t.onFalse())
        : null;
  }

  private static @Nullable Term branch(Match t) {
    return t.scrutinee() instanceof Ctor ctor && t.takes(ctor)
        ? t.arms().get(ctor.constructor().index()).open(ctor.argument())
        : null;
  }

  private static @Nullable Term branch(Case t) {
    return t.scrutinee() instanceof Inj inj
        ? inj.side().pick(t.onLeft(), t.onRight()).open(inj.payload())
        : null;
  }

  private static @Nullable Term project(Proj t) {
    return EqualityQuestion.pairKind(t.pair()).isPresent()
        ? Terms.subterms(t.pair()).get(t.side().pick(0, 1))
        : null;
  }

  private static @Nullable Term builtIn(Unary t) {
    if ((t.op() == UnaryOp.TO_LONG || t.op() == UnaryOp.TO_INT)
        && Primitives.fits(t.operand(), t.op().operand())) {
      return Primitives.convert(t.operand());
    }
    return t.op() == UnaryOp.NOT && t.operand() instanceof BoolLit b
        ? new BoolLit(!b.value())
        : null;
  }

  /**
   * Substitutes an argument after doing its arithmetic, so that a recursion on {@code k - 1} does
   * not build {@code k - 1 - 1 - …}.
   */
  private Term substitute(Scope scope, Term argument) {
    return scope.isConstant() ? scope.body() : scope.open(simplified(argument));
  }

  private Term simplified(Term term) {
    if (term instanceof Pair pair) {
      fuel.burn(1);
      return pair.isValue() ? pair : new Pair(simplified(pair.left()), simplified(pair.right()));
    }
    boolean isClosedWork = !term.hasFree() && !term.isValue();
    return isClosedWork || term instanceof Binary || term instanceof Proj ? whnf(term) : term;
  }

  private Term operator(Binary t) {
    if (t.type() == Base.INT || t.type() == Base.LONG || t.type() == Base.UINT) {
      Term normal = arithmetic.normalise(t);
      // A polynomial keeps a call folded, so one that is a lone call, as f x + 0 is, has more to
      // reduce.
      return normal instanceof Binary ? normal : whnf(normal);
    } else if (t.type() instanceof Base base && base.isSecret()) {
      return t;
    }
    Term left = whnf(t.left());
    Term right = whnf(t.right());
    if (t.op() == BinaryOp.EQ) {
      return equality(t.type(), left, right);
    }
    boolean decisive = t.op() == BinaryOp.OR;
    if (left instanceof BoolLit b) {
      return b.value() == decisive ? b : right;
    } else if (right instanceof BoolLit b) {
      return b.value() == decisive ? b : left;
    }
    return new Binary(t.op(), t.type(), left, right);
  }

  /**
   * Reduces {@code left = right} as far as both sides are built from literals, pairs and
   * constructors.
   */
  private Term equality(Term type, Term left, Term right) {
    if (type == Base.UNIT || left.equals(right)) {
      return new BoolLit(true);
    } else if (type instanceof Product product) {
      Term first =
          new Binary(
              BinaryOp.EQ,
              product.left(),
              Terms.first(PairKind.PUBLIC, left),
              Terms.first(PairKind.PUBLIC, right));
      Term second =
          new Binary(
              BinaryOp.EQ,
              product.right(),
              Terms.second(PairKind.PUBLIC, left),
              Terms.second(PairKind.PUBLIC, right));
      return whnf(new Binary(BinaryOp.AND, Base.BOOL, first, second));
    } else if (left instanceof BoolLit && right instanceof BoolLit) {
      return new BoolLit(false);
    } else if (left instanceof Ctor a && right instanceof Ctor b) {
      return a.constructor().equals(b.constructor())
          ? whnf(
              new Binary(BinaryOp.EQ, a.constructor().argumentType(), a.argument(), b.argument()))
          : new BoolLit(false);
    } else if (type instanceof Sum sum && left instanceof Inj a && right instanceof Inj b) {
      return a.side() == b.side()
          ? whnf(
              new Binary(
                  BinaryOp.EQ, a.side().pick(sum.left(), sum.right()), a.payload(), b.payload()))
          : new BoolLit(false);
    }
    return new Binary(BinaryOp.EQ, type, left, right);
  }
}
