package dev.opsis.semantics;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import org.jspecify.annotations.Nullable;

/** The evaluation contexts ℰ. Subclass it to try another order of evaluation. */
public class Contexts {

  /** The subterm of the non-value {@code term} that runs next, or null when it is a redex. */
  public @Nullable Term hole(Term term) {
    if (term instanceof App t) {
      return pending(t.argument(), t.function());
    } else if (term instanceof Binary t) {
      return pending(t.left(), t.right());
    } else if (term instanceof If t) {
      return pending(t.condition());
    } else if (term instanceof OadtApp t) {
      return pending(t.view());
    } else if (term instanceof Let t) {
      return pending(t.value());
    } else if (term instanceof Proj t) {
      return pending(t.pair());
    } else if (term instanceof OProduct t) {
      return pending(t.left(), t.right());
    } else if (term instanceof OSum t) {
      return pending(t.left(), t.right());
    } else if (term instanceof Pair t) {
      return pending(t.left(), t.right());
    } else if (term instanceof OPair t) {
      return pending(t.left(), t.right());
    } else if (term instanceof PsiPair t) {
      return pending(t.view(), t.payload());
    } else if (term instanceof Mux t) {
      return t.condition().isValue() ? pending(t.onTrue(), t.onFalse()) : t.condition();
    } else if (term instanceof OMatch t) {
      return pending(t.scrutinee());
    } else if (term instanceof OInj t) {
      return pending(t.type(), t.payload());
    } else if (term instanceof Match t) {
      return pending(t.scrutinee());
    } else if (term instanceof Ctor t) {
      return pending(t.argument());
    } else if (term instanceof Unary t) {
      return pending(t.operand());
    } else if (term instanceof Inj t) {
      return pending(t.payload());
    } else if (term instanceof Case t) {
      return pending(t.scrutinee());
    } else if (term instanceof Arbitrary t) {
      return pending(t.type());
    } else if (term instanceof Cast t) {
      return t.operand().isValue() ? pending(t.from(), t.to()) : t.operand();
    }
    return null;
  }

  /** ℰ[e]: {@code term} with {@code e} in the place of its {@link #hole}. */
  public Term plug(Term term, Term e) {
    if (term instanceof App t) {
      return t.argument().isValue() ? new App(e, t.argument()) : new App(t.function(), e);
    } else if (term instanceof Binary t) {
      return t.left().isValue()
          ? new Binary(t.op(), t.type(), t.left(), e)
          : new Binary(t.op(), t.type(), e, t.right());
    } else if (term instanceof If t) {
      return new If(e, t.motive(), t.onTrue(), t.onFalse());
    } else if (term instanceof OadtApp t) {
      return new OadtApp(t.oadt(), e);
    } else if (term instanceof Let t) {
      return new Let(e, t.body());
    } else if (term instanceof Proj t) {
      return new Proj(t.kind(), t.side(), e);
    } else if (term instanceof OProduct t) {
      return t.left().isValue() ? new OProduct(t.left(), e) : new OProduct(e, t.right());
    } else if (term instanceof OSum t) {
      return t.left().isValue() ? new OSum(t.left(), e) : new OSum(e, t.right());
    } else if (term instanceof Pair t) {
      return t.left().isValue() ? new Pair(t.left(), e) : new Pair(e, t.right());
    } else if (term instanceof OPair t) {
      return t.left().isValue() ? new OPair(t.left(), e) : new OPair(e, t.right());
    } else if (term instanceof PsiPair t) {
      return t.view().isValue()
          ? new PsiPair(t.oadt(), t.view(), e)
          : new PsiPair(t.oadt(), e, t.payload());
    } else if (term instanceof Mux t) {
      return plugMux(t, e);
    } else if (term instanceof OMatch t) {
      return new OMatch(e, t.type(), t.onLeft(), t.onRight());
    } else if (term instanceof OInj t) {
      return t.type().isValue()
          ? new OInj(t.side(), t.type(), e)
          : new OInj(t.side(), e, t.payload());
    } else if (term instanceof Match t) {
      return new Match(e, t.motive(), t.constructors(), t.arms());
    } else if (term instanceof Ctor t) {
      return new Ctor(t.constructor(), e);
    } else if (term instanceof Unary t) {
      return new Unary(t.op(), e);
    } else if (term instanceof Inj t) {
      return new Inj(t.side(), t.type(), e);
    } else if (term instanceof Case t) {
      return new Case(e, t.motive(), t.onLeft(), t.onRight());
    } else if (term instanceof Arbitrary) {
      return new Arbitrary(e);
    } else if (term instanceof Cast t) {
      return plugCast(t, e);
    }
    throw new IllegalArgumentException("no hole in " + term);
  }

  private static Term plugMux(Mux t, Term e) {
    if (!t.condition().isValue()) {
      return new Mux(e, t.onTrue(), t.onFalse());
    }
    return t.onTrue().isValue()
        ? new Mux(t.condition(), t.onTrue(), e)
        : new Mux(t.condition(), e, t.onFalse());
  }

  private static Term plugCast(Cast t, Term e) {
    if (!t.operand().isValue()) {
      return new Cast(e, t.from(), t.to(), t.owner(), t.line());
    }
    return t.from().isValue()
        ? new Cast(t.operand(), t.from(), e, t.owner(), t.line())
        : new Cast(t.operand(), e, t.to(), t.owner(), t.line());
  }

  private static @Nullable Term pending(Term only) {
    return only.isValue() ? null : only;
  }

  private static @Nullable Term pending(Term first, Term second) {
    return first.isValue() ? pending(second) : first;
  }
}
