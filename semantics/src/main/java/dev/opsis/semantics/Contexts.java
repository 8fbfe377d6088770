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
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import org.jspecify.annotations.Nullable;

/**
 * The evaluation contexts ℰ of S-Ctx: if {@code e ⟶ e'} then {@code ℰ[e] ⟶ ℰ[e']}. Subclass it to
 * try another order of evaluation.
 *
 * <pre>{@code
 * ℰ ::= □ ~* τ | ω ~* □ | □ ~+ τ | ω ~+ □ | ~T □
 *     | let x = □ in e | e □ | □ v | C □ | inl □ | inr □
 *     | if □ then e else e | mux □ e e | mux v □ e | mux v v □
 *     | (□, e) | (v, □) | ~(□, e) | ~(v̂, □) | #(□, e) | #(v, □) | π □
 *     | ~inj<□> e | ~inj<ω> □ | ~match □ with … | match □ with …
 *     | op □ | □ op e | v op □ | ~~<□>
 *     | (□ : τ :: τ) | (v̂ : □ :: τ) | (v̂ : ω :: □)
 * }</pre>
 */
public class Contexts {

  /**
   * Whether {@code term} has finished evaluating. A calculus with more values overrides this, also
   * for the pairs and constructors that hold them. They then count as v, but not as v̂ or ω.
   */
  public boolean isValue(Term term) {
    return Terms.isValue(term);
  }

  /**
   * The subterm of the non-value {@code term} that runs next. It is null when there is none: the
   * term is then a redex, or it is stuck.
   */
  public @Nullable Term hole(Term term) {
    return switch (term.form()) {
      case APP -> afterValue(((App) term).argument(), ((App) term).function());
      case BINARY -> afterValue(((Binary) term).left(), ((Binary) term).right());
      case PAIR -> afterValue(((Pair) term).left(), ((Pair) term).right());
      case PSI_PAIR -> afterValue(((PsiPair) term).view(), ((PsiPair) term).payload());
      case OPAIR -> afterObliviousValue(((OPair) term).left(), ((OPair) term).right());
      case OPRODUCT -> afterTypeValue(((OProduct) term).left(), ((OProduct) term).right());
      case OSUM -> afterTypeValue(((OSum) term).left(), ((OSum) term).right());
      case OINJ -> afterTypeValue(((OInj) term).type(), ((OInj) term).payload());
      case MUX -> muxHole((Mux) term);
      case CAST -> castHole((Cast) term);
      case IF -> pending(((If) term).condition());
      case OADT_APP -> pending(((OadtApp) term).view());
      case LET -> pending(((Let) term).value());
      case PROJ -> pending(((Proj) term).pair());
      case MATCH -> pending(((Match) term).scrutinee());
      case CASE -> pending(((Case) term).scrutinee());
      case OMATCH -> pending(((OMatch) term).scrutinee());
      case CTOR -> pending(((Ctor) term).argument());
      case INJ -> pending(((Inj) term).payload());
      case UNARY -> pending(((Unary) term).operand());
      case ARBITRARY -> pending(((Arbitrary) term).type());
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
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
          BOXED_LONG,
          BOXED_INJ,
          LAM,
          AT ->
          null;
    };
  }

  /** ℰ[e]: {@code term} with {@code e} in the place of its {@link #hole}. */
  public Term plug(Term term, Term e) {
    return switch (term.form()) {
      case APP -> fill((App) term, e);
      case BINARY -> fill((Binary) term, e);
      case PAIR -> fill((Pair) term, e);
      case PSI_PAIR -> fill((PsiPair) term, e);
      case OPAIR -> fill((OPair) term, e);
      case OPRODUCT -> fill((OProduct) term, e);
      case OSUM -> fill((OSum) term, e);
      case OINJ -> fill((OInj) term, e);
      case MUX -> fill((Mux) term, e);
      case CAST -> fill((Cast) term, e);
      case IF -> fill((If) term, e);
      case OADT_APP -> new OadtApp(((OadtApp) term).oadt(), e);
      case LET -> new Let(e, ((Let) term).body());
      case PROJ -> new Proj(((Proj) term).kind(), ((Proj) term).side(), e);
      case MATCH -> fill((Match) term, e);
      case CASE -> fill((Case) term, e);
      case OMATCH -> fill((OMatch) term, e);
      case CTOR -> new Ctor(((Ctor) term).constructor(), e);
      case INJ -> new Inj(((Inj) term).side(), ((Inj) term).type(), e);
      case UNARY -> new Unary(((Unary) term).op(), e);
      case ARBITRARY -> new Arbitrary(e);
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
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
          BOXED_LONG,
          BOXED_INJ,
          LAM,
          AT ->
          throw new IllegalArgumentException("no hole in " + term);
    };
  }

  private @Nullable Term muxHole(Mux t) {
    return isValue(t.condition()) && !t.condition().isTypeValue()
        ? afterValue(t.onTrue(), t.onFalse())
        : pending(t.condition());
  }

  private @Nullable Term castHole(Cast t) {
    return t.operand().isObliviousValue() ? afterTypeValue(t.from(), t.to()) : pending(t.operand());
  }

  /** {@code second} runs once {@code first} is a v. */
  private @Nullable Term afterValue(Term first, Term second) {
    if (!isValue(first)) {
      return first;
    }
    return first.isTypeValue() ? null : pending(second);
  }

  /** {@code second} runs once {@code first} is a v̂. */
  private @Nullable Term afterObliviousValue(Term first, Term second) {
    return pending(first.isObliviousValue() ? second : first);
  }

  /** {@code second} runs once {@code first} is an ω. */
  private @Nullable Term afterTypeValue(Term first, Term second) {
    return pending(first.isTypeValue() ? second : first);
  }

  private @Nullable Term pending(Term operand) {
    return isValue(operand) ? null : operand;
  }

  private Term fill(App t, Term e) {
    return isValue(t.argument()) ? new App(e, t.argument()) : new App(t.function(), e);
  }

  private Term fill(Binary t, Term e) {
    return isValue(t.left())
        ? new Binary(t.op(), t.type(), t.left(), e)
        : new Binary(t.op(), t.type(), e, t.right());
  }

  private Term fill(Pair t, Term e) {
    return isValue(t.left()) ? new Pair(t.left(), e) : new Pair(e, t.right());
  }

  private Term fill(PsiPair t, Term e) {
    return isValue(t.view())
        ? new PsiPair(t.oadt(), t.view(), e)
        : new PsiPair(t.oadt(), e, t.payload());
  }

  private Term fill(OPair t, Term e) {
    return isValue(t.left()) ? new OPair(t.left(), e) : new OPair(e, t.right());
  }

  private Term fill(OProduct t, Term e) {
    return isValue(t.left()) ? new OProduct(t.left(), e) : new OProduct(e, t.right());
  }

  private Term fill(OSum t, Term e) {
    return isValue(t.left()) ? new OSum(t.left(), e) : new OSum(e, t.right());
  }

  private Term fill(OInj t, Term e) {
    return isValue(t.type()) ? new OInj(t.side(), t.type(), e) : new OInj(t.side(), e, t.payload());
  }

  private static Term fill(If t, Term e) {
    return new If(e, t.motive(), t.onTrue(), t.onFalse());
  }

  private static Term fill(Match t, Term e) {
    return new Match(e, t.motive(), t.constructors(), t.arms());
  }

  private static Term fill(Case t, Term e) {
    return new Case(e, t.motive(), t.onLeft(), t.onRight());
  }

  private static Term fill(OMatch t, Term e) {
    return new OMatch(e, t.type(), t.onLeft(), t.onRight());
  }

  private Term fill(Mux t, Term e) {
    if (!isValue(t.condition())) {
      return new Mux(e, t.onTrue(), t.onFalse());
    }
    return isValue(t.onTrue())
        ? new Mux(t.condition(), t.onTrue(), e)
        : new Mux(t.condition(), e, t.onFalse());
  }

  private Term fill(Cast t, Term e) {
    if (!isValue(t.operand())) {
      return new Cast(e, t.from(), t.to(), t.owner(), t.line());
    }
    return isValue(t.from())
        ? new Cast(t.operand(), t.from(), e, t.owner(), t.line())
        : new Cast(t.operand(), e, t.to(), t.owner(), t.line());
  }
}
