package dev.opsis.logrel.sampling;

import dev.opsis.logrel.Environment;
import dev.opsis.logrel.Related;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws the inputs of one case. A draw that cannot be made throws {@link Reached}. */
public final class Generators implements Environment {
  private final Domain domain;
  private final RecordedChoices choices;
  private final Evaluator evaluator;
  private final Numbers numbers;
  private final PaddingChoice padding;
  private final List<OadtApp> views = new ArrayList<>();

  /** Generators that run retractions on {@code padding}. */
  public Generators(
      Domain domain, RecordedChoices choices, Evaluator evaluator, PaddingChoice padding) {
    this.domain = domain;
    this.choices = choices;
    this.evaluator = evaluator;
    this.numbers = new Numbers(choices, domain.survey().literals());
    this.padding = padding;
  }

  public RecordedChoices choices() {
    return choices;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public Structures structures() {
    return domain.survey().structures();
  }

  @Override
  public Outcome run(Term term, Padding source, long limit) {
    return evaluator.run(term, source, limit);
  }

  /** The OADTs at the views that this case has used. */
  public List<OadtApp> views() {
    return List.copyOf(views);
  }

  /** Whether this case has a public number that no loop could count down from. */
  public boolean drewLargeNumber() {
    return numbers.drewLarge();
  }

  /** A view at which the OADT has a value that is small enough to build. */
  public Term view(String oadt) {
    return inDomain(oadt, viewValues(oadt).of(domain.survey().program().oadt(oadt).view()));
  }

  /** A view that differs from the given one in one part. */
  public Term viewNear(String oadt, Term view) {
    return inDomain(oadt, viewValues(oadt).near(view, domain.survey().program().oadt(oadt).view()));
  }

  /** The given view; the case ends if it is outside the domain. */
  public Term inDomain(String oadt, Term view) {
    OadtApp type = new OadtApp(oadt, view);
    domain.omega(type, evaluator);
    views.add(type);
    return view;
  }

  /** A public value that differs from the given one in one part. */
  public Term near(Term value, Term type) {
    return publicValues().near(value, type);
  }

  /** A closed value of any closed type. A function in it is safe. */
  public Term value(Term type) {
    return switch (type.form()) {
      case PSI -> {
        String oadt = ((Psi) type).oadt();
        Term view = view(oadt);
        yield new PsiPair(oadt, view, secret(new OadtApp(oadt, view)));
      }
      case PI -> function((Pi) type);
      case PRODUCT -> new Pair(value(((Product) type).left()), value(((Product) type).right()));
      case SUM -> {
        Side side = Side.of(!choices.chance(0.5));
        yield new Inj(side, type, value(side.pick(((Sum) type).left(), ((Sum) type).right())));
      }
      case DATA_TYPE -> publicValues().of(type);
      case BASE ->
          type == Base.BOOL || type == Base.INT || type == Base.LONG || type == Base.UINT
              ? publicValues().of(type)
              : secret(type);
      case OPRODUCT, OSUM, OADT_APP, IF, LET, MATCH, CASE -> secret(type);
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
          throw new IllegalArgumentException("not a closed type: " + type);
    };
  }

  private Term secret(Term type) {
    Term omega = domain.omega(type, evaluator);
    if (type instanceof OadtApp used) {
      views.add(used);
    }
    return choices.isLarge() && type instanceof OadtApp at && choices.chance(0.4)
        ? section(at)
        : new SecretValues(choices, numbers).of(omega);
  }

  /** A long value, concealed. Random bits seldom fill a type that keeps a length or a count. */
  private Term section(OadtApp type) {
    Term value =
        publicValues().deep((DataType) structures().publicType(type.oadt()), length(type.view()));
    return evaluator.value(
        Terms.apply(Method.SECTION.of(type.oadt()), type.view(), value), padding);
  }

  /** The largest number in a view, or how deep its constructors nest. */
  private static long length(Term view) {
    if (view instanceof UIntLit n) {
      return n.value();
    } else if (view instanceof IntLit || view instanceof LongLit) {
      return Math.max(0, Primitives.number(view));
    }
    long deepest = Terms.subterms(view).stream().mapToLong(Generators::length).max().orElse(0);
    return view instanceof Ctor ctor && !(ctor.argument() instanceof Unit) ? deepest + 1 : deepest;
  }

  /** A value for a parameter that later types depend on, so that its numbers count something. */
  public Term index(Term type) {
    boolean isPublic =
        structures().erase(type).equals(Optional.of(type)) && Reveal.isFirstOrder(type);
    return isPublic ? viewValues("").of(type) : value(type);
  }

  @Override
  public Related related(Term theta) {
    if (theta instanceof Pi pi) {
      return new RelatedFunctions(this, numbers, true).of(pi);
    } else if (theta instanceof Product product) {
      return related(product.left()).zip(related(product.right()), Pair::new);
    } else if (theta instanceof Sum sum) {
      Side side = Side.of(!choices.chance(0.5));
      Related payload = related(side.pick(sum.left(), sum.right()));
      return new Related(
          new Inj(side, structures().erase(sum).orElseThrow(), payload.source()),
          new Inj(side, sum, payload.target()));
    }
    Term target = value(theta);
    return new Related(evaluator.value(Reveal.of(structures(), theta, target), padding), target);
  }

  private Term function(Pi type) {
    if (structures().erase(type).isPresent() && choices.draw(1, 0, r -> r.nextInt(3)) == 1) {
      return new RelatedFunctions(this, numbers, false).of(type).target();
    } else if (type.codomain().isConstant()) {
      Term result = type.codomain().body();
      return type.domain().equals(result) && choices.chance(0.5)
          ? Terms.lam("x", result, x -> x)
          : new Lam(type.domain(), Scope.constant(value(result)));
    }
    return Terms.lam("x", type.domain(), x -> inhabitant(type.codomain().open(x)));
  }

  /** Some term of a type that mentions variables. */
  private Term inhabitant(Term type) {
    if (!type.hasFree()) {
      return value(type);
    } else if (type instanceof Pi pi) {
      return Terms.lam("x", pi.domain(), x -> inhabitant(pi.codomain().open(x)));
    } else if (type instanceof Product product) {
      return new Pair(inhabitant(product.left()), inhabitant(product.right()));
    }
    return type instanceof Sum sum
        ? new Inj(Side.LEFT, sum, inhabitant(sum.left()))
        : new Arbitrary(type);
  }

  private PublicValues publicValues() {
    return new PublicValues(
        domain.survey().heights(), choices, numbers.inValues(choices.leans(domain.wildness())));
  }

  private PublicValues viewValues(String oadt) {
    boolean wild = !choices.isStretched() && choices.leans(domain.wildness(oadt));
    return new PublicValues(domain.survey().heights(), choices, numbers.inViews(wild));
  }
}
