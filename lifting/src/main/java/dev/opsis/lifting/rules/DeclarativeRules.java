package dev.opsis.lifting.rules;

import com.google.common.collect.Lists;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Mode;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.elab.MatchCopies;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The L-rules as a checker of Γ ⊢ e : θ ▷ ê. It reads the source and the lifted term side by side,
 * and knows nothing of ANF, constraints or the search. Each rule gives θ, or null when it fails.
 */
public final class DeclarativeRules {
  private final Program program;
  private final Witnesses witnesses;
  private final Structures structures;
  private final MatchCopies copies;
  private final Map<String, Goal> context;
  private final Consumer<LiftingRule> applied;
  private final Map<Free, Term> gamma = new HashMap<>();

  public DeclarativeRules(
      Program program,
      Witnesses witnesses,
      MatchCopies copies,
      Map<String, Goal> context,
      Consumer<LiftingRule> applied) {
    this.program = program;
    this.witnesses = witnesses;
    this.structures = witnesses.structures();
    this.copies = copies;
    this.context = context;
    this.applied = applied;
  }

  /** Throws {@link NotDerivable} unless the rules derive the version from its source. */
  public void check(Version version) {
    gamma.clear();
    if (!lifts(version.source(), version.target(), version.goal().policy())) {
      throw new NotDerivable("the declarative rules do not derive " + version.goal());
    }
  }

  private boolean lifts(Term source, Term target, Term theta) {
    return theta.equals(derive(source, target));
  }

  private @Nullable Term derive(Term source, Term target) {
    Term coerced = coerce(source, target);
    return coerced != null ? coerced : structural(source, target);
  }

  private @Nullable Term structural(Term source, Term target) {
    return switch (source.form()) {
      case UNIT, BOOL_LIT, INT_LIT, LONG_LIT, UINT_LIT -> literal(source, target);
      case FREE -> variable((Free) source, target);
      case GLOBAL -> target instanceof Global lifted ? fun((Global) source, lifted) : null;
      case LAM -> target instanceof Lam lifted ? abs((Lam) source, lifted) : null;
      case APP -> target instanceof App lifted ? app((App) source, lifted) : null;
      case LET -> target instanceof Let lifted ? let((Let) source, lifted) : null;
      case PAIR -> target instanceof Pair lifted ? pair((Pair) source, lifted) : null;
      case PROJ -> target instanceof Proj lifted ? proj((Proj) source, lifted) : null;
      case IF ->
          target instanceof If lifted
              ? publicIf((If) source, lifted)
              : secretIf((If) source, target);
      case CTOR ->
          target instanceof Ctor lifted
              ? publicCtor((Ctor) source, lifted)
              : secretCtor((Ctor) source, target);
      case MATCH ->
          target instanceof Match lifted
              ? publicMatch((Match) source, lifted)
              : secretMatch((Match) source, target);
      case INJ -> target instanceof Inj lifted ? inj((Inj) source, lifted) : null;
      case CASE -> target instanceof Case lifted ? sumCase((Case) source, lifted) : null;
      case UNARY -> target instanceof Unary lifted ? builtIn((Unary) source, lifted) : null;
      case BINARY -> target instanceof Binary lifted ? operator((Binary) source, lifted) : null;
      // No rule lifts a type, an oblivious term or a mark.
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          OADT_APP,
          BOUND,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          MUX,
          OPAIR,
          PSI_PAIR,
          OINJ,
          OMATCH,
          ARBITRARY,
          CAST,
          AT ->
          null;
    };
  }

  /** L-Unit and L-Lit: {@code c : η ▷ c}, where η is the public type of the constant c. */
  private @Nullable Term literal(Term e, Term target) {
    LiftingRule rule = e instanceof Unit ? LiftingRule.L_UNIT : LiftingRule.L_LIT;
    return e.equals(target) ? by(rule, AnfConversion.literalType(e)) : null;
  }

  /** L-Var: {@code x : θ ▷ x} if {@code x : θ} is in Γ. */
  private @Nullable Term variable(Free x, Term target) {
    return x.equals(target) ? by(LiftingRule.L_VAR, gamma.get(x)) : null;
  }

  /**
   * L-Coerce: {@code e : θ' ▷ ↑ ê} if {@code e : θ ▷ ê} and {@code θ ↣ θ' ▷ ↑}. On a boolean or an
   * integer, ↑ may be the bare section.
   */
  private @Nullable Term coerce(Term source, Term target) {
    if (target instanceof Unary section && section.op().result().isSecret()) {
      Base from = section.op().operand();
      return !from.isSecret() && lifts(source, section.operand(), from)
          ? by(LiftingRule.L_COERCE, section.op().result())
          : null;
    }
    if (target instanceof App app && coercionType(app.function()) instanceof Pi type) {
      Term to = type.codomain().body();
      boolean isWitness = witnesses.coerce(type.domain(), to).equals(Optional.of(app.function()));
      return isWitness && lifts(source, app.argument(), type.domain())
          ? by(LiftingRule.L_COERCE, to)
          : null;
    }
    return null;
  }

  /** The type of a term that might be a coercion. A lifted function is never typed here. */
  private @Nullable Term coercionType(Term function) {
    if (!(function instanceof Global || function instanceof Lam) || function.hasFree()) {
      return null;
    }
    try {
      return new Kernel(program).typeOf(function, Mode.SAFE);
    } catch (IllTypedException notAWitness) {
      return null;
    }
  }

  /**
   * L-Fun: {@code f : θ ▷ ḟ} if the lifting context has that entry. A simply typed function is also
   * its own version at its own type.
   */
  private @Nullable Term fun(Global e, Global target) {
    if (e.equals(target)) {
      Term type = program.function(e.name()).type();
      return Former.isSimple(type) ? by(LiftingRule.L_FUN, type) : null;
    }
    Goal entry = context.get(target.name());
    return entry != null && entry.function().equals(e.name())
        ? by(LiftingRule.L_FUN, entry.policy())
        : null;
  }

  /** L-Abs: {@code λx:⌊θ1⌋. e : θ1 -> θ2 ▷ λx:θ1. ê} if {@code x : θ1 ⊢ e : θ2 ▷ ê}. */
  private @Nullable Term abs(Lam e, Lam target) {
    Term result =
        erases(target.domain(), e.domain())
            ? under(target.domain(), e.body(), target.body())
            : null;
    return result == null ? null : by(LiftingRule.L_ABS, Terms.arrow(target.domain(), result));
  }

  /** L-App: {@code e2 e1 : θ2 ▷ ê2 ê1} if {@code e2 : θ1 -> θ2 ▷ ê2} and {@code e1 : θ1 ▷ ê1}. */
  private @Nullable Term app(App e, App target) {
    return derive(e.function(), target.function()) instanceof Pi function
            && lifts(e.argument(), target.argument(), function.domain())
        ? by(LiftingRule.L_APP, function.codomain().body())
        : null;
  }

  /**
   * L-Let: {@code let x = e1 in e2 : θ2 ▷ let x = ê1 in ê2} if {@code e1 : θ1 ▷ ê1} and {@code x :
   * θ1 ⊢ e2 : θ2 ▷ ê2}.
   */
  private @Nullable Term let(Let e, Let target) {
    Term bound = derive(e.value(), target.value());
    return bound == null ? null : by(LiftingRule.L_LET, under(bound, e.body(), target.body()));
  }

  /** L-Pair: {@code (e1, e2) : θ1 * θ2 ▷ (ê1, ê2)} if each {@code ei : θi ▷ êi}. */
  private @Nullable Term pair(Pair e, Pair target) {
    Term left = derive(e.left(), target.left());
    Term right = derive(e.right(), target.right());
    return left == null || right == null ? null : by(LiftingRule.L_PAIR, new Product(left, right));
  }

  /** L-Proj: {@code πi e : θi ▷ πi ê} if {@code e : θ1 * θ2 ▷ ê}. */
  private @Nullable Term proj(Proj e, Proj target) {
    return e.side() == target.side()
            && target.kind() == PairKind.PUBLIC
            && derive(e.pair(), target.pair()) instanceof Product type
        ? by(LiftingRule.L_PROJ, e.side().pick(type.left(), type.right()))
        : null;
  }

  /**
   * L-If1: {@code if e0 then e1 else e2 : θ ▷ if ê0 then ê1 else ê2} if {@code e0 : bool ▷ ê0} and
   * both branches lift to θ.
   */
  private @Nullable Term publicIf(If e, If target) {
    return by(
        LiftingRule.L_IF_1,
        stated(
            target.motive(),
            branches(e, Base.BOOL, target.condition(), target.onTrue(), target.onFalse())));
  }

  /**
   * L-If2: {@code if e0 then e1 else e2 : θ ▷ ite ê0 ê1 ê2} if {@code e0 : ~bool ▷ ê0}, both
   * branches lift to θ, and {@code θ ▷ ite}. At a base type, ite may be a bare {@code mux}.
   */
  private @Nullable Term secretIf(If e, Term target) {
    List<Term> parts = target instanceof Mux ? Terms.subterms(target) : spine(target, 3);
    if (parts.isEmpty()) {
      return null;
    }
    List<Term> operands = parts.subList(parts.size() - 3, parts.size());
    Term theta = branches(e, Base.OBOOL, operands.get(0), operands.get(1), operands.get(2));
    if (theta == null || witnesses.merge(theta).isEmpty()) {
      return null;
    }
    boolean merges =
        target instanceof Mux
            ? theta instanceof Base
            : witnesses.merge(theta).equals(Optional.of(parts.get(0)));
    return merges ? by(LiftingRule.L_IF_2, theta) : null;
  }

  private @Nullable Term branches(If e, Base kind, Term condition, Term onTrue, Term onFalse) {
    Term theta = lifts(e.condition(), condition, kind) ? derive(e.onTrue(), onTrue) : null;
    return theta != null && lifts(e.onFalse(), onFalse, theta) ? theta : null;
  }

  /**
   * L-Ctor1: {@code C e : T ▷ C ê} if {@code e : η ▷ ê}, where η is the declared type of the
   * fields.
   */
  private @Nullable Term publicCtor(Ctor e, Ctor target) {
    return e.constructor().equals(target.constructor())
            && lifts(e.argument(), target.argument(), e.constructor().argumentType())
        ? by(LiftingRule.L_CTOR_1, new DataType(e.constructor().owner()))
        : null;
  }

  /** L-Ctor2: {@code C e : #~T ▷ ~T#C ê} if {@code ~T#C : θ -> #~T} and {@code e : θ ▷ ê}. */
  private @Nullable Term secretCtor(Ctor e, Term target) {
    for (String oadt : structures.oadtsFor(new DataType(e.constructor().owner()))) {
      Optional<Term> fields = structures.introArgument(oadt, e.constructor());
      if (fields.isPresent()
          && target instanceof App app
          && app.function().equals(Structures.intro(oadt, e.constructor()))
          && lifts(e.argument(), app.argument(), fields.get())) {
        return by(LiftingRule.L_CTOR_2, new Psi(oadt));
      }
    }
    return null;
  }

  /**
   * L-Match1: {@code match e0 with Ci x => ei : θ ▷ match ê0 with Ci x => êi} if {@code e0 : T ▷
   * ê0} and each {@code x : ηi ⊢ ei : θ ▷ êi}, where ηi is the declared type of the fields.
   */
  private @Nullable Term publicMatch(Match e, Match target) {
    List<Term> fields = Lists.transform(e.constructors(), Constructor::argumentType);
    return e.constructors().equals(target.constructors())
            && derive(e.scrutinee(), target.scrutinee()) instanceof DataType
        ? by(LiftingRule.L_MATCH_1, stated(target.motive(), arms(fields, e.arms(), target.arms())))
        : null;
  }

  /**
   * L-Match2: {@code match e0 with Ci x => ei : θ ▷ ~T#match ê0 (λx:θi. êi)...} if {@code e0 : #~T
   * ▷ ê0} and each {@code x : θi ⊢ ei : θ ▷ êi}, where the instance gives the θi. If the instance
   * merges its branches, θ must be mergeable.
   */
  private @Nullable Term secretMatch(Match e, Term target) {
    List<Term> parts = spine(target, 1 + e.arms().size());
    if (parts.isEmpty() || !(derive(e.scrutinee(), parts.get(1)) instanceof Psi psi)) {
      return null;
    }
    List<Term> fields = structures.matchArguments(psi.oadt()).orElse(List.of());
    if (fields.size() != e.arms().size()) {
      return null;
    }
    List<Scope> arms = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (parts.get(i + 2) instanceof Lam arm && arm.domain().equals(fields.get(i))) {
        arms.add(arm.body());
      }
    }
    Term theta = arms(fields, e.arms(), arms);
    return theta != null
            && (!copies.requiresMerge(psi.oadt()) || witnesses.merge(theta).isPresent())
            && parts.get(0).equals(copies.at(psi.oadt(), theta))
        ? by(LiftingRule.L_MATCH_2, theta)
        : null;
  }

  /** L-Inj: {@code inl e : θ1 + θ2 ▷ inl ê} if {@code e : θ1 ▷ ê}, and likewise {@code inr}. */
  private @Nullable Term inj(Inj e, Inj target) {
    return e.side() == target.side()
            && erases(target.type(), e.type())
            && target.type() instanceof Sum sum
            && lifts(e.payload(), target.payload(), e.side().pick(sum.left(), sum.right()))
        ? by(LiftingRule.L_INJ, sum)
        : null;
  }

  /**
   * L-Case: a match on a sum lifts to a match at θ, if {@code e0 : θ1 + θ2 ▷ ê0} and each arm has
   * {@code x : θi ⊢ ei : θ ▷ êi}.
   */
  private @Nullable Term sumCase(Case e, Case target) {
    if (!(derive(e.scrutinee(), target.scrutinee()) instanceof Sum sum)) {
      return null;
    }
    List<Scope> source = List.of(e.onLeft(), e.onRight());
    List<Scope> lifted = List.of(target.onLeft(), target.onRight());
    return by(
        LiftingRule.L_CASE,
        stated(target.motive(), arms(List.of(sum.left(), sum.right()), source, lifted)));
  }

  /**
   * L-Op1: {@code not e : bool ▷ not ê} if {@code e : bool ▷ ê}. L-Op2: {@code not e : ~bool ▷ ~not
   * ê} if {@code e : ~bool ▷ ê}. Likewise {@code to_long} and {@code to_int}.
   */
  private @Nullable Term builtIn(Unary e, Unary target) {
    boolean twin = e.op().twin().equals(Optional.of(target.op()));
    return e.op().twin().isPresent()
            && (twin || target.op() == e.op())
            && lifts(e.operand(), target.operand(), target.op().operand())
        ? by(twin ? LiftingRule.L_OP_2 : LiftingRule.L_OP_1, target.op().result())
        : null;
  }

  /**
   * L-Op1: {@code e1 ⊕ e2 ▷ ê1 ⊕ ê2} if both operands lift to their own public type. L-Op2: {@code
   * e1 ⊕ e2 ▷ ê1 ~⊕ ê2} if both lift to the secret twin of their type.
   */
  private @Nullable Term operator(Binary e, Binary target) {
    Term type = target.type();
    boolean twin = type instanceof Base base && base.isSecret();
    return e.op() == target.op()
            && (twin ? erases(type, e.type()) : type.equals(e.type()))
            && lifts(e.left(), target.left(), type)
            && lifts(e.right(), target.right(), type)
        ? by(twin ? LiftingRule.L_OP_2 : LiftingRule.L_OP_1, e.op().result(type))
        : null;
  }

  /** θ, if the motive of the lifted branch says so too. Otherwise that term would be ill-typed. */
  private static @Nullable Term stated(Scope motive, @Nullable Term theta) {
    return motive.body().equals(theta) ? theta : null;
  }

  /** The one θ that every arm lifts to. */
  private @Nullable Term arms(List<Term> bound, List<Scope> source, List<Scope> target) {
    if (source.size() != target.size()) {
      return null;
    }
    Term theta = under(bound.get(0), source.get(0), target.get(0));
    for (int i = 1; theta != null && i < source.size(); i++) {
      theta = theta.equals(under(bound.get(i), source.get(i), target.get(i))) ? theta : null;
    }
    return theta;
  }

  private @Nullable Term under(Term bound, Scope source, Scope target) {
    Free x = Free.fresh(source.name());
    gamma.put(x, bound);
    return derive(source.open(x), target.open(x));
  }

  private boolean erases(Term theta, Term eta) {
    return structures.erase(theta).equals(Optional.of(eta));
  }

  private @Nullable Term by(LiftingRule rule, @Nullable Term theta) {
    if (theta != null) {
      applied.accept(rule);
    }
    return theta;
  }

  /** A function and its last {@code arguments} arguments; empty when it has fewer. */
  private static List<Term> spine(Term term, int arguments) {
    Deque<Term> parts = new ArrayDeque<>();
    Term head = term;
    while (parts.size() < arguments && head instanceof App app) {
      parts.push(app.argument());
      head = app.function();
    }
    parts.push(head);
    return parts.size() > arguments ? List.copyOf(parts) : List.of();
  }
}
