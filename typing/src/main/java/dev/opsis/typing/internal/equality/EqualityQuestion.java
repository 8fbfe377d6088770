package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** One question of type equality: reduction, congruence, η, and arithmetic. */
final class EqualityQuestion {
  /**
   * How deep to compare inside functions, and inside arms whose scrutinee does not reduce. Two
   * different recursive definitions would unfold there for ever, so past this depth they count as
   * different.
   */
  private static final int MAX_WAITING = 12;

  private final Fuel fuel = new Fuel();
  private final HeadReducer reducer;
  private int waiting;

  EqualityQuestion(Unfolding globals, Locals locals) {
    this.reducer = new HeadReducer(globals, locals, fuel, this::sameAtom);
  }

  HeadReducer reducer() {
    return reducer;
  }

  boolean equal(Term a, Term b) {
    return a.equals(b) || sameCall(a, b) || equalReduced(reducer.whnf(a), reducer.whnf(b));
  }

  /**
   * Compares two atoms of a polynomial. An operation among them is not reduced again, because that
   * would normalise it and compare its atoms, without end.
   */
  private boolean sameAtom(Term a, Term b) {
    return (a instanceof Binary || b instanceof Binary) ? equalReduced(a, b) : equal(a, b);
  }

  /**
   * Whether both are calls of one function or OADT with equal arguments. This needs no unfolding,
   * so it can prove calls of a recursive definition equal.
   */
  private boolean sameCall(Term a, Term b) {
    fuel.burn(1);
    if (a instanceof OadtApp x && b instanceof OadtApp y) {
      return x.oadt().equals(y.oadt()) && equal(x.view(), y.view());
    } else if (a instanceof App x && b instanceof App y) {
      return sameCall(x.function(), y.function()) && equal(x.argument(), y.argument());
    }
    return a instanceof Global && a.equals(b);
  }

  private boolean equalReduced(Term a, Term b) {
    fuel.burn(1);
    Optional<PairKind> pair = pairKind(a).or(() -> pairKind(b));
    if (a instanceof Unit || b instanceof Unit) {
      // η for unit: both sides have one type, and it has one value.
      return true;
    } else if (pair.isPresent()) {
      return equal(Terms.first(pair.get(), a), Terms.first(pair.get(), b))
          && equal(Terms.second(pair.get(), a), Terms.second(pair.get(), b));
    } else if (a instanceof Lam || b instanceof Lam) {
      Free x = Free.fresh("x");
      return waitingOn(() -> equal(new App(a, x), new App(b, x)));
    } else if (a.form() != b.form()) {
      return false;
    }
    return switch (a.form()) {
      case PI ->
          equal(((Pi) a).domain(), ((Pi) b).domain())
              && equal(((Pi) a).codomain(), ((Pi) b).codomain());
      case BINARY -> equalOperations((Binary) a, (Binary) b);
      case IF, MATCH, CASE ->
          equalBranchings(Branching.of(a).orElseThrow(), Branching.of(b).orElseThrow());
      case OMATCH -> equalSecretMatches((OMatch) a, (OMatch) b);
      case BASE,
          DATA_TYPE,
          PSI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          OADT_APP,
          BOUND,
          FREE,
          GLOBAL,
          BOOL_LIT,
          INT_LIT,
          LONG_LIT,
          UINT_LIT,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          APP,
          MUX,
          PROJ,
          CTOR,
          INJ,
          OINJ,
          UNARY,
          ARBITRARY,
          CAST,
          AT ->
          congruent(a, b);
      case UNIT, PAIR, OPAIR, PSI_PAIR, LAM, LET ->
          throw new IllegalStateException("η or reduction should have removed " + a.form());
    };
  }

  private boolean equal(Scope a, Scope b) {
    Free x = Free.fresh(a.name());
    return equal(a.open(x), b.open(x));
  }

  private boolean equalOperations(Binary a, Binary b) {
    if (a.op() != b.op() || !a.type().equals(b.type())) {
      return false;
    } else if (a.type() == Base.INT || a.type() == Base.LONG || a.type() == Base.UINT) {
      return reducer.arithmetic().equal(a, b);
    }
    return congruent(a, b)
        || (a.op() == BinaryOp.EQ && equal(a.left(), b.right()) && equal(a.right(), b.left()));
  }

  private boolean equalBranchings(Branching a, Branching b) {
    return a.arms().size() == b.arms().size()
        && equal(a.scrutinee(), b.scrutinee())
        && (a.arms().equals(b.arms())
            || waitingOn(
                () ->
                    IntStream.range(0, a.arms().size())
                        .allMatch(i -> equal(a.arms().get(i), b.arms().get(i)))));
  }

  private boolean equalSecretMatches(OMatch a, OMatch b) {
    return equal(a.scrutinee(), b.scrutinee())
        && waitingOn(() -> equal(a.onLeft(), b.onLeft()) && equal(a.onRight(), b.onRight()));
  }

  /** The same node with equal subterms. It is only for forms that bind no variable. */
  private boolean congruent(Term a, Term b) {
    List<Term> left = Terms.subterms(a);
    List<Term> right = Terms.subterms(b);
    return Terms.outline(a).equals(Terms.outline(b))
        && IntStream.range(0, left.size()).allMatch(i -> equal(left.get(i), right.get(i)));
  }

  private boolean waitingOn(BooleanSupplier comparison) {
    waiting++;
    boolean equal = waiting <= MAX_WAITING && comparison.getAsBoolean();
    waiting--;
    return equal;
  }

  static Optional<PairKind> pairKind(Term term) {
    if (term instanceof Pair) {
      return Optional.of(PairKind.PUBLIC);
    } else if (term instanceof OPair) {
      return Optional.of(PairKind.OBLIVIOUS);
    }
    return term instanceof PsiPair ? Optional.of(PairKind.PSI) : Optional.empty();
  }
}
