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
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reduction rules, one method each. Subclass it to replace a rule. In their statements, v is a
 * value, v̂ an oblivious value, ω an oblivious type value and {@code [b]} a secret.
 */
public class Reductions {

  /**
   * Checks the premises of the rule for the form of {@code redex}, and applies the rule.
   *
   * <p>{@link Contexts} decides which operands run first. So where a rule takes any v, this refuses
   * an ω but lets an unevaluated operand pass, and another order of evaluation needs no new rules.
   *
   * @return null when no rule applies
   * @throws ArithmeticException when a {@code uint} passes 2^63 - 1
   */
  public @Nullable Step reduce(Term redex, Program program, Padding padding) {
    return switch (redex.form()) {
      case GLOBAL -> program.findFunction(((Global) redex).name()).map(this::fun).orElse(null);
      case OADT_APP -> contract((OadtApp) redex, program);
      case APP -> contract((App) redex);
      case LET -> contract((Let) redex);
      case IF -> contract((If) redex);
      case MUX -> contract((Mux) redex);
      case MATCH -> contract((Match) redex);
      case CASE -> contract((Case) redex);
      case PROJ -> contract((Proj) redex);
      case OINJ -> contract((OInj) redex);
      case OMATCH -> contract((OMatch) redex, padding);
      case UNARY -> contract((Unary) redex);
      case BINARY -> contract((Binary) redex);
      case ARBITRARY -> contract((Arbitrary) redex, padding);
      case CAST -> contract((Cast) redex);
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          BOUND,
          FREE,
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
          PAIR,
          OPAIR,
          PSI_PAIR,
          CTOR,
          INJ,
          AT ->
          null;
    };
  }

  /** S-Fun: {@code x ⟶ e}, where {@code fn x : τ = e} is in the program. */
  protected Step fun(Definition.Fn fn) {
    return new Step(Rule.S_FUN, fn.body());
  }

  /** S-OADT: {@code ~T v ⟶ τ'[x := v]}, where {@code obliv ~T (x : τ) = τ'} is in the program. */
  protected Step oadt(Definition.Obliv obliv, Term view) {
    return new Step(Rule.S_OADT, obliv.body().open(view));
  }

  /** S-App: {@code (λx. e) v ⟶ e[x := v]}. */
  protected Step app(Lam function, Term argument) {
    return new Step(Rule.S_APP, function.body().open(argument));
  }

  /** S-Let: {@code let x = v in e ⟶ e[x := v]}. */
  protected Step let(Term value, Scope body) {
    return new Step(Rule.S_LET, body.open(value));
  }

  /** S-If: {@code if b then e1 else e2 ⟶ e1} when b is true, and {@code ⟶ e2} otherwise. */
  protected Step ite(BoolLit condition, Term onTrue, Term onFalse) {
    return new Step(Rule.S_IF, condition.value() ? onTrue : onFalse);
  }

  /**
   * S-Mux: {@code mux [b] v1 v2 ⟶ v1} when b is true, and {@code ⟶ v2} otherwise. Both branches
   * have run, so the steps do not show b.
   */
  protected Step mux(BoxedBool condition, Term onTrue, Term onFalse) {
    return new Step(Rule.S_MUX, condition.value() ? onTrue : onFalse);
  }

  /** S-Match: {@code match Ci v with C1 x => e1 | … | Cn x => en ⟶ ei[x := v]}. */
  protected Step match(Ctor value, List<Scope> arms) {
    return new Step(Rule.S_MATCH, arms.get(value.constructor().index()).open(value.argument()));
  }

  /**
   * S-Case: {@code match inl v with inl x => e1 | inr x => e2 ⟶ e1[x := v]}, and likewise {@code
   * inr} with e2.
   */
  protected Step sumCase(Inj value, Scope onLeft, Scope onRight) {
    return new Step(Rule.S_CASE, value.side().pick(onLeft, onRight).open(value.payload()));
  }

  /** S-Proj: {@code πi (v1, v2) ⟶ vi} and {@code πi ~(v̂1, v̂2) ⟶ v̂i}. */
  protected Step proj(Side side, Term left, Term right) {
    return new Step(Rule.S_PROJ, side.pick(left, right));
  }

  /** S-PsiProj: {@code πi #(v1, v2) ⟶ vi}. */
  protected Step psiProj(Side side, PsiPair pair) {
    return new Step(Rule.S_PSI_PROJ, side.pick(pair.view(), pair.payload()));
  }

  /** S-Sec: {@code ~bool#s b ⟶ [b]} and {@code ~int#s n ⟶ [n]}. */
  protected Step section(Term literal) {
    return new Step(Rule.S_SEC, Primitives.box(literal));
  }

  /** S-Ret: {@code ~bool#r [b] ⟶ b} and {@code ~int#r [n] ⟶ n}. Only leaky code has this redex. */
  protected Step retraction(Term boxed) {
    return new Step(Rule.S_RET, Primitives.unbox(boxed));
  }

  /** S-OInj: {@code ~inl<ω> v̂ ⟶ [inl<ω> v̂]}, and likewise {@code ~inr}. */
  protected Step oinj(Side side, OSum omega, Term payload) {
    return new Step(Rule.S_OINJ, new BoxedInj(side, omega, payload));
  }

  /**
   * S-OMatch: {@code ~match [inl<ω1 ~+ ω2> v̂] with ~inl x => e1 | ~inr x => e2 ⟶ mux [true] e1[x
   * := v̂] e2[x := v̂2]}, where the padding v̂2 is any value of ω2. For {@code inr} the condition
   * is {@code [false]}, e2 gets v̂ and e1 gets padding.
   */
  protected Step omatch(BoxedInj sum, Scope onLeft, Scope onRight, Padding padding) {
    boolean isLeft = sum.side() == Side.LEFT;
    Term left = onLeft.open(isLeft ? sum.payload() : padding.of(sum.type().left()));
    Term right = onRight.open(isLeft ? padding.of(sum.type().right()) : sum.payload());
    return new Step(Rule.S_OMATCH, new Mux(new BoxedBool(isLeft), left, right));
  }

  /** S-Op: {@code v1 op v2 ⟶ v}, where v is the result of the public operator. */
  protected Step operator(BinaryOp op, Term left, Term right) {
    return new Step(Rule.S_OP, Primitives.apply(op, left, right));
  }

  /** S-OOp: {@code [a] ~op [b] ⟶ [a op b]}. */
  protected Step obliviousOperator(BinaryOp op, Term left, Term right) {
    Term result = Primitives.apply(op, Primitives.unbox(left), Primitives.unbox(right));
    return new Step(Rule.S_OOP, Primitives.box(result));
  }

  /** S-Arb: {@code ~~<ω> ⟶ v̂}, where the padding v̂ is any value of ω. */
  protected Step arbitrary(Term omega, Padding padding) {
    return new Step(Rule.S_ARB, padding.of(omega));
  }

  /** S-Cast: {@code (v̂ : ω :: ω) ⟶ v̂}. A cast between different type values is stuck. */
  protected @Nullable Step cast(Term value, Term from, Term to) {
    return from.equals(to) ? new Step(Rule.S_CAST, value) : null;
  }

  private @Nullable Step contract(OadtApp t, Program program) {
    return t.view().isTypeValue()
        ? null
        : program.findOadt(t.oadt()).map(obliv -> oadt(obliv, t.view())).orElse(null);
  }

  private @Nullable Step contract(App t) {
    return t.function() instanceof Lam lam && !t.argument().isTypeValue()
        ? app(lam, t.argument())
        : null;
  }

  private @Nullable Step contract(Let t) {
    return t.value().isTypeValue() ? null : let(t.value(), t.body());
  }

  private @Nullable Step contract(If t) {
    return t.condition() instanceof BoolLit b ? ite(b, t.onTrue(), t.onFalse()) : null;
  }

  private @Nullable Step contract(Mux t) {
    return t.condition() instanceof BoxedBool b
            && !t.onTrue().isTypeValue()
            && !t.onFalse().isTypeValue()
        ? mux(b, t.onTrue(), t.onFalse())
        : null;
  }

  private @Nullable Step contract(Match t) {
    return t.scrutinee() instanceof Ctor ctor && t.takes(ctor) ? match(ctor, t.arms()) : null;
  }

  private @Nullable Step contract(Case t) {
    return t.scrutinee() instanceof Inj inj ? sumCase(inj, t.onLeft(), t.onRight()) : null;
  }

  private @Nullable Step contract(Proj t) {
    return switch (t.kind()) {
      case PUBLIC -> t.pair() instanceof Pair p ? proj(t.side(), p.left(), p.right()) : null;
      case OBLIVIOUS -> t.pair() instanceof OPair p ? proj(t.side(), p.left(), p.right()) : null;
      case PSI -> t.pair() instanceof PsiPair p ? psiProj(t.side(), p) : null;
    };
  }

  private @Nullable Step contract(OInj t) {
    return t.type() instanceof OSum omega && omega.isTypeValue() && t.payload().isObliviousValue()
        ? oinj(t.side(), omega, t.payload())
        : null;
  }

  private @Nullable Step contract(OMatch t, Padding padding) {
    return t.scrutinee() instanceof BoxedInj sum
            && sum.type().isTypeValue()
            && sum.payload().isObliviousValue()
        ? omatch(sum, t.onLeft(), t.onRight(), padding)
        : null;
  }

  private @Nullable Step contract(Arbitrary t, Padding padding) {
    return t.type().isTypeValue() ? arbitrary(t.type(), padding) : null;
  }

  private @Nullable Step contract(Cast t) {
    return t.operand().isObliviousValue() && t.from().isTypeValue() && t.to().isTypeValue()
        ? cast(t.operand(), t.from(), t.to())
        : null;
  }

  private @Nullable Step contract(Unary t) {
    if (!Primitives.fits(t.operand(), t.op().operand())) {
      return null;
    }
    return switch (t.op()) {
      case NOT -> new Step(Rule.S_OP, new BoolLit(!((BoolLit) t.operand()).value()));
      case ONOT -> new Step(Rule.S_OOP, new BoxedBool(!((BoxedBool) t.operand()).value()));
      case BOOL_SECTION, INT_SECTION, LONG_SECTION -> section(t.operand());
      case BOOL_RETRACTION, INT_RETRACTION, LONG_RETRACTION -> retraction(t.operand());
      case TO_LONG, TO_INT -> new Step(Rule.S_OP, Primitives.convert(t.operand()));
      case OTO_LONG, OTO_INT ->
          new Step(Rule.S_OOP, Primitives.box(Primitives.convert(Primitives.unbox(t.operand()))));
    };
  }

  private @Nullable Step contract(Binary t) {
    if (!(t.type() instanceof Base base)) {
      return t.op() == BinaryOp.EQ && !t.left().isTypeValue() && !t.right().isTypeValue()
          ? operator(t.op(), t.left(), t.right())
          : null;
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
