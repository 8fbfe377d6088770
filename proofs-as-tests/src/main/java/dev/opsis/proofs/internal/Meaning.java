package dev.opsis.proofs.internal;

import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.Kind;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * What closed types mean, found by running them. It asks nothing of the kernel, so the theorems can
 * hold the kernel against it. Where a definition says "for every argument", it draws a few.
 */
public final class Meaning {
  private static final int FUEL = 1_500;
  private static final int ARGUMENTS = 3;

  private final Interpreter interpreter;
  private final Inhabitants inhabitants;

  /** A run met the fuel, the limit of {@code uint} or a false cast, so the question stays open. */
  public static final class Unsettled extends RuntimeException {
    private Unsettled() {
      super("a run did not end", null, false, false);
    }
  }

  public Meaning(Interpreter interpreter, long seed) {
    this.interpreter = interpreter;
    this.inhabitants = new Inhabitants(interpreter.program(), new SplittableRandom(seed));
  }

  /** The value of a closed term or oblivious type, or empty when it gets stuck. */
  public Optional<Term> value(Term term) {
    Outcome outcome = interpreter.run(term, Padding.ZEROS, FUEL);
    if (outcome instanceof Outcome.Value
        || (outcome instanceof Outcome.Stuck stuck && !isFalseCast(stuck.redex()))) {
      return outcome.result();
    }
    throw new Unsettled();
  }

  /** The least kind that the values of a type allow, or empty when it is no type. */
  public Optional<Kind> kind(Term type) {
    if (type instanceof Pi pi) {
      boolean isType =
          kind(pi.domain()).isPresent()
              && forArguments(pi.domain(), x -> kind(pi.codomain().open(x)).isPresent());
      return isType ? Optional.of(Kind.MIXED) : Optional.empty();
    } else if (type instanceof Product || type instanceof Sum) {
      boolean isType = Terms.subterms(type).stream().allMatch(part -> kind(part).isPresent());
      return isType ? Optional.of(TypeForms.kind(type)) : Optional.empty();
    } else if (type instanceof DataType data) {
      return interpreter.program().findData(data.name()).map(found -> Kind.PUBLIC);
    } else if (type instanceof Psi psi) {
      return interpreter.program().findOadt(psi.oadt()).map(found -> Kind.MIXED);
    } else if (type instanceof Base) {
      return type == Base.STAR ? Optional.empty() : Optional.of(TypeForms.kind(type));
    }
    return value(type).filter(TypeForms::isOmega).map(omega -> Kind.OBLIVIOUS);
  }

  /** Whether a closed term runs to a value of the type. */
  public boolean inhabits(Term term, Term type) {
    Optional<Term> value = value(term);
    Optional<Term> head = head(type);
    return value.isPresent() && head.isPresent() && isValueOf(value.get(), head.get());
  }

  /** Whether two closed types have the same values. */
  public boolean sameType(Term a, Term b) {
    if (a instanceof Pi x && b instanceof Pi y) {
      return sameType(x.domain(), y.domain())
          && forArguments(x.domain(), v -> sameType(x.codomain().open(v), y.codomain().open(v)));
    } else if (a instanceof Product x && b instanceof Product y) {
      return sameType(x.left(), y.left()) && sameType(x.right(), y.right());
    } else if (a instanceof Sum x && b instanceof Sum y) {
      return sameType(x.left(), y.left()) && sameType(x.right(), y.right());
    }
    Optional<Term> head = head(a);
    return head.isPresent() && head.equals(head(b));
  }

  /** Whether two closed terms of one type run to values that nothing tells apart. */
  public boolean sameValue(Term a, Term b) {
    Term left = value(a).orElse(null);
    Term right = value(b).orElse(null);
    if (left instanceof Lam x && right instanceof Lam y) {
      return forArguments(x.domain(), v -> sameValue(new App(x, v), new App(y, v)));
    } else if (left instanceof Pair x && right instanceof Pair y) {
      return sameValue(x.left(), y.left()) && sameValue(x.right(), y.right());
    } else if (left instanceof Inj x && right instanceof Inj y) {
      return x.side() == y.side() && sameValue(x.payload(), y.payload());
    }
    return left != null && left.equals(right);
  }

  /** A type with its outermost former showing. Only oblivious types compute. */
  private Optional<Term> head(Term type) {
    return TypeForms.isOblivious(type) ? value(type).filter(TypeForms::isOmega) : Optional.of(type);
  }

  private boolean isValueOf(Term value, Term type) {
    if (type instanceof Pi t) {
      return value instanceof Lam
          && forArguments(t.domain(), x -> inhabits(new App(value, x), t.codomain().open(x)));
    } else if (type instanceof Product t) {
      return value instanceof Pair v
          && inhabits(v.left(), t.left())
          && inhabits(v.right(), t.right());
    } else if (type instanceof OProduct t) {
      return value instanceof OPair v
          && isValueOf(v.left(), t.left())
          && isValueOf(v.right(), t.right());
    } else if (type instanceof Sum t) {
      return value instanceof Inj v && inhabits(v.payload(), v.side().pick(t.left(), t.right()));
    } else if (type instanceof OSum t) {
      return value instanceof BoxedInj v
          && v.type().equals(t)
          && isValueOf(v.payload(), v.side().pick(t.left(), t.right()));
    } else if (type instanceof Psi t) {
      return value instanceof PsiPair v
          && v.oadt().equals(t.oadt())
          && inhabits(v.view(), interpreter.program().oadt(t.oadt()).view())
          && inhabits(v.payload(), new OadtApp(t.oadt(), v.view()));
    } else if (type instanceof DataType t) {
      return value instanceof Ctor v
          && interpreter.program().data(t.name()).constructors().contains(v.constructor())
          && inhabits(v.argument(), v.constructor().argumentType());
    }
    return switch ((Base) type) {
      case UNIT -> value instanceof Unit;
      case BOOL -> value instanceof BoolLit;
      case INT -> value instanceof IntLit;
      case UINT -> value instanceof UIntLit n && n.value() >= 0;
      case LONG -> value instanceof LongLit;
      case OLONG -> value instanceof BoxedLong;
      case OBOOL -> value instanceof BoxedBool;
      case OINT -> value instanceof BoxedInt;
      case ALPHA -> true;
      case STAR -> false;
    };
  }

  private boolean forArguments(Term domain, Predicate<Term> test) {
    for (int i = 0; i < ARGUMENTS; i++) {
      if (!value(inhabitants.of(domain, Inhabitants.Range.SMALL)).filter(test).isPresent()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFalseCast(Term redex) {
    return redex instanceof Cast cast
        && TypeForms.isOmega(cast.from())
        && TypeForms.isOmega(cast.to())
        && !cast.from().equals(cast.to());
  }
}
