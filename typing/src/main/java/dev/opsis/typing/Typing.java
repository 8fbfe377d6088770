package dev.opsis.typing;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.typing.internal.equality.FactMark;

/**
 * The typing half of the {@link Kernel}: the judgment {@code Γ ⊢ e : τ}, with one method for each
 * T-rule. In their statements, Γ is left out unless a rule extends it. A term <em>leaks</em> if it
 * mentions a retraction or a {@code fn'}, or chooses by a secret at a type that is not oblivious.
 */
public abstract class Typing extends Kinding {
  private Mode mode = Mode.SAFE;

  /**
   * Counts the leaks so far. If it rises while a term is typed, no type may depend on that term.
   */
  private int leaks;

  Typing(Program program) {
    super(program);
  }

  /** The type of {@code term}. */
  protected Term infer(Term term) {
    return switch (term.form()) {
      case UNIT -> tUnit();
      case BOOL_LIT, INT_LIT, LONG_LIT, UINT_LIT -> tLit(term);
      case FREE -> tVar((Free) term);
      case GLOBAL -> tFun((Global) term);
      case LAM -> tAbs((Lam) term);
      case APP -> tApp((App) term);
      case LET -> tLet((Let) term);
      case PAIR -> tPair((Pair) term);
      case OPAIR -> tOPair((OPair) term);
      case PSI_PAIR -> tPsiPair((PsiPair) term);
      case PROJ ->
          ((Proj) term).kind() == PairKind.PSI ? tPsiProj((Proj) term) : tProj((Proj) term);
      case IF -> tIf((If) term);
      case CTOR -> tCtor((Ctor) term);
      case MATCH -> tMatch((Match) term);
      case INJ -> tInj((Inj) term);
      case CASE -> tCase((Case) term);
      case MUX -> tMux((Mux) term);
      case OINJ -> tOInj((OInj) term);
      case OMATCH -> tOMatch((OMatch) term);
      case UNARY -> tSec((Unary) term);
      case BINARY -> tOp((Binary) term);
      case BOXED_BOOL, BOXED_INT, BOXED_LONG -> tBoxedLit(term);
      case BOXED_INJ -> tBoxedInj((BoxedInj) term);
      case ARBITRARY -> tArb((Arbitrary) term);
      case CAST -> tCast((Cast) term);
      case BASE, DATA_TYPE, PSI, PI, PRODUCT, SUM, OPRODUCT, OSUM, OADT_APP, BOUND, AT ->
          throw new IllTypedException("typing", Printer.plain(term) + " is not an expression");
    };
  }

  /** T-Unit: {@code () : unit}. */
  protected Term tUnit() {
    return Base.UNIT;
  }

  /** T-Lit: {@code b : bool}, {@code n : int}, and {@code n : uint} if n is not negative. */
  protected Term tLit(Term literal) {
    if (literal instanceof UIntLit n && n.value() < 0) {
      throw new IllTypedException("T-Lit", "a uint is not negative");
    }
    return literal instanceof BoolLit
        ? Base.BOOL
        : literal instanceof IntLit ? Base.INT : literal instanceof LongLit ? Base.LONG : Base.UINT;
  }

  /** T-Var: {@code x : τ} if {@code x : τ} is in Γ. */
  protected Term tVar(Free x) {
    return locals().typeOf(x).orElseThrow(() -> undefined("T-Var", x.name()));
  }

  /**
   * T-Fun: {@code x : τ} if {@code fn x : τ} is in the program. A {@code fn'} is allowed in leaky
   * mode only.
   */
  protected Term tFun(Global x) {
    Definition.Fn fn =
        program().findFunction(x.name()).orElseThrow(() -> undefined("T-Fun", x.name()));
    if (fn.leaky()) {
      leak("T-Fun", x.name() + " is leaky");
    }
    return fn.type();
  }

  /**
   * T-Abs: {@code λx:τ1. e : (x : τ1) -> τ2} if τ1 has a kind, and {@code e : τ2} under {@code x :
   * τ1}.
   */
  protected Term tAbs(Lam e) {
    kind(e.domain());
    Free x = assume(e.body(), e.domain());
    return new Pi(e.domain(), Scope.bind(x, infer(e.body().open(x))));
  }

  /**
   * T-App: {@code e2 e1 : τ2[x := e1]} if {@code e2 : (x : τ1) -> τ2} and {@code e1 : τ1}. If e1
   * leaks, τ2 may not mention x.
   */
  protected Term tApp(App e) {
    Pi function = shape("T-App", infer(e.function()), Pi.class);
    int before = leaks;
    check("T-App", e.argument(), function.domain());
    return instantiate("T-App", function.codomain(), e.argument(), leaks > before);
  }

  /**
   * T-Let: {@code let x = e1 in e2 : τ2[x := e1]} if {@code e1 : τ1}, and {@code e2 : τ2} under
   * {@code x : τ1 = e1}, which lets types unfold x. If e1 leaks, x does not unfold and τ2 may not
   * mention it.
   */
  protected Term tLet(Let e) {
    int before = leaks;
    Term type = infer(e.value());
    boolean leaked = leaks > before;
    Free x = leaked ? assume(e.body(), type) : define(e.body(), type, e.value());
    return instantiate("T-Let", Scope.bind(x, infer(e.body().open(x))), e.value(), leaked);
  }

  /** T-Pair: {@code (e1, e2) : τ1 * τ2} if {@code e1 : τ1} and {@code e2 : τ2}. */
  protected Term tPair(Pair e) {
    return new Product(infer(e.left()), infer(e.right()));
  }

  /**
   * T-OPair: {@code ~(e1, e2) : τ1 ~* τ2} if {@code e1 : τ1}, {@code e2 : τ2}, {@code τ1 :: *O} and
   * {@code τ2 :: *O}.
   */
  protected Term tOPair(OPair e) {
    Term left = infer(e.left());
    Term right = infer(e.right());
    requireOblivious("T-OPair", left);
    requireOblivious("T-OPair", right);
    return new OProduct(left, right);
  }

  /**
   * T-Proj: {@code πi e : τi} if {@code e : τ1 * τ2}, or {@code e : τ1 ~* τ2} for an oblivious
   * projection.
   */
  protected Term tProj(Proj e) {
    Term type = infer(e.pair());
    if (e.kind() == PairKind.OBLIVIOUS) {
      OProduct product = shape("T-Proj", type, OProduct.class);
      return e.side().pick(product.left(), product.right());
    }
    Product product = shape("T-Proj", type, Product.class);
    return e.side().pick(product.left(), product.right());
  }

  /**
   * T-PsiPair: {@code #(e1, e2) : #~T} if {@code obliv ~T (x : τ)} is in the program, {@code e1 :
   * τ} without leaking, and {@code e2 : ~T e1}.
   */
  protected Term tPsiPair(PsiPair e) {
    tConv("T-PsiPair", inferSafely(e.view()), viewType("T-PsiPair", e.oadt()));
    check("T-PsiPair", e.payload(), new OadtApp(e.oadt(), e.view()));
    return new Psi(e.oadt());
  }

  /**
   * T-PsiProj1: {@code π1 e : τ} if {@code e : #~T} and {@code obliv ~T (x : τ)} is in the program.
   * T-PsiProj2: {@code π2 e : ~T (π1 e)} if also e does not leak.
   */
  protected Term tPsiProj(Proj e) {
    Term type = e.side() == Side.LEFT ? infer(e.pair()) : inferSafely(e.pair());
    String oadt = shape("T-PsiProj", type, Psi.class).oadt();
    return e.side()
        .pick(viewType("T-PsiProj", oadt), new OadtApp(oadt, Terms.first(PairKind.PSI, e.pair())));
  }

  /**
   * T-If: {@code if e0 then e1 else e2 : τ[y := e0]} if {@code e0 : bool}, {@code e1 : τ[y :=
   * true]}, {@code e2 : τ[y := false]}, and {@code τ[y := e0]} has a kind. The motive is {@code y.
   * τ}. Unless e0 leaks, type equality knows the value of e0 in a branch that the elaborator marked
   * as needing it.
   */
  protected Term tIf(If e) {
    int before = leaks;
    check("T-If", e.condition(), Base.BOOL);
    boolean leaked = leaks > before;
    // The motive is kinded first, here and below: checking a branch reduces it.
    Term result = wellKinded(e.motive().open(e.condition()));
    for (boolean taken : new boolean[] {true, false}) {
      Term branch = taken ? e.onTrue() : e.onFalse();
      Term type = e.motive().open(new BoolLit(taken));
      if (leaked || !FactMark.isOn(branch, taken)) {
        check("T-If", branch, type);
      } else {
        checkBranch(e.condition(), taken, branch, type);
      }
    }
    return result;
  }

  /** T-Ctor: {@code Ci e : T} if {@code data T = Ci τi} is in the program and {@code e : τi}. */
  protected Term tCtor(Ctor e) {
    if (!data("T-Ctor", e.constructor().owner()).constructors().contains(e.constructor())) {
      throw undefined("T-Ctor", e.constructor().name());
    }
    check("T-Ctor", e.argument(), e.constructor().argumentType());
    return new DataType(e.constructor().owner());
  }

  /**
   * T-Match: {@code match e0 with Ci x => ei : τ[y := e0]} if {@code e0 : T}, the Ci are the
   * constructors of {@code data T = Ci τi}, each {@code ei : τ[y := Ci x]} under {@code x : τi},
   * and {@code τ[y := e0]} has a kind.
   */
  protected Term tMatch(Match e) {
    requireArms("T-Match", e, infer(e.scrutinee()));
    Term result = wellKinded(e.motive().open(e.scrutinee()));
    for (Constructor constructor : e.constructors()) {
      Scope arm = e.arms().get(constructor.index());
      Free x = assume(arm, constructor.argumentType());
      check("T-Match", arm.open(x), e.motive().open(new Ctor(constructor, x)));
    }
    return result;
  }

  /**
   * T-Inj: {@code inl<τ1 + τ2> e : τ1 + τ2} if the sum has a kind and {@code e : τ1}. Likewise
   * {@code inr} with τ2.
   */
  protected Term tInj(Inj e) {
    Sum sum = shape("T-Inj", wellKinded(e.type()), Sum.class);
    check("T-Inj", e.payload(), e.side().pick(sum.left(), sum.right()));
    return sum;
  }

  /**
   * T-Case: {@code match e0 with inl x => e1 | inr x => e2 : τ[y := e0]} if {@code e0 : τ1 + τ2},
   * {@code e1 : τ[y := inl x]} under {@code x : τ1}, {@code e2 : τ[y := inr x]} under {@code x :
   * τ2}, and {@code τ[y := e0]} has a kind.
   */
  protected Term tCase(Case e) {
    Sum sum = shape("T-Case", infer(e.scrutinee()), Sum.class);
    Term result = wellKinded(e.motive().open(e.scrutinee()));
    for (Side side : Side.values()) {
      Scope arm = side.pick(e.onLeft(), e.onRight());
      Free x = assume(arm, side.pick(sum.left(), sum.right()));
      check("T-Case", arm.open(x), e.motive().open(new Inj(side, sum, x)));
    }
    return result;
  }

  /**
   * T-Mux: {@code mux e0 e1 e2 : τ} if {@code e0 : ~bool}, {@code e1 : τ}, {@code e2 : τ}, and in
   * safe mode {@code τ :: *O}. A public result would show the condition.
   */
  protected Term tMux(Mux e) {
    check("T-Mux", e.condition(), Base.OBOOL);
    Term type = infer(e.onTrue());
    check("T-Mux", e.onFalse(), type);
    return hidden("T-Mux", type);
  }

  /**
   * T-OInj: {@code ~inl<τ> e : τ1 ~+ τ2} if τ has a kind and reduces to {@code τ1 ~+ τ2}, and
   * {@code e : τ1}. Likewise {@code ~inr} with τ2.
   */
  protected Term tOInj(OInj e) {
    OSum sum = shape("T-OInj", wellKinded(e.type()), OSum.class);
    check("T-OInj", e.payload(), e.side().pick(sum.left(), sum.right()));
    return sum;
  }

  /**
   * T-OMatch: {@code ~match e0 with ~inl x => e1 | ~inr x => e2 : τ} if {@code e0 : τ1 ~+ τ2}, each
   * {@code ei : τ} under {@code x : τi}, τ has a kind, and in safe mode {@code τ :: *O}. A public
   * result would show the tag.
   */
  protected Term tOMatch(OMatch e) {
    OSum sum = shape("T-OMatch", infer(e.scrutinee()), OSum.class);
    Term type = wellKinded(e.type());
    check("T-OMatch", e.onLeft().open(assume(e.onLeft(), sum.left())), type);
    check("T-OMatch", e.onRight().open(assume(e.onRight(), sum.right())), type);
    return hidden("T-OMatch", type);
  }

  /**
   * T-Sec: {@code ~bool#s e : ~bool} if {@code e : bool}. Likewise each {@code UnaryOp}, from its
   * operand's type to its result's. A retraction is allowed in leaky mode only.
   */
  protected Term tSec(Unary e) {
    if (e.op().isLeaky()) {
      leak("T-Sec", e.op().symbol() + " reveals a secret");
    }
    check("T-Sec", e.operand(), e.op().operand());
    return e.op().result();
  }

  /**
   * T-Op: {@code e1 op e2 : τ'} if {@code e1 : τ}, {@code e2 : τ}, and op takes τ and gives τ'. The
   * public {@code =} takes any {@code τ :: *P}.
   */
  protected Term tOp(Binary e) {
    if (e.op() == BinaryOp.EQ && !(e.type() instanceof Base)) {
      kSub("T-Op", e.type(), Kind.PUBLIC);
    } else if (!(e.type() instanceof Base base && e.op().operands().contains(base))) {
      throw new IllTypedException(
          "T-Op", e.op().symbol() + " does not take " + Printer.plain(e.type()));
    }
    check("T-Op", e.left(), e.type());
    check("T-Op", e.right(), e.type());
    return e.op().result(e.type());
  }

  /** T-BoxedLit: {@code [b] : ~bool} and {@code [n] : ~int}, or {@code ~long} for 64 bits. */
  protected Term tBoxedLit(Term boxed) {
    return boxed instanceof BoxedBool
        ? Base.OBOOL
        : boxed instanceof BoxedLong ? Base.OLONG : Base.OINT;
  }

  /**
   * T-BoxedInj: {@code [inl<ω1 ~+ ω2> v̂] : ω1 ~+ ω2} if {@code v̂ : ω1}. Likewise {@code inr} with
   * ω2.
   */
  protected Term tBoxedInj(BoxedInj e) {
    if (!e.type().isTypeValue() || !e.payload().isObliviousValue()) {
      throw new IllTypedException("T-BoxedInj", "a box holds an oblivious value of a type value");
    }
    check("T-BoxedInj", e.payload(), e.side().pick(e.type().left(), e.type().right()));
    return wellKinded(e.type());
  }

  /** T-Arb: {@code ~~<τ> : τ} if {@code τ :: *O}. */
  protected Term tArb(Arbitrary e) {
    kSub("T-Arb", e.type(), Kind.OBLIVIOUS);
    return e.type();
  }

  /**
   * T-Cast: {@code (e : τ :: τ') : τ'} if {@code e : τ}, and τ and τ' are both of kind *O, so that
   * S-Cast can compare their values.
   */
  protected Term tCast(Cast e) {
    kSub("T-Cast", e.from(), Kind.OBLIVIOUS);
    kSub("T-Cast", e.to(), Kind.OBLIVIOUS);
    check("T-Cast", e.operand(), e.from());
    return e.to();
  }

  /**
   * The premise {@code τ :: *O} of T-Mux and T-OMatch, which leaky code may fail. The opaque {@code
   * 'a} passes, because each copy of a {@code #match} instance is checked again with a type in its
   * place.
   */
  protected Term hidden(String rule, Term type) {
    if (type == Base.ALPHA) {
      return type;
    }
    try {
      requireOblivious(rule, type);
    } catch (IllTypedException notOblivious) {
      leak(rule, Printer.plain(type) + " is not oblivious");
    }
    return type;
  }

  /** Fails a security side condition, which only leaky code may do. */
  protected void leak(String rule, String reason) {
    if (mode == Mode.SAFE) {
      throw new IllTypedException(rule, reason);
    }
    leaks++;
  }

  /** A premise of {@code rule}: {@code term} has {@code type}. */
  protected final void check(String rule, Term term, Term type) {
    tConv(rule, infer(term), type);
  }

  @Override
  protected final Term inferSafely(Term term) {
    return inferIn(Mode.SAFE, term);
  }

  final Term inferIn(Mode inner, Term term) {
    Mode outer = mode;
    mode = inner;
    try {
      return infer(term);
    } finally {
      mode = outer;
    }
  }

  /**
   * A substitution can make the fact of a branch false, as {@code a := 0} does in the {@code else}
   * of {@code if a = 0}. That branch never runs, and its views may no longer agree. Types are
   * preserved only if it is excused.
   */
  private void checkBranch(Term condition, boolean taken, Term branch, Term type) {
    try {
      Term unused =
          locals()
              .inBranch(
                  condition,
                  taken,
                  () -> {
                    check("T-If", branch, type);
                    return type;
                  });
    } catch (IllTypedException e) {
      if (!e.isOnViews() || !conversion().decides(condition, !taken)) {
        throw e;
      }
    }
  }

  private Term wellKinded(Term type) {
    kind(type);
    return type;
  }

  private static Term instantiate(String rule, Scope type, Term argument, boolean leaked) {
    if (leaked && !type.isConstant()) {
      throw new IllTypedException(rule, "a type depends on the leaky " + Printer.plain(argument));
    }
    return type.open(argument);
  }
}
