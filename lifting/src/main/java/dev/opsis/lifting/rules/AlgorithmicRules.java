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
    if (e instanceof Anf.Var t) {
      return variable(t, x, gamma);
    } else if (e instanceof Anf.Bind t) {
      return let(t, x, gamma);
    } else if (e instanceof Anf.Literal t) {
      return literal(t, x, gamma);
    } else if (e instanceof Anf.Fun t) {
      return fun(t, x, gamma);
    } else if (e instanceof Anf.Abs t) {
      return abs(t, x, gamma);
    } else if (e instanceof Anf.Apply t) {
      return app(t, x, gamma);
    } else if (e instanceof Anf.Couple t) {
      return pair(t, x, gamma);
    } else if (e instanceof Anf.Project t) {
      return proj(t, x, gamma);
    } else if (e instanceof Anf.Ite t) {
      return ite(t, x, gamma);
    } else if (e instanceof Anf.Construct t) {
      return ctor(t, x, gamma);
    } else if (e instanceof Anf.Eliminate t) {
      return match(t, x, gamma);
    } else if (e instanceof Anf.Inject t) {
      return inj(t, x, gamma);
    } else if (e instanceof Anf.Branch t) {
      return sumCase(t, x, gamma);
    } else if (e instanceof Anf.Negate t) {
      return not(t, x, gamma);
    }
    return operator((Anf.Operate) e, x, gamma);
  }

  /** A-Unit and A-Lit. */
  protected Template literal(Anf.Literal e, Placeholder x, Generation gamma) {
    applied(e.type() == Base.UNIT ? LiftingRule.A_UNIT : LiftingRule.A_LIT);
    gamma.require(new Constraint.Public(x));
    return sigma -> e.value();
  }

  /** A-Var: the one place where a coercion can go. */
  protected Template variable(Anf.Var e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_VAR);
    Placeholder own = gamma.typeOf(e.local());
    gamma.require(
        e.use() == Anf.Use.EXACT
            ? new Constraint.Equal(own, x)
            : new Constraint.Coerce(own, x, e.use(), e.site()));
    return sigma -> sigma.macros().coerce(sigma.type(own), sigma.type(x), sigma.of(e.local()));
  }

  /** A-Fun. */
  protected Template fun(Anf.Fun e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_FUN);
    gamma.require(new Constraint.Call(e.name(), x, e.site()));
    return sigma -> sigma.version(e.name(), x);
  }

  /** A-Abs. */
  protected Template abs(Anf.Abs e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_ABS);
    Placeholder domain = gamma.declare(e.parameter(), x.part(LEFT));
    Template body = lift(e.body(), x.part(RIGHT), gamma);
    return sigma -> new Lam(sigma.type(domain), sigma.under(e.parameter(), body));
  }

  /** A-App. */
  protected Template app(Anf.Apply e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_APP);
    Placeholder function = gamma.typeOf(e.function());
    Template argument = lift(e.argument(), function.part(LEFT), gamma);
    gamma.require(new Constraint.Equal(function.part(RIGHT), x));
    return sigma -> new App(sigma.of(e.function()), argument.instantiate(sigma));
  }

  /** A-Let. */
  protected Template let(Anf.Bind e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_LET);
    Template value = lift(e.value(), declare(e.local(), gamma), gamma);
    Template body = lift(e.body(), x, gamma);
    return sigma -> sigma.let(e.local(), value.instantiate(sigma), body);
  }

  /** A-Pair. */
  protected Template pair(Anf.Couple e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_PAIR);
    Template left = lift(e.left(), x.part(LEFT), gamma);
    Template right = lift(e.right(), x.part(RIGHT), gamma);
    return sigma -> new Pair(left.instantiate(sigma), right.instantiate(sigma));
  }

  /** A-Proj. */
  protected Template proj(Anf.Project e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_PROJ);
    gamma.require(new Constraint.Equal(gamma.typeOf(e.pair()).part(e.side()), x));
    return sigma -> new Proj(PairKind.PUBLIC, e.side(), sigma.of(e.pair()));
  }

  /** A-If. */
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

  /** A-Ctor. */
  protected Template ctor(Anf.Construct e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_CTOR);
    Placeholder fields = gamma.fresh(e.constructor().argumentType());
    gamma.require(new Constraint.Intro(e.constructor(), fields, (Atom) x, e.site()));
    Template argument = lift(e.argument(), fields, gamma);
    return sigma ->
        sigma.macros().construct(e.constructor(), sigma.type(x), argument.instantiate(sigma));
  }

  /** A-Match. */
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

  /** A-Inj: the tag of a sum is always public. */
  protected Template inj(Anf.Inject e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_INJ);
    Template payload = lift(e.payload(), x.part(e.side()), gamma);
    return sigma -> new Inj(e.side(), sigma.type(x), payload.instantiate(sigma));
  }

  /** A-Case. */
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

  /** A-Op, for {@code not}. */
  protected Template not(Anf.Negate e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_OP);
    gamma.require(new Constraint.Operator((Atom) gamma.typeOf(e.operand()), (Atom) x, e.site()));
    return sigma ->
        new Unary(sigma.type(x) == Base.BOOL ? UnaryOp.NOT : UnaryOp.ONOT, sigma.of(e.operand()));
  }

  /** A-Op: an operator has an oblivious twin on {@code int} and {@code bool}, and on no other. */
  protected Template operator(Anf.Operate e, Placeholder x, Generation gamma) {
    applied(LiftingRule.A_OP);
    Term type = e.left().local().type();
    Placeholder operand = gamma.fresh(type);
    if (type == Base.INT || type == Base.BOOL) {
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
