package dev.opsis.runtime.call;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.function.BiFunction;

/** The terms that conceal and reveal: {@code #s} and {@code #r}, extended to every shape. */
record Wrappers(Program program) {
  /** The public counterpart of an oblivious type. */
  Term publicType(Term type) {
    if (type instanceof OadtApp t) {
      return program.structures().publicType(t.oadt());
    } else if (type instanceof OProduct t) {
      return new Product(publicType(t.left()), publicType(t.right()));
    } else if (type instanceof OSum t) {
      return new Sum(publicType(t.left()), publicType(t.right()));
    }
    return type instanceof Base base ? base.erased() : type;
  }

  /** The public {@code value} as a value of the oblivious {@code type}. */
  Term section(Term type, Term value) {
    if (type instanceof OadtApp t) {
      return Terms.apply(Method.SECTION.of(t.oadt()), t.view(), value);
    } else if (type instanceof OProduct t) {
      return new OPair(section(t.left(), first(value)), section(t.right(), second(value)));
    } else if (type instanceof OSum t) {
      return cases(
          value,
          type,
          (side, x) -> new OInj(side, type, section(side.pick(t.left(), t.right()), x)));
    } else if (type == Base.UNIT) {
      return value;
    }
    return new Unary(UnaryOp.section(publicType(type)).orElseThrow(), value);
  }

  /** The public value in a {@code secret} of the oblivious {@code type}. */
  Term retraction(Term type, Term secret) {
    if (type instanceof OadtApp t) {
      return Terms.apply(Method.RETRACTION.of(t.oadt()), t.view(), secret);
    } else if (type instanceof OProduct t) {
      return new Pair(
          retraction(t.left(), Terms.first(PairKind.OBLIVIOUS, secret)),
          retraction(t.right(), Terms.second(PairKind.OBLIVIOUS, secret)));
    } else if (type instanceof OSum t) {
      Term sum = publicType(type);
      return new OMatch(
          secret,
          sum,
          Scope.of("x", x -> new Inj(Side.LEFT, sum, retraction(t.left(), x))),
          Scope.of("x", x -> new Inj(Side.RIGHT, sum, retraction(t.right(), x))));
    } else if (type == Base.UNIT) {
      return secret;
    }
    return new Unary(UnaryOp.retraction(type).orElseThrow(), secret);
  }

  /**
   * Whether every {@code #valid} in the oblivious {@code type} accepts its part of {@code value}.
   */
  Term valid(Term type, Term value) {
    if (type instanceof OadtApp t && program.structures().has(t.oadt(), Method.VALID)) {
      return Terms.apply(Method.VALID.of(t.oadt()), value, t.view());
    } else if (type instanceof OProduct t) {
      return new Binary(
          BinaryOp.AND, Base.BOOL, valid(t.left(), first(value)), valid(t.right(), second(value)));
    } else if (type instanceof OSum t) {
      return cases(value, Base.BOOL, (side, x) -> valid(side.pick(t.left(), t.right()), x));
    }
    return new BoolLit(true);
  }

  /** The public value in a {@code result} of this shape. */
  Term reveal(Shape shape, Term result) {
    if (shape instanceof Shape.Oblivious t) {
      return retraction(t.type(), result);
    } else if (shape instanceof Shape.Viewed t) {
      Term type = new OadtApp(t.oadt(), Terms.first(PairKind.PSI, result));
      return retraction(type, Terms.second(PairKind.PSI, result));
    } else if (shape instanceof Shape.Both t) {
      return new Pair(reveal(t.left(), first(result)), reveal(t.right(), second(result)));
    } else if (shape instanceof Shape.Either t) {
      Term sum = shape.valueType(program);
      return cases(
          result, sum, (side, x) -> new Inj(side, sum, reveal(side.pick(t.left(), t.right()), x)));
    }
    return result;
  }

  private static Term cases(Term sum, Term type, BiFunction<Side, Term, Term> arm) {
    return new Case(
        sum,
        Scope.constant(type),
        Scope.of("x", x -> arm.apply(Side.LEFT, x)),
        Scope.of("x", x -> arm.apply(Side.RIGHT, x)));
  }

  private static Term first(Term pair) {
    return Terms.first(PairKind.PUBLIC, pair);
  }

  private static Term second(Term pair) {
    return Terms.second(PairKind.PUBLIC, pair);
  }
}
