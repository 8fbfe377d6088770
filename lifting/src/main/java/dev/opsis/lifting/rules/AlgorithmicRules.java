package dev.opsis.lifting.rules;

import static dev.opsis.semantics.term.Side.LEFT;
import static dev.opsis.semantics.term.Side.RIGHT;

import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.ArrayList;
import java.util.List;

/**
 * The A-rules, one method each: Γ ⊢ e : η ~ X ▷ ê | C. Subclass it to replace a rule.
 *
 * <p>They differ from the paper's in where coercions go. The parts of a pair and the body of a λ
 * are coerced instead of the whole, and a scrutinee may be coerced. That derives everything that
 * the declarative rules do, without wrapping functions or rebuilding pairs.
 */
public class AlgorithmicRules {
  /** Lifts a closed body of the simple type {@code type}. */
  public final Scheme generate(Anf body, Term type) {
    Generation gamma = new Generation();
    Placeholder x = gamma.fresh(type);
    return gamma.finish(x, lift(body, x, gamma));
  }

  /** Called with each rule that is applied. */
  protected void applied(LiftingRule rule) {}

  protected final Template lift(Anf e, Placeholder x, Generation gamma) {
    return switch (e.form()) {
      case VAR -> variable((Anf.Var) e, x, gamma);
      case LITERAL -> literal((Anf.Literal) e, x, gamma);
      case FUN -> fun((Anf.Fun) e, x, gamma);
      case ABS -> abs((Anf.Abs) e, x, gamma);
      case APPLY -> app((Anf.Apply) e, x, gamma);
      case BIND -> let((Anf.Bind) e, x, gamma);
      case COUPLE -> pair((Anf.Couple) e, x, gamma);
      case PROJECT -> proj((Anf.Project) e, x, gamma);
      case ITE -> ite((Anf.Ite) e, x, gamma);
      case CONSTRUCT -> ctor((Anf.Construct) e, x, gamma);
      case ELIMINATE -> match((Anf.Eliminate) e, x, gamma);
      case INJECT -> inj((Anf.Inject) e, x, gamma);
      case BRANCH -> sumCase((Anf.Branch) e, x, gamma);
      case BUILT_IN -> builtIn((Anf.BuiltIn) e, x, gamma);
      case OPERATE -> operator((Anf.Operate) e, x, gamma);
    };
  }

  /** A-Unit and A-Lit: {@code c : η ~ X ▷ c | X = η}. */
  protected Template literal(Anf.Literal e, Placeholder x, Generation gamma) {
    applied(e.type() == Base.UNIT ? LiftingRule.A_UNIT : LiftingRule.A_LIT);
    gamma.require(new Constraint.Public(x));
    return sigma -> e.value();
  }

  /**
   * A-Var: {@code x ~ X ▷ %↑(X', X; x) | %↑(X', X)} if Γ has {@code x ~ X'}. No other rule inserts
   * a coercion.
   */
  protected Template variable(Anf.Var e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_VAR);
    Placeholder own = gamma.typeOf(e.local());
    gamma.require(
        e.use() == Anf.Use.EXACT
            ? new Constraint.Equal(own, x)
            : new Constraint.Coerce(own, x, e.use(), e.site()));
    return sigma -> sigma.macros().coerce(sigma.type(own), sigma.type(x), sigma.of(e.local()));
  }

  /** A-Fun: {@code f ~ X ▷ %f(X) | %f(X)}, which asks for a version of f at X. */
  protected Template fun(Anf.Fun e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_FUN);
    gamma.require(new Constraint.Call(e.name(), x, e.site()));
    return sigma -> sigma.version(e.name(), x);
  }

  /** A-Abs: {@code λx. e ~ X1 -> X2 ▷ λx:X1. ê | C} if {@code x ~ X1 ⊢ e ~ X2 ▷ ê | C}. */
  protected Template abs(Anf.Abs e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_ABS);
    Placeholder domain = gamma.declare(e.parameter(), x.part(LEFT));
    Template body = lift(e.body(), x.part(RIGHT), gamma);
    return sigma -> new Lam(sigma.type(domain), sigma.under(e.parameter(), body));
  }

  /**
   * A-App: {@code f x ~ X ▷ f ê | C, X2 = X} if Γ has {@code f ~ X1 -> X2} and {@code x ~ X1 ▷ ê |
   * C}.
   */
  protected Template app(Anf.Apply e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_APP);
    Placeholder function = gamma.typeOf(e.function());
    Template argument = lift(e.argument(), function.part(LEFT), gamma);
    gamma.require(new Constraint.Equal(function.part(RIGHT), x));
    return sigma -> new App(sigma.of(e.function()), argument.instantiate(sigma));
  }

  /**
   * A-Let: {@code let x = e1 in e2 ~ X ▷ let x = ê1 in ê2 | C1, C2} if {@code e1 ~ X1 ▷ ê1 | C1}
   * for a fresh X1, and {@code x ~ X1 ⊢ e2 ~ X ▷ ê2 | C2}.
   */
  protected Template let(Anf.Bind e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_LET);
    Template value = lift(e.value(), declare(e.local(), gamma), gamma);
    Template body = lift(e.body(), x, gamma);
    return sigma -> sigma.let(e.local(), value.instantiate(sigma), body);
  }

  /** A-Pair: {@code (x1, x2) ~ X1 * X2 ▷ (ê1, ê2) | C1, C2} if each {@code xi ~ Xi ▷ êi | Ci}. */
  protected Template pair(Anf.Couple e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_PAIR);
    Template left = lift(e.left(), x.part(LEFT), gamma);
    Template right = lift(e.right(), x.part(RIGHT), gamma);
    return sigma -> new Pair(left.instantiate(sigma), right.instantiate(sigma));
  }

  /** A-Proj: {@code πi x ~ X ▷ πi x | Xi = X} if Γ has {@code x ~ X1 * X2}. */
  protected Template proj(Anf.Project e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_PROJ);
    gamma.require(new Constraint.Equal(gamma.typeOf(e.pair()).part(e.side()), x));
    return sigma -> new Proj(PairKind.PUBLIC, e.side(), sigma.of(e.pair()));
  }

  /**
   * A-If: {@code if x then e1 else e2 ~ X ▷ %ite(X0, X; x, ê1, ê2) | %ite(X0, X), C1, C2} if Γ has
   * {@code x ~ X0} and each {@code ei ~ X ▷ êi | Ci}.
   */
  protected Template ite(Anf.Ite e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_IF);
    Atom condition = (Atom) gamma.typeOf(e.condition());
    gamma.require(new Constraint.Ite(condition, x, e.site()));
    Template onTrue = lift(e.onTrue(), x, gamma);
    Template onFalse = lift(e.onFalse(), x, gamma);
    return sigma ->
        sigma
            .macros()
            .ite(
                sigma.type(condition),
                sigma.type(x),
                sigma.of(e.condition()),
                onTrue.instantiate(sigma),
                onFalse.instantiate(sigma));
  }

  /**
   * A-Ctor: {@code C x ~ X ▷ %C(X1, X; ê) | %C(X1, X), C1} if {@code x ~ X1 ▷ ê | C1} for a fresh
   * X1.
   */
  protected Template ctor(Anf.Construct e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_CTOR);
    Placeholder fields = gamma.fresh(e.constructor().argumentType());
    gamma.require(new Constraint.Intro(e.constructor(), fields, (Atom) x, e.site()));
    Template argument = lift(e.argument(), fields, gamma);
    return sigma ->
        sigma.macros().construct(e.constructor(), sigma.type(x), argument.instantiate(sigma));
  }

  /**
   * A-Match: {@code match x with Ci y => ei ~ X ▷ %match(X0, Xi, X; ê0, êi) | %match(X0, Xi, X),
   * C0, Ci} if {@code x ~ X0 ▷ ê0 | C0} and each {@code y ~ Xi ⊢ ei ~ X ▷ êi | Ci}, for fresh X0
   * and Xi.
   */
  protected Template match(Anf.Eliminate e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_MATCH);
    Atom matched = (Atom) gamma.fresh(e.scrutinee().local().type());
    Template scrutinee = lift(e.scrutinee(), matched, gamma);
    List<Placeholder> fields = e.arms().stream().map(arm -> declare(arm.binder(), gamma)).toList();
    gamma.require(new Constraint.Elim(matched, fields, x, e.site()));
    List<Template> bodies = e.arms().stream().map(arm -> lift(arm.body(), x, gamma)).toList();
    return sigma -> {
      List<Lam> arms = new ArrayList<>();
      for (int i = 0; i < bodies.size(); i++) {
        Scope body = sigma.under(e.arms().get(i).binder(), bodies.get(i));
        arms.add(new Lam(sigma.type(fields.get(i)), body));
      }
      Term value = scrutinee.instantiate(sigma);
      return sigma
          .macros()
          .match(sigma.type(matched), sigma.type(x), value, e.constructors(), arms);
    };
  }

  /**
   * A-Inj: {@code inl x ~ X1 + X2 ▷ inl ê | C} if {@code x ~ X1 ▷ ê | C}, and likewise {@code inr}.
   * The tag of a sum stays public.
   */
  protected Template inj(Anf.Inject e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_INJ);
    Template payload = lift(e.payload(), x.part(e.side()), gamma);
    return sigma -> new Inj(e.side(), sigma.type(x), payload.instantiate(sigma));
  }

  /**
   * A-Case: a match on x lifts to a match at X under C1 and C2, if Γ has {@code x ~ X1 + X2} and
   * each arm has {@code y ~ Xi ⊢ ei ~ X ▷ êi | Ci}.
   */
  protected Template sumCase(Anf.Branch e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_CASE);
    Placeholder sum = gamma.typeOf(e.scrutinee());
    gamma.declare(e.onLeft().binder(), sum.part(LEFT));
    gamma.declare(e.onRight().binder(), sum.part(RIGHT));
    Template onLeft = lift(e.onLeft().body(), x, gamma);
    Template onRight = lift(e.onRight().body(), x, gamma);
    return sigma ->
        new Case(
            sigma.of(e.scrutinee()),
            Scope.constant(sigma.type(x)),
            sigma.under(e.onLeft().binder(), onLeft),
            sigma.under(e.onRight().binder(), onRight));
  }

  /**
   * A-Op: {@code not x ~ X} lifts to {@code not x} or {@code ~not x}; X is secret exactly when x
   * is. Likewise {@code to_long} and {@code to_int}.
   */
  protected Template builtIn(Anf.BuiltIn e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_OP);
    gamma.require(new Constraint.Operator((Atom) gamma.typeOf(e.operand()), (Atom) x, e.site()));
    return sigma ->
        new Unary(
            sigma.type(x) == e.op().result() ? e.op() : e.op().twin().orElseThrow(),
            sigma.of(e.operand()));
  }

  /**
   * A-Op: {@code x1 ⊕ x2 ~ X ▷ ê1 ⊕ ê2} if both {@code xi ~ X1 ▷ êi} for a fresh X1. On {@code
   * int}, {@code long} and {@code bool}, X is secret exactly when X1 is, and ⊕ is then its
   * oblivious twin. On any other type both are public.
   */
  protected Template operator(Anf.Operate e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_OP);
    Term type = e.left().local().type();
    Placeholder operand = gamma.fresh(type);
    if (UnaryOp.section(type).isPresent()) {
      gamma.require(new Constraint.Operator((Atom) operand, (Atom) x, e.site()));
    } else {
      gamma.require(new Constraint.Public(operand));
      gamma.require(new Constraint.Public(x));
    }
    Template left = lift(e.left(), operand, gamma);
    Template right = lift(e.right(), operand, gamma);
    return sigma ->
        new Binary(e.op(), sigma.type(operand), left.instantiate(sigma), right.instantiate(sigma));
  }

  private static Placeholder declare(Anf.Local local, Generation gamma) {
    return gamma.declare(local, gamma.fresh(local.type()));
  }
}
