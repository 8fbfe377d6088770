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
import dev.opsis.typing.internal.equality.Conversion;
import dev.opsis.typing.internal.equality.Locals;
import dev.opsis.typing.internal.equality.Unfolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The kinding half of the {@link Kernel}: one method for each K-rule. */
public abstract class Kinding {
  private final Program program;
  private final Locals locals = new Locals();
  private final Conversion conversion;

  Kinding(Program program) {
    this.program = program;
    this.conversion = new Conversion(Unfolding.of(program), locals);
  }

  /** The type of a term that stands inside a type, where nothing may leak. */
  protected abstract Term inferSafely(Term term);

  /** The least kind of {@code type}. */
  protected Kind kind(Term type) {
    if (type instanceof Base t && t != Base.STAR) {
      return kBase(t);
    } else if (type instanceof DataType t) {
      return kAdt(t);
    } else if (type instanceof OadtApp t) {
      return kOadt(t);
    } else if (type instanceof Psi t) {
      return kPsi(t);
    } else if (type instanceof Pi t) {
      return kPi(t);
    } else if (type instanceof Product t) {
      return kProd(t);
    } else if (type instanceof Sum t) {
      return kSum(t);
    } else if (type instanceof OProduct t) {
      return kOProd(t);
    } else if (type instanceof OSum t) {
      return kOSum(t);
    } else if (type instanceof Let t) {
      return kLet(t);
    } else if (type instanceof If t) {
      return kIf(t);
    } else if (type instanceof Match t) {
      return kMatch(t);
    } else if (type instanceof Case t) {
      return kCase(t);
    }
    throw new IllTypedException("kinding", Printer.plain(type) + " is not a type");
  }

  /** K-Sub: {@code type} has the kind {@code wanted}, as a premise of {@code rule}. */
  protected void kSub(String rule, Term type, Kind wanted) {
    if (!kind(type).fits(wanted)) {
      throw new IllTypedException(
          rule, Printer.plain(type) + " is not " + wanted.name().toLowerCase(Locale.ROOT));
    }
  }

  /** K-Unit, K-Bool and K-OBool, and the same for the integers. */
  protected Kind kBase(Base type) {
    return Kind.of(type);
  }

  /** K-ADT. */
  protected Kind kAdt(DataType type) {
    data("K-ADT", type.name());
    return Kind.PUBLIC;
  }

  /** K-OADT. */
  protected Kind kOadt(OadtApp type) {
    tConv("K-OADT", inferSafely(type.view()), viewType("K-OADT", type.oadt()));
    return Kind.OBLIVIOUS;
  }

  /** K-Psi: it has a public and an oblivious part. */
  protected Kind kPsi(Psi type) {
    viewType("K-Psi", type.oadt());
    return Kind.MIXED;
  }

  /** K-Pi. */
  protected Kind kPi(Pi type) {
    kind(type.domain());
    kind(type.codomain().open(assume(type.codomain(), type.domain())));
    return Kind.MIXED;
  }

  /** K-Prod, for public pairs, which are never oblivious. */
  protected Kind kProd(Product type) {
    return Kind.PUBLIC.join(kind(type.left())).join(kind(type.right()));
  }

  /** K-Sum: a public sum shows its tag. */
  protected Kind kSum(Sum type) {
    return Kind.PUBLIC.join(kind(type.left())).join(kind(type.right()));
  }

  /** K-OProd. */
  protected Kind kOProd(OProduct type) {
    return oblivious("K-OProd", List.of(type.left(), type.right()));
  }

  /** K-OSum: a public payload would show the tag. */
  protected Kind kOSum(OSum type) {
    return oblivious("K-OSum", List.of(type.left(), type.right()));
  }

  /** K-Let. */
  protected Kind kLet(Let type) {
    Free x = define(type.body(), inferSafely(type.value()), type.value());
    return oblivious("K-Let", List.of(type.body().open(x)));
  }

  /** K-If: the shape of a secret may depend on public data alone. */
  protected Kind kIf(If type) {
    tConv("K-If", inferSafely(type.condition()), Base.BOOL);
    return oblivious("K-If", List.of(type.onTrue(), type.onFalse()));
  }

  /** K-Match. */
  protected Kind kMatch(Match type) {
    requireArms("K-Match", type, inferSafely(type.scrutinee()));
    List<Term> arms = new ArrayList<>();
    for (Constructor constructor : type.constructors()) {
      Scope arm = type.arms().get(constructor.index());
      arms.add(arm.open(assume(arm, constructor.argumentType())));
    }
    return oblivious("K-Match", arms);
  }

  /** K-Case: K-Match for public sums. */
  protected Kind kCase(Case type) {
    Sum sum = shape("K-Case", inferSafely(type.scrutinee()), Sum.class);
    return oblivious(
        "K-Case",
        List.of(
            type.onLeft().open(assume(type.onLeft(), sum.left())),
            type.onRight().open(assume(type.onRight(), sum.right()))));
  }

  /**
   * T-Conv: a term of type {@code found} has type {@code expected}, as a premise of {@code rule}.
   */
  protected void tConv(String rule, Term found, Term expected) {
    if (!conversion.equal(found, expected)) {
      throw new IllTypedException(
          rule, "expected " + Printer.plain(expected) + ", found " + Printer.plain(found));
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
          rule, "expected a " + former.getSimpleName() + " type, found " + Printer.plain(type));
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

  final Locals locals() {
    return locals;
  }

  final Conversion conversion() {
    return conversion;
  }

  static IllTypedException undefined(String rule, String name) {
    return new IllTypedException(rule, name + " is not defined");
  }

  private Kind oblivious(String rule, List<Term> parts) {
    parts.forEach(part -> kSub(rule, part, Kind.OBLIVIOUS));
    return Kind.OBLIVIOUS;
  }
}
