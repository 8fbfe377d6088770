package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Well-typed terms of simple types, directed by the type. They favour using what is in scope. */
class PublicTerms {
  private static final List<Integer> INTEGERS =
      List.of(0, 1, 2, 3, 5, 7, 100, -1, -8, Integer.MAX_VALUE, Integer.MIN_VALUE);
  private static final List<Long> LONGS =
      List.of(
          0L,
          1L,
          3L,
          -1L,
          -8L,
          1L << 31,
          1L << 32,
          -10_000_000_000L,
          Long.MAX_VALUE,
          Long.MIN_VALUE);
  private static final List<BinaryOp> ARITHMETIC =
      List.of(BinaryOp.ADD, BinaryOp.ADD, BinaryOp.SUB, BinaryOp.SUB, BinaryOp.MUL, BinaryOp.DIV);

  final Choices choices;
  final Library library;

  PublicTerms(Choices choices, Library library) {
    this.choices = choices;
    this.library = library;
  }

  /** A simple type with at most {@code depth} levels of formers. */
  Term type(Context context, int depth) {
    int compound = depth > 0 ? 1 : 0;
    return new Options<Term>()
        .add(13, () -> Base.INT)
        .add(4, () -> Base.LONG)
        .add(8, () -> Base.BOOL)
        .add(14, () -> choices.pick(library.types()))
        .add(1, () -> Base.UNIT)
        .add(1, () -> Base.UINT)
        .add(6 * compound, () -> new Product(type(context, depth - 1), type(context, depth - 1)))
        .add(6 * compound, () -> Terms.arrow(type(context, depth - 1), type(context, depth - 1)))
        .add(compound, () -> new Sum(type(context, depth - 1), type(context, depth - 1)))
        .choose(choices);
  }

  Term term(Context context, Term type, int size) {
    return choices.nested(() -> options(context, type, size).choose(choices));
  }

  Options<Term> options(Context context, Term type, int size) {
    Options<Term> options = new Options<>();
    boolean literal = type instanceof Base;
    options.add(literal ? 2 : 8, () -> introduction(context, type, size));
    for (Context.Entry entry : context.entries()) {
      List<Term> arguments = entry.argumentsFor(type);
      if (arguments != null && arguments.isEmpty()) {
        options.add(size > 3 ? 1 : 6, entry::term);
      } else if (arguments != null && size > 0) {
        options.add(isGlobal(entry) ? 3 : 6, () -> call(context, entry.term(), arguments, size));
      }
    }
    if (size > 0) {
      operators(options, context, type, size);
      options
          .add(6, () -> conditional(context, type, size))
          .add(2, () -> binding(context, type(context, 1), type, size))
          .add(1, () -> redex(context, type, size))
          .add(context.entries().isEmpty() ? 0 : 7, () -> use(context, type, size))
          .add(1, () -> useFresh(context, type, size));
    }
    return options;
  }

  Term introduction(Context context, Term type, int size) {
    if (type instanceof Product t) {
      return new Pair(term(context, t.left(), size / 2), term(context, t.right(), size / 2));
    } else if (type instanceof Pi t) {
      return Terms.lam(
          "x", t.domain(), x -> term(context.with(x, t.domain()), t.codomain().open(x), size - 1));
    } else if (type instanceof Sum t) {
      Side side = side();
      return new Inj(side, t, term(context, side.pick(t.left(), t.right()), size - 1));
    } else if (type instanceof DataType t) {
      List<Constructor> all = constructors(t);
      Constructor constructor = size < 0 ? all.get(0) : choices.pick(all);
      int each = size <= 0 ? -1 : (size - 1) / Math.max(1, constructor.fields().size());
      List<Term> fields = constructor.fields().stream().map(f -> term(context, f, each)).toList();
      return new Ctor(constructor, Terms.tuple(fields));
    } else if (type == Base.INT) {
      return new IntLit(integer());
    } else if (type == Base.LONG) {
      return new LongLit(longInteger());
    } else if (type == Base.UINT) {
      return new UIntLit(choices.below(3));
    }
    return type == Base.BOOL ? new BoolLit(choices.oneIn(2)) : Unit.VALUE;
  }

  /** Takes a value apart, and goes on to make a term of {@code type} from its parts. */
  Term elimination(Context context, Term value, Term own, Term type, int size) {
    if (own instanceof DataType t) {
      return match(context, value, t, type, size, (inner, field) -> inner);
    } else if (own instanceof Product t) {
      Side side = side();
      Term part = new Proj(PairKind.PUBLIC, side, value);
      return let(context, part, side.pick(t.left(), t.right()), type, size - 1);
    } else if (own instanceof Pi t && t.codomain().isConstant()) {
      Term call = new App(value, term(context, t.domain(), size / 3));
      return elimination(context, call, t.codomain().body(), type, size * 2 / 3);
    } else if (own instanceof Sum t) {
      return new Case(
          value,
          Scope.constant(type),
          scope(context, t.left(), type, size / 2),
          scope(context, t.right(), type, size / 2));
    } else if (own == Base.BOOL) {
      return branch(context, value, type, size);
    }
    return let(context, value, own, type, size - 1);
  }

  /**
   * A match whose arms name their fields; {@code onField} adds what else a field makes possible.
   */
  final Term match(
      Context context,
      Term value,
      DataType own,
      Term type,
      int size,
      BiFunction<Context, Context.Entry, Context> onField) {
    List<Constructor> constructors = constructors(own);
    List<Scope> arms = new ArrayList<>();
    for (Constructor constructor : constructors) {
      Free tuple = Free.fresh("p");
      List<Term> parts = Terms.untuple(tuple, constructor.fields().size());
      List<Free> fields = parts.stream().map(part -> Free.fresh("y")).toList();
      Context inner = context;
      for (int i = 0; i < parts.size(); i++) {
        Context.Entry field = new Context.Entry(fields.get(i), constructor.fields().get(i));
        inner = onField.apply(inner.with(field.term(), field.type()), field);
      }
      Term body =
          term(inner, type, parts.isEmpty() ? size / 6 : size * 3 / (2 * constructors.size() + 1));
      for (int i = parts.size() - 1; i >= 0; i--) {
        body = new Let(parts.get(i), Scope.bind(fields.get(i), body));
      }
      arms.add(Scope.bind(tuple, body));
    }
    return new Match(value, Scope.constant(type), constructors, arms);
  }

  final Term let(Context context, Term value, Term own, Term type, int size) {
    return new Let(value, scope(context, own, type, size));
  }

  final Scope scope(Context context, Term bound, Term type, int size) {
    return Scope.of("z", x -> term(context.with(x, bound), type, size));
  }

  final Term binary(Context context, BinaryOp op, Term operand, int size) {
    return new Binary(
        op, operand, term(context, operand, size / 2), term(context, operand, (size - 1) / 2));
  }

  /**
   * The operators whose result is {@code number}, its wider kind or {@code truth}, if that is the
   * type wanted.
   */
  final void operators(
      Options<Term> options, Context context, Term type, int size, Base number, Base truth) {
    Base wide = number == Base.INT ? Base.LONG : Base.OLONG;
    if (type == number || type == wide) {
      UnaryOp plain = type == wide ? UnaryOp.TO_LONG : UnaryOp.TO_INT;
      UnaryOp convert = number == Base.INT ? plain : plain.twin().orElseThrow();
      options
          .add(12, () -> binary(context, choices.pick(ARITHMETIC), type, size))
          .add(
              type == wide ? 6 : 1,
              () -> new Unary(convert, term(context, convert.operand(), size - 1)));
    } else if (type == truth) {
      UnaryOp not = truth == Base.BOOL ? UnaryOp.NOT : UnaryOp.ONOT;
      List<BinaryOp> logic = List.of(BinaryOp.AND, BinaryOp.OR, BinaryOp.EQ);
      options
          .add(8, () -> binary(context, BinaryOp.LE, number, size))
          .add(3, () -> binary(context, BinaryOp.EQ, number, size))
          .add(
              2, () -> binary(context, choices.pick(List.of(BinaryOp.LE, BinaryOp.EQ)), wide, size))
          .add(5, () -> binary(context, choices.pick(logic), truth, size))
          .add(2, () -> new Unary(not, term(context, truth, size - 1)));
    }
  }

  final List<Constructor> constructors(DataType type) {
    return library.program().data(type.name()).constructors();
  }

  final Side side() {
    return Side.of(!choices.oneIn(2));
  }

  final int integer() {
    return choices.pick(INTEGERS);
  }

  final long longInteger() {
    return choices.pick(LONGS);
  }

  private void operators(Options<Term> options, Context context, Term type, int size) {
    operators(options, context, type, size, Base.INT, Base.BOOL);
    if (type == Base.UINT) {
      options.add(4, () -> binary(context, choices.pick(ARITHMETIC), type, size / 2));
    } else if (type == Base.BOOL) {
      List<Term> compared =
          List.of(Base.UINT, library.types().get(0), new Product(Base.INT, Base.BOOL));
      options.add(1, () -> binary(context, BinaryOp.EQ, choices.pick(compared), size / 2));
    }
  }

  private Term conditional(Context context, Term type, int size) {
    return branch(context, term(context, Base.BOOL, Math.max(1, size / 4)), type, size);
  }

  private Term branch(Context context, Term condition, Term type, int size) {
    int each = (size - 1) * 2 / 5;
    return new If(
        condition, Scope.constant(type), term(context, type, each), term(context, type, each));
  }

  private Term binding(Context context, Term own, Term type, int size) {
    return let(context, term(context, own, size / 2), own, type, size / 2);
  }

  private Term redex(Context context, Term type, int size) {
    Term domain = type(context, 1);
    return new App(
        term(context, Terms.arrow(domain, type), size / 2), term(context, domain, size / 2));
  }

  private Term call(Context context, Term function, List<Term> arguments, int size) {
    int each = (size - 1) / (arguments.size() + 1);
    return Terms.apply(function, arguments.stream().map(a -> term(context, a, each)).toList());
  }

  private Term use(Context context, Term type, int size) {
    Context.Entry entry = choices.pick(context.entries());
    return elimination(context, entry.term(), entry.type(), type, size - 1);
  }

  private Term useFresh(Context context, Term type, int size) {
    Term own = type(context, 1);
    return elimination(context, term(context, own, size / 3), own, type, size * 2 / 3);
  }

  private static boolean isGlobal(Context.Entry entry) {
    return entry.term() instanceof Global;
  }
}
