package dev.opsis.certifier.internal.duties;

import dev.opsis.semantics.Observer;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * {@link Observer#indistinguishable} for the steps of two runs. Successive steps share their large
 * values, so it remembers the pairs that it has found alike, and it counts the nodes that it
 * visits.
 */
final class TraceComparison {
  /** A value of no more nodes than this is quicker to compare again than to remember. */
  private static final int SMALL = 6;

  private final IdentityHashMap<Term, Term> alike = new IdentityHashMap<>();
  private long visited;

  long visited() {
    return visited;
  }

  boolean indistinguishable(Term a, Term b) {
    if (Terms.same(a, b)) {
      return true;
    }
    visited++;
    if (a.form() != b.form()) {
      return false;
    }
    // The forms that most steps are made of are compared without building anything.
    return switch (a.form()) {
      case APP ->
          both(
              ((App) a).function(),
              ((App) b).function(),
              ((App) a).argument(),
              ((App) b).argument());
      case LET ->
          both(
              ((Let) a).value(),
              ((Let) b).value(),
              ((Let) a).body().body(),
              ((Let) b).body().body());
      case IF ->
          both(
                  ((If) a).condition(),
                  ((If) b).condition(),
                  ((If) a).motive().body(),
                  ((If) b).motive().body())
              && both(((If) a).onTrue(), ((If) b).onTrue(), ((If) a).onFalse(), ((If) b).onFalse());
      case BINARY ->
          ((Binary) a).op() == ((Binary) b).op()
              && indistinguishable(((Binary) a).type(), ((Binary) b).type())
              && both(
                  ((Binary) a).left(),
                  ((Binary) b).left(),
                  ((Binary) a).right(),
                  ((Binary) b).right());
      case OADT_APP ->
          ((OadtApp) a).oadt().equals(((OadtApp) b).oadt())
              && indistinguishable(((OadtApp) a).view(), ((OadtApp) b).view());
      case LAM ->
          once(
              a,
              b,
              ((Lam) a).domain(),
              ((Lam) b).domain(),
              ((Lam) a).body().body(),
              ((Lam) b).body().body());
      case OPAIR ->
          once(
              a,
              b,
              ((OPair) a).left(),
              ((OPair) b).left(),
              ((OPair) a).right(),
              ((OPair) b).right());
      case OPRODUCT ->
          once(
              a,
              b,
              ((OProduct) a).left(),
              ((OProduct) b).left(),
              ((OProduct) a).right(),
              ((OProduct) b).right());
      case OSUM ->
          once(a, b, ((OSum) a).left(), ((OSum) b).left(), ((OSum) a).right(), ((OSum) b).right());
      case PAIR ->
          once(a, b, ((Pair) a).left(), ((Pair) b).left(), ((Pair) a).right(), ((Pair) b).right());
      case PROJ ->
          ((Proj) a).kind() == ((Proj) b).kind()
              && ((Proj) a).side() == ((Proj) b).side()
              && indistinguishable(((Proj) a).pair(), ((Proj) b).pair());
      case BOXED_INJ -> indistinguishable(((BoxedInj) a).type(), ((BoxedInj) b).type());
      case BASE,
          DATA_TYPE,
          PSI,
          BOUND,
          FREE,
          GLOBAL,
          UNIT,
          BOOL_LIT,
          INT_LIT,
          LONG_LIT,
          UINT_LIT,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG ->
          Observer.indistinguishable(a, b);
      case PI,
          PRODUCT,
          SUM,
          MUX,
          PSI_PAIR,
          CTOR,
          MATCH,
          INJ,
          CASE,
          OINJ,
          OMATCH,
          UNARY,
          ARBITRARY,
          CAST,
          AT ->
          parts(a, b);
    };
  }

  private boolean both(Term a, Term b, Term c, Term d) {
    return indistinguishable(a, b) && indistinguishable(c, d);
  }

  /** Compares the two parts of a term, unless it is a value that has been compared before. */
  private boolean once(Term a, Term b, Term aLeft, Term bLeft, Term aRight, Term bRight) {
    boolean isShared = a.isValue() && a.reach() == 0;
    if (isShared && Terms.same(alike.getOrDefault(a, a), b)) {
      return true;
    }
    long before = visited;
    boolean holds = both(aLeft, bLeft, aRight, bRight);
    if (holds && isShared && visited - before > SMALL) {
      alike.put(a, b);
    }
    return holds;
  }

  private boolean parts(Term a, Term b) {
    List<Term> left = Terms.subterms(a);
    List<Term> right = Terms.subterms(b);
    boolean holds = Terms.outline(a).equals(Terms.outline(b));
    for (int i = 0; holds && i < left.size(); i++) {
      holds = indistinguishable(left.get(i), right.get(i));
    }
    return holds;
  }
}
