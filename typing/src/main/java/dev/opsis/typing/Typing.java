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
import dev.opsis.semantics.term.BoxedInt;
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
import dev.opsis.semantics.term.Unit;

/** The typing half of the {@link Kernel}: one method for each T-rule. */
public abstract class Typing extends Kinding {
  private Mode mode = Mode.SAFE;

  /** How many leaky terms have been typed. A term during which it rises may not enter a type. */
  private int leaks;

  Typing(Program program) {
    super(program);
  }

  /** The type of {@code term}. */
  protected Term infer(Term term) {
    if (term instanceof Free t) {
      return tVar(t);
    } else if (term instanceof App t) {
      return tApp(t);
    } else if (term instanceof Global t) {
      return tFun(t);
    } else if (term instanceof Lam t) {
      return tAbs(t);
    } else if (term instanceof Let t) {
      return tLet(t);
    } else if (term instanceof Proj t) {
      return t.kind() == PairKind.PSI ? tPsiProj(t) : tProj(t);
    } else if (term instanceof Unit) {
      return tUnit();
    } else if (term instanceof BoolLit || term instanceof IntLit || term instanceof UIntLit) {
      return tLit(term);
    } else if (term instanceof Binary t) {
      return tOp(t);
    } else if (term instanceof Unary t) {
      return tSec(t);
    } else if (term instanceof Pair t) {
      return tPair(t);
    } else if (term instanceof If t) {
      return tIf(t);
    } else if (term instanceof Ctor t) {
      return tCtor(t);
    } else if (term instanceof Match t) {
      return tMatch(t);
    } else if (term instanceof Inj t) {
      return tInj(t);
    } else if (term instanceof Case t) {
      return tCase(t);
    }
    return inferOblivious(term);
  }

  private Term inferOblivious(Term term) {
    if (term instanceof OPair t) {
      return tOPair(t);
    } else if (term instanceof PsiPair t) {
      return tPsiPair(t);
    } else if (term instanceof Mux t) {
      return tMux(t);
    } else if (term instanceof OInj t) {
      return tOInj(t);
    } else if (term instanceof OMatch t) {
      return tOMatch(t);
    } else if (term instanceof BoxedBool || term instanceof BoxedInt) {
      return tBoxedLit(term);
    } else if (term instanceof BoxedInj t) {
      return tBoxedInj(t);
    } else if (term instanceof Arbitrary t) {
      return tArb(t);
    } else if (term instanceof Cast t) {
      return tCast(t);
    }
    throw new IllTypedException("typing", Printer.plain(term) + " is not an expression");
  }

  /** T-Unit. */
  protected Term tUnit() {
    return Base.UNIT;
  }

  /** T-Lit. */
  protected Term tLit(Term literal) {
    if (literal instanceof UIntLit n && n.value() < 0) {
      throw new IllTypedException("T-Lit", "a uint is not negative");
    }
    return literal instanceof BoolLit
        ? Base.BOOL
        : literal instanceof IntLit ? Base.INT : Base.UINT;
  }

  /** T-Var. */
  protected Term tVar(Free x) {
    return locals().typeOf(x).orElseThrow(() -> undefined("T-Var", x.name()));
  }

  /** T-Fun: safe code may not mention a leaky function. */
  protected Term tFun(Global x) {
    Definition.Fn fn =
        program().findFunction(x.name()).orElseThrow(() -> undefined("T-Fun", x.name()));
    if (fn.leaky()) {
      leak("T-Fun", x.name() + " is leaky");
    }
    return fn.type();
  }

  /** T-Abs. */
  protected Term tAbs(Lam e) {
    kind(e.domain());
    Free x = assume(e.body(), e.domain());
    return new Pi(e.domain(), Scope.bind(x, infer(e.body().open(x))));
  }

  /** T-App. */
  protected Term tApp(App e) {
    Pi function = shape("T-App", infer(e.function()), Pi.class);
    int before = leaks;
    check("T-App", e.argument(), function.domain());
    return instantiate("T-App", function.codomain(), e.argument(), leaks > before);
  }

  /** T-Let. Types in the body may unfold the variable, unless its value leaks. */
  protected Term tLet(Let e) {
    int before = leaks;
    Term type = infer(e.value());
    boolean leaked = leaks > before;
    Free x = leaked ? assume(e.body(), type) : define(e.body(), type, e.value());
    return instantiate("T-Let", Scope.bind(x, infer(e.body().open(x))), e.value(), leaked);
  }

  /** T-Pair. */
  protected Term tPair(Pair e) {
    return new Product(infer(e.left()), infer(e.right()));
  }

  /** T-OPair. */
  protected Term tOPair(OPair e) {
    Term left = infer(e.left());
    Term right = infer(e.right());
    if (!Kind.of(left).fits(Kind.OBLIVIOUS) || !Kind.of(right).fits(Kind.OBLIVIOUS)) {
      throw new IllTypedException("T-OPair", "a part of " + Printer.plain(e) + " is not oblivious");
    }
    return new OProduct(left, right);
  }

  /** T-Proj, on public and on oblivious pairs. */
  protected Term tProj(Proj e) {
    Term type = infer(e.pair());
    if (e.kind() == PairKind.OBLIVIOUS) {
      OProduct product = shape("T-Proj", type, OProduct.class);
      return e.side().pick(product.left(), product.right());
    }
    Product product = shape("T-Proj", type, Product.class);
    return e.side().pick(product.left(), product.right());
  }

  /** T-PsiPair. */
  protected Term tPsiPair(PsiPair e) {
    tConv("T-PsiPair", inferSafely(e.view()), viewType("T-PsiPair", e.oadt()));
    check("T-PsiPair", e.payload(), new OadtApp(e.oadt(), e.view()));
    return new Psi(e.oadt());
  }

  /** T-PsiProj1 and T-PsiProj2. */
  protected Term tPsiProj(Proj e) {
    Term type = e.side() == Side.LEFT ? infer(e.pair()) : inferSafely(e.pair());
    String oadt = shape("T-PsiProj", type, Psi.class).oadt();
    return e.side()
        .pick(viewType("T-PsiProj", oadt), new OadtApp(oadt, Terms.first(PairKind.PSI, e.pair())));
  }

  /** T-If. */
  protected Term tIf(If e) {
    check("T-If", e.condition(), Base.BOOL);
    check("T-If", e.onTrue(), e.motive().open(new BoolLit(true)));
    check("T-If", e.onFalse(), e.motive().open(new BoolLit(false)));
    return wellKinded(e.motive().open(e.condition()));
  }

  /** T-Ctor. */
  protected Term tCtor(Ctor e) {
    if (!data("T-Ctor", e.constructor().owner()).constructors().contains(e.constructor())) {
      throw undefined("T-Ctor", e.constructor().name());
    }
    check("T-Ctor", e.argument(), e.constructor().argumentType());
    return new DataType(e.constructor().owner());
  }

  /** T-Match. */
  protected Term tMatch(Match e) {
    requireArms("T-Match", e, infer(e.scrutinee()));
    for (Constructor constructor : e.constructors()) {
      Scope arm = e.arms().get(constructor.index());
      Free x = assume(arm, constructor.argumentType());
      check("T-Match", arm.open(x), e.motive().open(new Ctor(constructor, x)));
    }
    return wellKinded(e.motive().open(e.scrutinee()));
  }

  /** T-Inj: T-Ctor for public sums. */
  protected Term tInj(Inj e) {
    Sum sum = shape("T-Inj", wellKinded(e.type()), Sum.class);
    check("T-Inj", e.payload(), e.side().pick(sum.left(), sum.right()));
    return sum;
  }

  /** T-Case: T-Match for public sums. */
  protected Term tCase(Case e) {
    Sum sum = shape("T-Case", infer(e.scrutinee()), Sum.class);
    for (Side side : Side.values()) {
      Scope arm = side.pick(e.onLeft(), e.onRight());
      Free x = assume(arm, side.pick(sum.left(), sum.right()));
      check("T-Case", arm.open(x), e.motive().open(new Inj(side, sum, x)));
    }
    return wellKinded(e.motive().open(e.scrutinee()));
  }

  /** T-Mux: a public result would show the condition. */
  protected Term tMux(Mux e) {
    check("T-Mux", e.condition(), Base.OBOOL);
    Term type = infer(e.onTrue());
    check("T-Mux", e.onFalse(), type);
    return hidden("T-Mux", type);
  }

  /** T-OInj. */
  protected Term tOInj(OInj e) {
    OSum sum = shape("T-OInj", wellKinded(e.type()), OSum.class);
    check("T-OInj", e.payload(), e.side().pick(sum.left(), sum.right()));
    return sum;
  }

  /** T-OMatch: a public result would show the tag. */
  protected Term tOMatch(OMatch e) {
    OSum sum = shape("T-OMatch", infer(e.scrutinee()), OSum.class);
    Term type = wellKinded(e.type());
    check("T-OMatch", e.onLeft().open(assume(e.onLeft(), sum.left())), type);
    check("T-OMatch", e.onRight().open(assume(e.onRight(), sum.right())), type);
    return hidden("T-OMatch", type);
  }

  /** T-Sec, and the other built-ins of one operand. A retraction leaks. */
  protected Term tSec(Unary e) {
    if (e.op().isLeaky()) {
      leak("T-Sec", e.op().symbol() + " reveals a secret");
    }
    check("T-Sec", e.operand(), e.op().operand());
    return e.op().result();
  }

  /** T-Op. */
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

  /** T-BoxedLit. */
  protected Term tBoxedLit(Term boxed) {
    return boxed instanceof BoxedBool ? Base.OBOOL : Base.OINT;
  }

  /** T-BoxedInj. */
  protected Term tBoxedInj(BoxedInj e) {
    if (!e.type().isValue() || !e.payload().isValue()) {
      throw new IllTypedException("T-BoxedInj", "a box holds a value of a type value");
    }
    check("T-BoxedInj", e.payload(), e.side().pick(e.type().left(), e.type().right()));
    return wellKinded(e.type());
  }

  /** T-Arb. */
  protected Term tArb(Arbitrary e) {
    kSub("T-Arb", e.type(), Kind.OBLIVIOUS);
    return e.type();
  }

  /** T-Cast: both types are oblivious, so the interpreter can compare their values. */
  protected Term tCast(Cast e) {
    kSub("T-Cast", e.from(), Kind.OBLIVIOUS);
    kSub("T-Cast", e.to(), Kind.OBLIVIOUS);
    check("T-Cast", e.operand(), e.from());
    return e.to();
  }

  /**
   * The side condition of T-Mux and T-OMatch. Each copy of a {@code #match} meets it for its 'a.
   */
  protected Term hidden(String rule, Term type) {
    if (type != Base.ALPHA && !Kind.of(type).fits(Kind.OBLIVIOUS)) {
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
