package dev.opsis.semantics;

import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduction rules, one method each. Subclass it to replace a rule. */
public class Reductions {

  /**
   * Contracts a redex, whose operands are values already.
   *
   * @return null when no rule applies
   * @throws ArithmeticException when a {@code uint} passes 2^63 - 1
   */
  public @Nullable Step reduce(Term redex, Program program, Padding padding) {
    if (redex instanceof App t && t.function() instanceof Lam lam) {
      return app(lam, t.argument());
    } else if (redex instanceof Binary t) {
      return binary(t);
    } else if (redex instanceof If t && t.condition() instanceof BoolLit b) {
      return ite(b, t.onTrue(), t.onFalse());
    } else if (redex instanceof OadtApp t) {
      return program.findOadt(t.oadt()).map(obliv -> oadt(obliv, t.view())).orElse(null);
    } else if (redex instanceof Global t) {
      return program.findFunction(t.name()).map(this::fun).orElse(null);
    } else if (redex instanceof Let t) {
      return let(t.value(), t.body());
    } else if (redex instanceof Proj t) {
      return projection(t);
    } else if (redex instanceof Mux t && t.condition() instanceof BoxedBool b) {
      return mux(b, t.onTrue(), t.onFalse());
    } else if (redex instanceof OMatch t && t.scrutinee() instanceof BoxedInj sum) {
      return omatch(sum, t.onLeft(), t.onRight(), padding);
    } else if (redex instanceof OInj t && t.type() instanceof OSum omega) {
      return oinj(t.side(), omega, t.payload());
    } else if (redex instanceof Match t && t.scrutinee() instanceof Ctor ctor && t.takes(ctor)) {
      return match(ctor, t.arms());
    } else if (redex instanceof Unary t) {
      return unary(t);
    } else if (redex instanceof Case t && t.scrutinee() instanceof Inj inj) {
      return sumCase(inj, t.onLeft(), t.onRight());
    } else if (redex instanceof Arbitrary t) {
      return arbitrary(t.type(), padding);
    } else if (redex instanceof Cast t) {
      return cast(t.operand(), t.from(), t.to());
    }
    return null;
  }

  /** S-Fun: a global name steps to its body. */
  protected Step fun(Definition.Fn fn) {
    return new Step(Rule.S_FUN, fn.body());
  }

  /** S-OADT: an OADT at a view steps to its body. */
  protected Step oadt(Definition.Obliv obliv, Term view) {
    return new Step(Rule.S_OADT, obliv.body().open(view));
  }

  /** S-App. */
  protected Step app(Lam function, Term argument) {
    return new Step(Rule.S_APP, function.body().open(argument));
  }

  /** S-Let. */
  protected Step let(Term value, Scope body) {
    return new Step(Rule.S_LET, body.open(value));
  }

  /** S-If: only the chosen branch runs. */
  protected Step ite(BoolLit condition, Term onTrue, Term onFalse) {
    return new Step(Rule.S_IF, condition.value() ? onTrue : onFalse);
  }

  /** S-Mux: both branches are values by now, so the choice is one atomic step. */
  protected Step mux(BoxedBool condition, Term onTrue, Term onFalse) {
    return new Step(Rule.S_MUX, condition.value() ? onTrue : onFalse);
  }

  /** S-Match. */
  protected Step match(Ctor value, List<Scope> arms) {
    return new Step(Rule.S_MATCH, arms.get(value.constructor().index()).open(value.argument()));
  }

  /** S-Case: S-Match for public sums. */
  protected Step sumCase(Inj value, Scope onLeft, Scope onRight) {
    return new Step(Rule.S_CASE, value.side().pick(onLeft, onRight).open(value.payload()));
  }

  /** S-Proj, on public and on oblivious pairs. */
  protected Step proj(Side side, Term left, Term right) {
    return new Step(Rule.S_PROJ, side.pick(left, right));
  }

  /** S-PsiProj. */
  protected Step psiProj(Side side, PsiPair pair) {
    return new Step(Rule.S_PSI_PROJ, side.pick(pair.view(), pair.payload()));
  }

  /** S-Sec: boxes a public boolean or integer. */
  protected Step section(Term literal) {
    return new Step(Rule.S_SEC, Primitives.box(literal));
  }

  /** S-Ret: opens a box. Only leaky code gets here. */
  protected Step retraction(Term boxed) {
    return new Step(Rule.S_RET, Primitives.unbox(boxed));
  }

  /** S-OInj. */
  protected Step oinj(Side side, OSum omega, Term payload) {
    return new Step(Rule.S_OINJ, new BoxedInj(side, omega, payload));
  }

  /** S-OMatch: both arms run; the arm that does not match gets arbitrary padding. */
  protected Step omatch(BoxedInj sum, Scope onLeft, Scope onRight, Padding padding) {
    boolean isLeft = sum.side() == Side.LEFT;
    Term left = onLeft.open(isLeft ? sum.payload() : padding.of(sum.type().left()));
    Term right = onRight.open(isLeft ? padding.of(sum.type().right()) : sum.payload());
    return new Step(Rule.S_OMATCH, new Mux(new BoxedBool(isLeft), left, right));
  }

  /** S-Op: a public operator. */
  protected Step operator(BinaryOp op, Term left, Term right) {
    return new Step(Rule.S_OP, Primitives.apply(op, left, right));
  }

  /** S-OOp: an oblivious operator does what its public twin does, inside the box. */
  protected Step obliviousOperator(BinaryOp op, Term left, Term right) {
    Term result = Primitives.apply(op, Primitives.unbox(left), Primitives.unbox(right));
    return new Step(Rule.S_OOP, Primitives.box(result));
  }

  /** S-Arb: {@code ~~} steps to any value of its type. */
  protected Step arbitrary(Term omega, Padding padding) {
    return new Step(Rule.S_ARB, padding.of(omega));
  }

  /** S-Cast: a cast between equal type values disappears, and any other is stuck. */
  protected @Nullable Step cast(Term value, Term from, Term to) {
    return from.equals(to) ? new Step(Rule.S_CAST, value) : null;
  }

  private @Nullable Step projection(Proj t) {
    if (t.kind() == PairKind.PUBLIC && t.pair() instanceof Pair pair) {
      return proj(t.side(), pair.left(), pair.right());
    } else if (t.kind() == PairKind.OBLIVIOUS && t.pair() instanceof OPair pair) {
      return proj(t.side(), pair.left(), pair.right());
    } else if (t.kind() == PairKind.PSI && t.pair() instanceof PsiPair pair) {
      return psiProj(t.side(), pair);
    }
    return null;
  }

  private @Nullable Step unary(Unary t) {
    if (!Primitives.fits(t.operand(), t.op().operand())) {
      return null;
    }
    return switch (t.op()) {
      case NOT -> new Step(Rule.S_OP, new BoolLit(!((BoolLit) t.operand()).value()));
      case ONOT -> new Step(Rule.S_OOP, new BoxedBool(!((BoxedBool) t.operand()).value()));
      case BOOL_SECTION, INT_SECTION -> section(t.operand());
      case BOOL_RETRACTION, INT_RETRACTION -> retraction(t.operand());
    };
  }

  private @Nullable Step binary(Binary t) {
    if (!(t.type() instanceof Base base)) {
      return t.op() == BinaryOp.EQ ? operator(t.op(), t.left(), t.right()) : null;
    }
    if (!t.op().operands().contains(base)
        || !Primitives.fits(t.left(), base)
        || !Primitives.fits(t.right(), base)) {
      return null;
    }
    return base.isSecret()
        ? obliviousOperator(t.op(), t.left(), t.right())
        : operator(t.op(), t.left(), t.right());
  }
}
