package dev.opsis.logrel.sampling;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Terms that boil a public value down to an {@code int}, which depends on every part of the value
 * and on their order. They are what makes a generated function unlike any simple one.
 */
final class Digests {
  /** A digest reaches 2 to this power constructors deep. */
  private static final int DOUBLINGS = 16;

  private static final Scope TO_INT = Scope.constant(Base.INT);

  private final Program program;
  private final RecordedChoices choices;
  private final Term factor;
  private final boolean squares;

  /** Its decisions shrink to a shallow and linear digest, which is easy to read. */
  Digests(Program program, RecordedChoices choices) {
    this.program = program;
    this.choices = choices;
    this.factor =
        new IntLit(
            3 + 2 * (int) choices.draw(1 << 29, 0, r -> r.nextInt(r.nextBoolean() ? 50 : 1 << 29)));
    this.squares = choices.draw(1, 0, r -> r.nextInt(4)) == 1;
  }

  /** Neither commutative nor associative, and one-to-one in each operand. */
  Term mix(Term a, Term b) {
    Term sum = op(BinaryOp.ADD, op(BinaryOp.MUL, factor, a), b);
    // 2t² + t is a permutation of the integers modulo 2^32.
    return squares
        ? Terms.let(
            "t",
            sum,
            t -> op(BinaryOp.MUL, t, op(BinaryOp.ADD, op(BinaryOp.ADD, t, t), new IntLit(1))))
        : sum;
  }

  /** The digest of {@code value}, of a public type without functions. */
  Term of(Term type, Term value) {
    List<Term> unbounded = new ArrayList<>();
    collect(type, unbounded);
    if (unbounded.isEmpty()) {
      return parts(type, value, (part, x) -> x);
    }
    Term any = union(unbounded);
    return Terms.let(
        "h",
        recursive(unbounded),
        h ->
            parts(
                type,
                value,
                (part, x) ->
                    new App(h, inject(any, unbounded.indexOf(part), unbounded.size(), x))));
  }

  /**
   * One function for all of these types. A term cannot recurse, so a step of the recursion is
   * composed with itself, lazily, doubling the depth each time.
   */
  private Term recursive(List<Term> types) {
    Term any = union(types);
    Term digest = Terms.arrow(any, Base.INT);
    Term step =
        Terms.lam(
            "h",
            digest,
            h ->
                Terms.lam(
                    "x",
                    any,
                    x ->
                        cases(
                            types,
                            x,
                            (part, y) ->
                                new App(h, inject(any, types.indexOf(part), types.size(), y)))));
    Term twice =
        Terms.lam(
            "f",
            Terms.arrow(digest, digest),
            f ->
                Terms.lam(
                    "h",
                    digest,
                    h ->
                        Terms.lam(
                            "x",
                            any,
                            x ->
                                Terms.apply(
                                    f, Terms.lam("y", any, y -> Terms.apply(f, h, y)), x))));
    long doublings = choices.draw(DOUBLINGS, 0, r -> DOUBLINGS);
    Term stop = new Lam(any, Scope.constant(new IntLit(0)));
    return doublings == 0
        ? new App(step, stop)
        : Terms.let(
            "twice",
            twice,
            doubled -> {
              Term deep = step;
              for (int i = 0; i < doublings; i++) {
                deep = new App(doubled, deep);
              }
              return new App(deep, stop);
            });
  }

  private Term cases(List<Term> types, Term value, BinaryOperator<Term> recur) {
    if (types.size() > 1) {
      return new Case(
          value,
          TO_INT,
          Scope.of("x", x -> step(types.get(0), x, recur)),
          Scope.of("x", x -> cases(types.subList(1, types.size()), x, recur)));
    }
    return step(types.get(0), value, recur);
  }

  /** The outermost constructor of data, or the lowest bit of a {@code uint}. */
  private Term step(Term type, Term value, BinaryOperator<Term> recur) {
    if (type instanceof DataType data) {
      List<Constructor> constructors = program.data(data.name()).constructors();
      return new Match(
          value,
          TO_INT,
          constructors,
          constructors.stream()
              .map(
                  c ->
                      Scope.of(
                          "y",
                          y -> mix(parts(c.argumentType(), y, recur), new IntLit(c.index() + 1))))
              .toList());
    }
    Term two = new UIntLit(2);
    Term half = new Binary(BinaryOp.DIV, Base.UINT, value, two);
    Term isEven =
        new Binary(BinaryOp.EQ, Base.UINT, new Binary(BinaryOp.MUL, Base.UINT, half, two), value);
    return new If(
        new Binary(BinaryOp.EQ, Base.UINT, value, new UIntLit(0)),
        TO_INT,
        new IntLit(0),
        mix(recur.apply(Base.UINT, half), new If(isEven, TO_INT, new IntLit(2), new IntLit(1))));
  }

  private Term parts(Term type, Term value, BinaryOperator<Term> recur) {
    if (type instanceof Product product) {
      return Reveal.parts(
          PairKind.PUBLIC,
          value,
          "a",
          "b",
          (a, b) -> mix(parts(product.left(), a, recur), parts(product.right(), b, recur)));
    } else if (type instanceof Sum sum) {
      return new Case(
          value,
          TO_INT,
          Scope.of("y", y -> mix(parts(sum.left(), y, recur), new IntLit(0))),
          Scope.of("y", y -> mix(parts(sum.right(), y, recur), new IntLit(1))));
    } else if (type instanceof DataType || type == Base.UINT) {
      return recur.apply(type, value);
    } else if (type == Base.BOOL) {
      return new If(value, TO_INT, new IntLit(1), new IntLit(0));
    } else if (type == Base.LONG) {
      Term high = new Binary(BinaryOp.DIV, type, value, new LongLit(1L << Integer.SIZE));
      return mix(new Unary(UnaryOp.TO_INT, high), new Unary(UnaryOp.TO_INT, value));
    }
    checkArgument(type == Base.INT || type == Base.UNIT, "not a public type: %s", type);
    return type == Base.INT ? value : new IntLit(0);
  }

  /** The data types, and {@code uint}, that a value of this type may hold. */
  private void collect(Term type, List<Term> found) {
    Terms.forEach(
        type,
        part -> {
          if ((part instanceof DataType || part == Base.UINT) && !found.contains(part)) {
            found.add(part);
            if (part instanceof DataType data) {
              program
                  .data(data.name())
                  .constructors()
                  .forEach(c -> collect(c.argumentType(), found));
            }
          }
        });
  }

  private static Term union(List<Term> types) {
    return types.size() == 1
        ? types.get(0)
        : new Sum(types.get(0), union(types.subList(1, types.size())));
  }

  private static Term inject(Term union, int index, int count, Term value) {
    if (count == 1) {
      return value;
    }
    return index == 0
        ? new Inj(Side.LEFT, union, value)
        : new Inj(Side.RIGHT, union, inject(((Sum) union).right(), index - 1, count - 1, value));
  }

  static Term op(BinaryOp op, Term a, Term b) {
    return new Binary(op, Base.INT, a, b);
  }
}
