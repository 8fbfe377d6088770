package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.ArrayList;
import java.util.List;

/** Core terms with one fault: a part of a slightly wrong type, or one side condition ignored. */
final class NearMisses extends CoreTerms {
  private enum Fault {
    WRONG_TYPE,
    LEAKY_TERM,
    PUBLIC_PART
  }

  private final Fault fault;

  /** How many more chances for the fault are passed over; negative once it is in. */
  private int patience;

  /** How many terms enclose the one of a wrong type, and the one being made. */
  private final int faultDepth;

  private int depth;

  NearMisses(Choices choices, Library library) {
    super(choices, library, true, 2);
    this.fault =
        choices.pick(
            List.of(
                Fault.WRONG_TYPE,
                Fault.WRONG_TYPE,
                Fault.WRONG_TYPE,
                Fault.WRONG_TYPE,
                Fault.LEAKY_TERM,
                Fault.PUBLIC_PART));
    this.patience =
        choices.pick(fault == Fault.WRONG_TYPE ? List.of(0, 0, 1, 1, 2) : List.of(0, 0, 1));
    this.faultDepth = choices.pick(List.of(0, 0, 0, 0, 0, 1, 1, 2));
  }

  /** A small term, so that the fault is likely to run, with each form as likely at its root. */
  Term closed() {
    Context empty = Context.EMPTY;
    int size = 1 + choices.below(6);
    if (fault == Fault.PUBLIC_PART) {
      Term faulty = Base.UNIT;
      for (int tries = 0; tries < 4 && patience >= 0; tries++) {
        faulty = types().oblivious(empty, 1);
      }
      Term type = faulty;
      return new Options<Term>()
          .add(1, () -> new Arbitrary(type))
          .add(1, () -> mux(empty, type, size))
          .add(1, () -> term(empty, type, size))
          .choose(choices);
    }
    Term own = type(empty, 1);
    Term data = choices.pick(library.types());
    if (fault == Fault.LEAKY_TERM) {
      return term(empty, choices.pick(List.of(own, data, Base.BOOL, Base.INT)), size);
    }
    Term secret = choices.pick(List.of(Base.OINT, Base.OBOOL));
    return new Options<Term>()
        .add(2, () -> term(empty, own, size))
        .add(1, () -> introduction(empty, new OSum(Base.OINT, Base.OBOOL), size))
        .add(3, () -> Terms.second(PairKind.PSI, introduction(empty, new Psi(types().oadt()), 1)))
        .add(2, () -> mux(empty, secret, size))
        .add(2, () -> omatch(empty, secret, size))
        .add(2, () -> elimination(empty, term(empty, Base.BOOL, 1), Base.BOOL, own, size))
        .add(1, () -> new App(Terms.lam("x", own, x -> x), term(empty, own, size)))
        .add(2, () -> rebuilt(introduction(empty, data, size), (DataType) data))
        .add(1, () -> elimination(empty, term(empty, data, 1), data, type(empty, 0), size))
        .add(2, () -> elimination(empty, term(empty, own, 1), own, type(empty, 0), size))
        .choose(choices);
  }

  /** A match that uses every field of a value, at its declared type. */
  private Term rebuilt(Term value, DataType type) {
    List<Scope> arms = new ArrayList<>();
    for (Constructor constructor : constructors(type)) {
      Term result = Terms.lam("x", constructor.argumentType(), x -> new Ctor(constructor, x));
      arms.add(Scope.of("p", p -> new App(result, p)));
    }
    return new Match(value, Scope.constant(type), constructors(type), arms);
  }

  @Override
  Term term(Context context, Term type, int size) {
    if (!TypeForms.isOblivious(type) && strikes(Fault.LEAKY_TERM)) {
      return choices.nested(() -> leaky(context, type, Math.max(size, 2)));
    }
    boolean wrong = depth == faultDepth && strikes(Fault.WRONG_TYPE);
    depth++;
    Term term = super.term(context, wrong ? near(context, type) : type, size);
    depth--;
    return term;
  }

  @Override
  CoreTypes types() {
    return new CoreTypes(this, true) {
      @Override
      Term part(Context context, int depth) {
        return strikes(Fault.PUBLIC_PART) ? notOblivious() : super.part(context, depth);
      }
    };
  }

  private boolean strikes(Fault kind) {
    return fault == kind && patience-- == 0;
  }

  private Term leaky(Context context, Term type, int size) {
    Options<Term> options =
        new Options<Term>()
            .add(3, () -> mux(context, type, size))
            .add(3, () -> omatch(context, type, size))
            .add(1, () -> new Arbitrary(type));
    if (UnaryOp.section(type).isPresent()) {
      UnaryOp op =
          UnaryOp.section(type)
              .flatMap(section -> UnaryOp.retraction(section.result()))
              .orElseThrow();
      options.add(3, () -> new Unary(op, term(context, op.operand(), size / 2)));
    }
    if (type == Base.BOOL) {
      options.add(3, () -> binary(context, BinaryOp.EQ, new Product(Base.OBOOL, Base.UNIT), 0));
    }
    for (String oadt : library.structures().oadtsFor(type)) {
      options.add(2, () -> retraction(context, oadt));
    }
    return options.choose(choices);
  }

  private Term retraction(Context context, String oadt) {
    Term view = types().view(context, oadt);
    return Terms.apply(Method.RETRACTION.of(oadt), view, term(context, new OadtApp(oadt, view), 1));
  }

  private Term notOblivious() {
    return choices.pick(
        List.of(
            Base.BOOL,
            Base.INT,
            library.types().get(0),
            new Psi(types().oadt()),
            new Sum(Base.OBOOL, Base.UNIT),
            Terms.arrow(Base.OBOOL, Base.OINT)));
  }

  /** A type that is easily taken for this one. */
  private Term near(Context context, Term type) {
    if (type instanceof Base base) {
      return switch (base) {
        case BOOL -> choices.pick(List.of(Base.OBOOL, Base.OBOOL, Base.INT));
        case INT -> choices.pick(List.of(Base.OINT, Base.UINT, Base.BOOL, Base.LONG));
        case LONG -> choices.pick(List.of(Base.OLONG, Base.UINT, Base.INT));
        case OLONG -> choices.pick(List.of(Base.LONG, Base.OINT));
        case OBOOL -> choices.pick(List.of(Base.BOOL, Base.OINT));
        case OINT -> choices.pick(List.of(Base.INT, Base.OBOOL, Base.OLONG));
        case UNIT, UINT, ALPHA, STAR -> Base.INT;
      };
    } else if (type instanceof OadtApp t) {
      Term view = types().view(context, t.oadt());
      boolean counts = library.program().oadt(t.oadt()).view() == Base.UINT;
      return new OadtApp(
          t.oadt(), counts ? new Binary(BinaryOp.SUB, Base.UINT, new UIntLit(1), t.view()) : view);
    } else if (type instanceof If t) {
      return new If(t.condition(), t.motive(), t.onFalse(), t.onTrue());
    } else if (type instanceof Pi t && t.codomain().isConstant()) {
      return choices.oneIn(2)
          ? Terms.arrow(near(context, t.domain()), t.codomain().body())
          : Terms.arrow(t.domain(), near(context, t.codomain().body()));
    } else if (type instanceof OSum t) {
      return choices.oneIn(2) ? new OSum(t.right(), t.left()) : new Sum(t.left(), t.right());
    } else if (type instanceof OProduct t) {
      return choices.oneIn(2)
          ? new OProduct(t.right(), t.left())
          : new Product(t.left(), t.right());
    } else if (type instanceof Product t) {
      return new Product(t.left(), near(context, t.right()));
    }
    return type instanceof Psi ? new Psi(types().oadt()) : type(context, 0);
  }
}
