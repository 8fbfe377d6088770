package dev.opsis.typing;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.internal.equality.Branching;
import dev.opsis.typing.internal.equality.Conversion;
import dev.opsis.typing.internal.equality.Locals;
import dev.opsis.typing.internal.equality.Unfolding;
import java.util.List;
import java.util.Locale;

/**
 * The kinding half of the {@link Kernel}: the judgment {@code Γ ⊢ τ :: κ}, with one method for each
 * K-rule. In their statements, the kinds *A, *P, *O and *M are those of {@link Kind}, and Γ is left
 * out unless a rule extends it.
 *
 * <p>This is the only kinding judgment. When a type is known to be well-formed, as an inferred one
 * is, the same methods give its kind, and skip the premises that cannot change their answer.
 */
public abstract class Kinding {
  private final Program program;
  private final Locals locals = new Locals();
  private final Conversion conversion;

  /** Whether the type that is being kinded is known to be well-formed. */
  private boolean wellFormed;

  Kinding(Program program) {
    this(program, false);
  }

  Kinding(Program program, boolean wellFormed) {
    this.program = program;
    this.conversion = new Conversion(Unfolding.of(program), locals);
    this.wellFormed = wellFormed;
  }

  /** The type of a term that stands inside a type, where nothing may leak. */
  protected abstract Term inferSafely(Term term);

  /** The least kind of {@code type}. */
  protected Kind kind(Term type) {
    return switch (type.form()) {
      case BASE -> kBase((Base) type);
      case DATA_TYPE -> kAdt((DataType) type);
      case OADT_APP -> kOadt((OadtApp) type);
      case PSI -> kPsi((Psi) type);
      case PI -> kPi((Pi) type);
      case PRODUCT -> kProd((Product) type);
      case SUM -> kSum((Sum) type);
      case OPRODUCT -> kOProd((OProduct) type);
      case OSUM -> kOSum((OSum) type);
      case LET -> kLet((Let) type);
      case IF -> kIf((If) type);
      case MATCH -> kMatch((Match) type);
      case CASE -> kCase((Case) type);
      case BOUND,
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
          APP,
          MUX,
          PAIR,
          OPAIR,
          PSI_PAIR,
          PROJ,
          CTOR,
          INJ,
          OINJ,
          OMATCH,
          UNARY,
          BINARY,
          ARBITRARY,
          CAST,
          AT ->
          throw notAType(type);
    };
  }

  /**
   * K-Sub: {@code τ :: κ'} if {@code τ :: κ} and {@code κ ⊑ κ'}. Here κ' is {@code wanted}, and the
   * conclusion is a premise of {@code rule}.
   */
  protected void kSub(String rule, Term type, Kind wanted) {
    if (!kind(type).fits(wanted)) {
      throw new IllTypedException(
          rule, Printer.plain(type) + " is not " + wanted.name().toLowerCase(Locale.ROOT));
    }
  }

  /**
   * K-Unit: {@code unit :: *A}. K-Bool: {@code bool :: *P}, as are {@code int} and {@code uint}.
   * K-OBool: {@code ~bool :: *O}, as is {@code ~int}. The opaque {@code 'a} is *M.
   */
  protected Kind kBase(Base type) {
    return switch (type) {
      case UNIT -> Kind.ANY;
      case BOOL, INT, LONG, UINT -> Kind.PUBLIC;
      case OBOOL, OINT, OLONG -> Kind.OBLIVIOUS;
      case ALPHA -> Kind.MIXED;
      case STAR -> throw notAType(type);
    };
  }

  /** K-ADT: {@code T :: *P} if {@code data T} is in the program. */
  protected Kind kAdt(DataType type) {
    return conclude(Kind.PUBLIC, () -> data("K-ADT", type.name()));
  }

  /** K-OADT: {@code ~T e :: *O} if {@code obliv ~T (x : τ)} is in the program and {@code e : τ}. */
  protected Kind kOadt(OadtApp type) {
    return conclude(
        Kind.OBLIVIOUS,
        () -> tConv("K-OADT", inferSafely(type.view()), viewType("K-OADT", type.oadt())));
  }

  /**
   * K-Psi: {@code #~T :: *M} if {@code obliv ~T} is in the program. Its view is public and its
   * payload is not.
   */
  protected Kind kPsi(Psi type) {
    return conclude(Kind.MIXED, () -> viewType("K-Psi", type.oadt()));
  }

  /** K-Pi: {@code (x : τ1) -> τ2 :: *M} if τ1 has a kind, and τ2 has one under {@code x : τ1}. */
  protected Kind kPi(Pi type) {
    return conclude(
        Kind.MIXED,
        () -> {
          kind(type.domain());
          kind(type.codomain().open(assume(type.codomain(), type.domain())));
        });
  }

  /**
   * K-Prod: {@code τ1 * τ2 :: *P ⊔ κ1 ⊔ κ2} if {@code τ1 :: κ1} and {@code τ2 :: κ2}. So a public
   * pair is never oblivious.
   */
  protected Kind kProd(Product type) {
    return Kind.PUBLIC.join(kind(type.left())).join(kind(type.right()));
  }

  /**
   * K-Sum: {@code τ1 + τ2 :: *P ⊔ κ1 ⊔ κ2} if {@code τ1 :: κ1} and {@code τ2 :: κ2}. Its tag is
   * public.
   */
  protected Kind kSum(Sum type) {
    return Kind.PUBLIC.join(kind(type.left())).join(kind(type.right()));
  }

  /** K-OProd: {@code τ1 ~* τ2 :: *O} if {@code τ1 :: *O} and {@code τ2 :: *O}. */
  protected Kind kOProd(OProduct type) {
    return conclude(Kind.OBLIVIOUS, () -> oblivious("K-OProd", type.left(), type.right()));
  }

  /**
   * K-OSum: {@code τ1 ~+ τ2 :: *O} if {@code τ1 :: *O} and {@code τ2 :: *O}. A public payload would
   * show the tag.
   */
  protected Kind kOSum(OSum type) {
    return conclude(Kind.OBLIVIOUS, () -> oblivious("K-OSum", type.left(), type.right()));
  }

  /**
   * K-Let: {@code let x = e in τ' :: *O} if {@code e : τ}, and {@code τ' :: *O} under {@code x : τ
   * = e}.
   */
  protected Kind kLet(Let type) {
    return conclude(
        Kind.OBLIVIOUS,
        () -> {
          Free x = define(type.body(), inferSafely(type.value()), type.value());
          oblivious("K-Let", type.body().open(x));
        });
  }

  /**
   * K-If: {@code if e then τ1 else τ2 :: *O} if {@code e : bool}, {@code τ1 :: *O} and {@code τ2 ::
   * *O}. So the shape of a secret depends on public data alone.
   */
  protected Kind kIf(If type) {
    return conclude(
        Kind.OBLIVIOUS,
        () -> {
          tConv("K-If", inferSafely(type.condition()), Base.BOOL);
          oblivious("K-If", type.onTrue(), type.onFalse());
        });
  }

  /**
   * K-Match: {@code match e with Ci x => τi' :: *O} if {@code e : T}, the Ci are the constructors
   * of {@code data T = Ci τi}, and each {@code τi' :: *O} under {@code x : τi}.
   */
  protected Kind kMatch(Match type) {
    return conclude(
        Kind.OBLIVIOUS,
        () -> {
          requireArms("K-Match", type, inferSafely(type.scrutinee()));
          for (Constructor constructor : type.constructors()) {
            Scope arm = type.arms().get(constructor.index());
            oblivious("K-Match", arm.open(assume(arm, constructor.argumentType())));
          }
        });
  }

  /**
   * K-Case: {@code match e with inl x => τ1' | inr x => τ2' :: *O} if {@code e : τ1 + τ2}, and each
   * {@code τi' :: *O} under {@code x : τi}.
   */
  protected Kind kCase(Case type) {
    return conclude(
        Kind.OBLIVIOUS,
        () -> {
          Sum sum = shape("K-Case", inferSafely(type.scrutinee()), Sum.class);
          oblivious(
              "K-Case",
              type.onLeft().open(assume(type.onLeft(), sum.left())),
              type.onRight().open(assume(type.onRight(), sum.right())));
        });
  }

  /**
   * T-Conv: {@code e : τ'} if {@code e : τ} and {@code τ ≡ τ'}. Here τ is {@code found}, τ' is
   * {@code expected}, and the conclusion is a premise of {@code rule}.
   */
  protected void tConv(String rule, Term found, Term expected) {
    if (!conversion.equal(found, expected)) {
      throw new IllTypedException(
          rule,
          "expected " + Printer.plain(expected) + ", found " + Printer.plain(found),
          isComputed(found) || isComputed(expected));
    }
  }

  /** The program whose globals are in scope. */
  public final Program program() {
    return program;
  }

  /** Extends Γ with the variable of a scope. */
  protected final Free assume(Scope scope, Term type) {
    return locals.assume(scope.name(), type);
  }

  /** Extends Γ with the variable of a scope, which type equality may unfold to {@code value}. */
  protected final Free define(Scope scope, Term type, Term value) {
    return locals.define(scope.name(), type, value);
  }

  /** Reduces a type until it shows the given former. */
  protected final <T extends Term> T shape(String rule, Term type, Class<T> former) {
    Term reduced = conversion.whnf(type);
    if (!former.isInstance(reduced)) {
      throw new IllTypedException(
          rule,
          "expected a " + former.getSimpleName() + " type, found " + Printer.plain(type),
          isComputed(type));
    }
    return former.cast(reduced);
  }

  /** The view type of an OADT. */
  protected final Term viewType(String rule, String oadt) {
    return program.findOadt(oadt).orElseThrow(() -> undefined(rule, oadt)).view();
  }

  final Definition.Data data(String rule, String name) {
    return program.findData(name).orElseThrow(() -> undefined(rule, name));
  }

  final void requireArms(String rule, Match match, Term scrutineeType) {
    List<Constructor> declared =
        data(rule, shape(rule, scrutineeType, DataType.class).name()).constructors();
    if (!declared.equals(match.constructors()) || declared.size() != match.arms().size()) {
      throw new IllTypedException(
          rule, "the arms are not those of " + Printer.plain(scrutineeType));
    }
  }

  final Conversion conversion() {
    return conversion;
  }

  final Locals locals() {
    return locals;
  }

  /**
   * The premise {@code type :: *O} of {@code rule}, for a type that is well-formed. Checking that
   * again would take quadratic time on a long tuple.
   */
  final void requireOblivious(String rule, Term type) {
    boolean outer = wellFormed;
    wellFormed = true;
    try {
      kSub(rule, type, Kind.OBLIVIOUS);
    } finally {
      wellFormed = outer;
    }
  }

  static IllTypedException undefined(String rule, String name) {
    return new IllTypedException(rule, name + " is not defined");
  }

  /** Concludes {@code kind} once the premises hold, as they do already for a well-formed type. */
  private Kind conclude(Kind kind, Runnable premises) {
    if (!wellFormed) {
      premises.run();
    }
    return kind;
  }

  private void oblivious(String rule, Term... parts) {
    for (Term part : parts) {
      kSub(rule, part, Kind.OBLIVIOUS);
    }
  }

  private static boolean isComputed(Term type) {
    return Terms.any(type, part -> part instanceof OadtApp || Branching.of(part).isPresent());
  }

  private static IllTypedException notAType(Term term) {
    return new IllTypedException("kinding", Printer.plain(term) + " is not a type");
  }
}
