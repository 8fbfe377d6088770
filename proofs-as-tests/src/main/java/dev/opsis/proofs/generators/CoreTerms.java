package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Well-typed terms of the whole calculus, with run-time boxes in them. */
class CoreTerms extends PublicTerms {
  private static final int TYPE_FUEL = 60;

  /** The size of the case, which bounds the views that are literals. */
  final int caseSize;

  private final boolean dependent;

  /** Without {@code dependent}, no type computes and no motive mentions its variable. */
  CoreTerms(Choices choices, Library library, boolean dependent, int caseSize) {
    super(choices, library);
    this.dependent = dependent;
    this.caseSize = caseSize;
  }

  CoreTypes types() {
    return new CoreTypes(this, dependent);
  }

  @Override
  Term type(Context context, int depth) {
    return new Options<Term>()
        .add(4, () -> super.type(context, depth))
        .add(6, () -> types().oblivious(context, depth + (depth > 0 ? choices.below(2) : 0)))
        .add(dependent ? 1 : 0, () -> new Psi(types().oadt()))
        .add(dependent && depth > 0 ? 1 : 0, () -> dependentArrow(context))
        .choose(choices);
  }

  @Override
  Options<Term> options(Context context, Term type, int size) {
    Options<Term> options = super.options(context, type, size);
    if (size <= 0) {
      return options;
    }
    operators(options, context, type, size, Base.OINT, Base.OBOOL);
    if (type instanceof Base base && base.isSecret()) {
      UnaryOp section = UnaryOp.section(base.erased()).orElseThrow();
      options.add(3, () -> new Unary(section, term(context, section.operand(), size - 1)));
    }
    if (TypeForms.isOblivious(type)) {
      options
          .add(8, () -> mux(context, type, size))
          .add(6, () -> omatch(context, type, size))
          .add(1, () -> new Arbitrary(type))
          .add(1, () -> cast(context, type, size));
    }
    return options
        .add(4, () -> useOblivious(context, type, size))
        .add(dependent ? 2 : 0, () -> dependentCall(context, type, size))
        .add(dependent ? 2 : 0, () -> dependentArgument(context, type, size));
  }

  @Override
  Term introduction(Context context, Term type, int size) {
    if (type == Base.OBOOL) {
      return new BoxedBool(choices.oneIn(2));
    } else if (type == Base.OINT) {
      return new BoxedInt(integer());
    } else if (type == Base.OLONG) {
      return new BoxedLong(longInteger());
    } else if (type instanceof OProduct t) {
      return new OPair(term(context, t.left(), size / 2), term(context, t.right(), size / 2));
    } else if (type instanceof OSum t) {
      Side side = side();
      Term payload = term(context, side.pick(t.left(), t.right()), size - 1);
      return t.isValue() && payload.isValue() && choices.oneIn(2)
          ? new BoxedInj(side, t, payload)
          : new OInj(side, t, payload);
    } else if (type instanceof Psi t) {
      return psi(context, t.oadt(), size);
    } else if (type instanceof OadtApp t) {
      return payload(context, t, size);
    } else if (type instanceof Let t) {
      return term(context, t.body().open(t.value()), size - 1);
    } else if (type instanceof If || type instanceof Match || type instanceof Case) {
      return byCases(context, type, arm -> arm, (inner, arm) -> term(inner, arm, (size - 1) / 2));
    }
    return super.introduction(context, type, size);
  }

  @Override
  Term elimination(Context context, Term value, Term own, Term type, int size) {
    if (own instanceof OProduct t) {
      Side side = side();
      Term part = new Proj(PairKind.OBLIVIOUS, side, value);
      return let(context, part, side.pick(t.left(), t.right()), type, size - 1);
    } else if (own instanceof OSum t && TypeForms.isOblivious(type)) {
      return omatch(context, value, t, type, size);
    } else if (own instanceof Psi t) {
      return Terms.let("q", value, q -> term(unpacked(context, q, t), type, size - 1));
    } else if (own instanceof If || own instanceof Match || own instanceof Case) {
      UnaryOperator<Term> taking = arm -> Terms.arrow(arm, type);
      return new App(
          byCases(
              context,
              own,
              taking,
              (inner, arm) -> introduction(inner, taking.apply(arm), size / 2)),
          value);
    } else if (own instanceof Pi t && !t.codomain().isConstant()) {
      Term argument = term(context, t.domain(), choices.below(2));
      return elimination(
          context, new App(value, argument), t.codomain().open(argument), type, size - 1);
    }
    return super.elimination(context, value, own, type, size);
  }

  final Term mux(Context context, Term type, int size) {
    int each = (size - 1) / 3;
    return new Mux(
        term(context, Base.OBOOL, each), term(context, type, each), term(context, type, each));
  }

  final Term omatch(Context context, Term type, int size) {
    OSum sum = new OSum(types().part(context, 2), types().part(context, 1));
    return omatch(context, term(context, sum, size / 3), sum, type, size * 2 / 3);
  }

  private Term omatch(Context context, Term value, OSum sum, Term type, int size) {
    return new OMatch(
        value,
        type,
        scope(context, sum.left(), type, size / 2),
        scope(context, sum.right(), type, size / 2));
  }

  /** A dependent branch on what a computed type branches on, whose motive is {@code around} it. */
  private static Term byCases(
      Context context,
      Term computed,
      UnaryOperator<Term> around,
      BiFunction<Context, Term, Term> arm) {
    if (computed instanceof If t) {
      Scope motive =
          Scope.of("c", c -> around.apply(new If(c, t.motive(), t.onTrue(), t.onFalse())));
      return new If(
          t.condition(), motive, arm.apply(context, t.onTrue()), arm.apply(context, t.onFalse()));
    }
    BiFunction<Scope, Term, Scope> under =
        (scope, bound) -> Scope.of("y", y -> arm.apply(context.with(y, bound), scope.open(y)));
    if (computed instanceof Case t) {
      Scope motive =
          Scope.of("c", c -> around.apply(new Case(c, t.motive(), t.onLeft(), t.onRight())));
      return new Case(
          t.scrutinee(),
          motive,
          under.apply(t.onLeft(), CoreTypes.CASES.left()),
          under.apply(t.onRight(), CoreTypes.CASES.right()));
    }
    Match t = (Match) computed;
    Scope motive =
        Scope.of("c", c -> around.apply(new Match(c, t.motive(), t.constructors(), t.arms())));
    List<Scope> arms =
        t.constructors().stream()
            .map(c -> under.apply(t.arms().get(c.index()), c.argumentType()))
            .toList();
    return new Match(t.scrutinee(), motive, t.constructors(), arms);
  }

  /** A cast that is true. Between views {@code join k k} and {@code k}, the checker cannot tell. */
  private Term cast(Context context, Term type, int size) {
    Term from = type;
    if (type instanceof OadtApp t && library.structures().hasJoin(t.oadt())) {
      from = new OadtApp(t.oadt(), Terms.apply(Method.JOIN.of(t.oadt()), t.view(), t.view()));
    }
    return new Cast(term(context, from, size - 1), from, type, "", 1);
  }

  /** {@code (k : view) -> ~T k -> A}, where A may depend on k too. */
  private Term dependentArrow(Context context) {
    String oadt = types().oadt();
    Term view = library.program().oadt(oadt).view();
    return new Pi(
        view,
        Scope.of(
            "k",
            k -> Terms.arrow(new OadtApp(oadt, k), types().oblivious(context.with(k, view), 1))));
  }

  /** {@code (\(f : (k : view) -> ~T k -> A) => e) function}, where e calls f. */
  private Term dependentArgument(Context context, Term type, int size) {
    Term own = dependentArrow(context);
    return new App(
        Terms.lam("f", own, f -> elimination(context, f, own, type, size / 2)),
        term(context, own, size / 2));
  }

  private Term useOblivious(Context context, Term type, int size) {
    Term own =
        dependent && choices.oneIn(4) ? new Psi(types().oadt()) : types().oblivious(context, 2);
    return elimination(context, term(context, own, size / 3), own, type, size * 2 / 3);
  }

  /** {@code (\k => \(x : ~T k) => e) view payload} */
  private Term dependentCall(Context context, Term type, int size) {
    OadtApp at = (OadtApp) types().application(context);
    Term view = library.program().oadt(at.oadt()).view();
    Term function =
        Terms.lam(
            "k",
            view,
            k ->
                term(
                    context.with(k, view), Terms.arrow(new OadtApp(at.oadt(), k), type), size / 2));
    return Terms.apply(function, at.view(), term(context, at, size / 3));
  }

  private Term psi(Context context, String oadt, int size) {
    Constructor constructor =
        choices.pick(constructors((DataType) library.structures().publicType(oadt)));
    Optional<Term> fields = library.structures().introArgument(oadt, constructor);
    if (fields.isPresent() && size > 1 && choices.oneIn(2)) {
      return new App(Structures.intro(oadt, constructor), term(context, fields.get(), size / 2));
    }
    Term view = types().view(context, oadt);
    return new PsiPair(oadt, view, term(context, new OadtApp(oadt, view), size / 2));
  }

  private Term payload(Context context, OadtApp type, int size) {
    String oadt = type.oadt();
    Optional<Term> omega =
        type.hasFree()
            ? Optional.empty()
            : new Interpreter(library.program()).run(type, Padding.ZEROS, TYPE_FUEL).result();
    Term plain = library.structures().publicType(oadt);
    return new Options<Term>()
        .add(2, () -> new Arbitrary(type))
        .add(
            size > 0 && library.program().oadt(oadt).view() == Base.UINT ? 2 : 0,
            () -> term(context, new OadtApp(oadt, disguised(type.view())), size - 1))
        .add(omega.isPresent() ? 6 : 0, () -> introduction(context, omega.orElseThrow(), size - 1))
        .add(
            size < 0 ? 0 : 2,
            () -> Terms.apply(Method.SECTION.of(oadt), type.view(), term(context, plain, size / 2)))
        .add(
            size > 0 && library.structures().hasJoin(oadt) ? 2 : 0,
            () -> reshaped(context, type, size))
        .choose(choices);
  }

  /** A view that only arithmetic shows to be equal to this one. */
  private Term disguised(Term view) {
    Term n = new UIntLit(1 + choices.below(2));
    return choices.oneIn(2)
        ? new Binary(BinaryOp.DIV, Base.UINT, new Binary(BinaryOp.MUL, Base.UINT, n, view), n)
        : new Binary(BinaryOp.SUB, Base.UINT, new Binary(BinaryOp.ADD, Base.UINT, n, view), n);
  }

  private Term reshaped(Context context, OadtApp type, int size) {
    Term from = types().view(context, type.oadt());
    Term payload = term(context, new OadtApp(type.oadt(), from), size / 2);
    return Terms.apply(Method.RESHAPE.of(type.oadt()), from, type.view(), payload);
  }

  private Context unpacked(Context context, Free pair, Psi type) {
    Term view = Terms.first(PairKind.PSI, pair);
    Term payload = Terms.second(PairKind.PSI, pair);
    return context
        .with(view, library.program().oadt(type.oadt()).view())
        .with(payload, new OadtApp(type.oadt(), view))
        .with(new PsiPair(type.oadt(), view, payload), type);
  }
}
