package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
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
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.function.Function;

/**
 * Open types and terms that {@linkplain Forks fork}, at any position, into two that the checker
 * promises to call equal. With {@code fallacies}, a fork may also be one that only looks valid.
 */
final class Rewrites extends CoreTerms {
  private final Forks forks = new Forks();
  private final boolean fallacies;
  private final CoreTypes computedTypes =
      new CoreTypes(this, true) {
        @Override
        Term oblivious(Context context, int depth) {
          Term type = super.oblivious(context, depth);
          return choices.oneIn(4) ? choices.nested(() -> rewrittenType(context, type)) : type;
        }
      };

  /** The annotations inside its terms do not compute, so no fork is copied into one. */
  Rewrites(Choices choices, Library library, boolean fallacies) {
    super(choices, library, false, 2);
    this.fallacies = fallacies;
  }

  /** A type of any kind. */
  Term anyType(Context context, int depth) {
    int compound = depth > 0 ? 1 : 0;
    return choices.nested(
        () ->
            new Options<Term>()
                .add(12, () -> computedTypes.oblivious(context, 1 + choices.below(2)))
                .add(2, () -> type(context, 0))
                .add(1, () -> new Psi(types().oadt()))
                .add(
                    compound,
                    () -> new Product(anyType(context, depth - 1), anyType(context, depth - 1)))
                .add(
                    compound,
                    () -> new Sum(anyType(context, depth - 1), anyType(context, depth - 1)))
                .add(
                    compound,
                    () -> Terms.arrow(anyType(context, depth - 1), anyType(context, depth - 1)))
                .add(2 * compound, () -> dependentArrow(context, depth))
                .choose(choices));
  }

  @Override
  Term term(Context context, Term type, int size) {
    return choices.nested(
        () ->
            size > 0 && choices.oneIn(3)
                ? rewritten(context, type, size - 1, false)
                : super.term(context, type, size));
  }

  /** A term with a fork at its root. {@code isWhole} says that nothing will surround it. */
  Term rewritten(Context context, Term type, int size, boolean isWhole) {
    List<Equations.Equation> laws = Equations.table().at(type, true, isWhole);
    List<Equations.Equation> wrong =
        fallacies ? Equations.table().at(type, false, isWhole) : List.of();
    return new Options<Term>()
        .add(laws.isEmpty() ? 0 : 12, () -> equation(context, choices.pick(laws), size))
        .add(wrong.isEmpty() ? 0 : 8, () -> equation(context, choices.pick(wrong), size))
        .add(4, () -> expanded(context, type, type, inner -> term(inner, type, size)))
        .add(1, () -> projected(context, type, size))
        .add(type instanceof Base ? 0 : 4, () -> eta(term(context, type, size), type))
        .add(TypeForms.isPublic(type) ? 3 : 0, () -> evaluated(type, size))
        .add(type == Base.BOOL ? 2 : 0, () -> constructorsCompared(context, size))
        .add(type == Base.UNIT ? 4 : 0, () -> fork(term(context, type, size), Unit.VALUE))
        .choose(choices);
  }

  private Term dependentArrow(Context context, int depth) {
    Term domain = choices.pick(List.of(Base.UINT, Base.BOOL, Base.INT, library.types().get(0)));
    return new Pi(domain, Scope.of("n", n -> anyType(context.with(n, domain), depth - 1)));
  }

  private Term rewrittenType(Context context, Term type) {
    if (type instanceof OadtApp app && choices.oneIn(2)) {
      return fork(app, library.program().oadt(app.oadt()).body().open(app.view()));
    }
    return expanded(
        context,
        Base.STAR,
        Base.UNIT,
        inner -> choices.oneIn(2) ? type : computedTypes.oblivious(inner, 1));
  }

  private Term equation(Context context, Equations.Equation row, int size) {
    Pair sides =
        row.at(type -> choices.oneIn(3) ? term(context, type, size / 2) : variable(context, type));
    return fork(sides.left(), sides.right());
  }

  private Term variable(Context context, Term type) {
    return choices
        .pick(context.entries().stream().filter(entry -> entry.type().equals(type)).toList())
        .term();
  }

  /** A redex and what it reduces to. Arms that are not taken have the type {@code idle}. */
  private Term expanded(Context context, Term motive, Term idle, Function<Context, Term> body) {
    DataType data = (DataType) choices.pick(library.types());
    Constructor taken = choices.pick(constructors(data));
    boolean matches = choices.oneIn(4);
    Term own =
        matches
            ? taken.argumentType()
            : choices.pick(
                List.of(Base.UINT, Base.BOOL, Base.INT, new Product(Base.UINT, Base.INT)));
    Term argument = term(context, own, choices.below(3));
    Scope arm = Scope.of("z", z -> body.apply(context.with(z, own)));
    Term other = motive == Base.STAR ? idle : term(context, idle, 0);
    Scope unused = Scope.constant(other);
    Scope result = Scope.constant(motive);
    Side side = side();
    Term reduct = arm.open(argument);
    if (matches) {
      List<Scope> arms =
          constructors(data).stream().map(c -> c.equals(taken) ? arm : unused).toList();
      return fork(new Match(new Ctor(taken, argument), result, constructors(data), arms), reduct);
    }
    Term redex =
        new Options<Term>()
            .add(1, () -> new Let(argument, arm))
            .add(motive == Base.STAR ? 0 : 1, () -> new App(new Lam(own, arm), argument))
            .add(
                1,
                () ->
                    new If(
                        new BoolLit(side == Side.LEFT),
                        result,
                        side.pick(reduct, other),
                        side.pick(other, reduct)))
            .add(
                1,
                () ->
                    new Case(
                        new Inj(side, new Sum(own, own), argument),
                        result,
                        side.pick(arm, unused),
                        side.pick(unused, arm)))
            .choose(choices);
    return fork(redex, reduct);
  }

  private Term projected(Context context, Term type, int size) {
    Term kept = term(context, type, size);
    Term dropped = term(context, type, 0);
    Side side = side();
    Term left = side.pick(kept, dropped);
    Term right = side.pick(dropped, kept);
    return fork(
        TypeForms.isOblivious(type)
            ? new Proj(PairKind.OBLIVIOUS, side, new OPair(left, right))
            : new Proj(PairKind.PUBLIC, side, new Pair(left, right)),
        kept);
  }

  private Term eta(Term e, Term type) {
    if (type instanceof Pi pi) {
      return fork(e, Terms.lam("x", pi.domain(), x -> new App(e, x)));
    } else if (type instanceof Product) {
      return fork(e, new Pair(Terms.first(PairKind.PUBLIC, e), Terms.second(PairKind.PUBLIC, e)));
    } else if (type instanceof OProduct) {
      return fork(
          e, new OPair(Terms.first(PairKind.OBLIVIOUS, e), Terms.second(PairKind.OBLIVIOUS, e)));
    }
    return type instanceof Psi psi
        ? fork(
            e, new PsiPair(psi.oadt(), Terms.first(PairKind.PSI, e), Terms.second(PairKind.PSI, e)))
        : e;
  }

  /** A closed public term and the value that the interpreter gives it. */
  private Term evaluated(Term type, int size) {
    Term closed = new PublicTerms(choices, library).term(Context.EMPTY, type, size + 3);
    return fork(
        closed,
        new Interpreter(library.program())
            .run(closed, Padding.ZEROS, 1_000)
            .result()
            .orElse(closed));
  }

  private Term constructorsCompared(Context context, int size) {
    DataType data = (DataType) choices.pick(library.types());
    Constructor first = choices.pick(constructors(data));
    Constructor second = choices.oneIn(2) ? first : choices.pick(constructors(data));
    Term a = term(context, first.argumentType(), size / 2);
    Term b = term(context, second.argumentType(), size / 2);
    return fork(
        new Binary(BinaryOp.EQ, data, new Ctor(first, a), new Ctor(second, b)),
        first.equals(second)
            ? new Binary(BinaryOp.EQ, first.argumentType(), a, b)
            : new BoolLit(false));
  }

  @Override
  Term introduction(Context context, Term type, int size) {
    if (type instanceof Psi psi) {
      // The view is in the type of the payload too, where it must fork in the same way.
      Term view = super.term(context, library.program().oadt(psi.oadt()).view(), 0);
      return new PsiPair(psi.oadt(), view, new Arbitrary(new OadtApp(psi.oadt(), view)));
    }
    return super.introduction(context, type, size);
  }

  private Term fork(Term a, Term b) {
    return choices.oneIn(2) ? forks.of(b, a) : forks.of(a, b);
  }
}
