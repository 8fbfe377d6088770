package dev.opsis.proofs.internal;

import com.google.common.collect.ImmutableList;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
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
import java.util.List;
import java.util.SplittableRandom;

/**
 * The simplest terms of any type, open or closed: values, with {@code ~~} where a type computes.
 */
public record Inhabitants(Program program, SplittableRandom random) {
  private static final int DEPTH = 2;

  /** The numbers that a term holds. */
  public enum Range {
    ZERO(List.of(0L), List.of(0)),
    ONE(List.of(1L), List.of(1)),
    SMALL(List.of(0L, 0L, 1L, 1L, 2L, 3L), List.of(0, 1, -1, 2, -2, 3)),
    GREATEST(List.of(Long.MAX_VALUE), List.of(Integer.MAX_VALUE)),
    LEAST(List.of(0L), List.of(Integer.MIN_VALUE)),
    ANY(
        List.of(0L, 1L, 2L, 3L, 4L, 5L, 7L, 1L << 31, 1L << 32, Long.MAX_VALUE - 1, Long.MAX_VALUE),
        List.of(
            0, 1, -1, 2, 3, 5, -7, 46_341, 1 << 16, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE));

    private final ImmutableList<Long> naturals;
    private final ImmutableList<Integer> integers;

    Range(List<Long> naturals, List<Integer> integers) {
      this.naturals = ImmutableList.copyOf(naturals);
      this.integers = ImmutableList.copyOf(integers);
    }
  }

  public Term of(Term type, Range range) {
    return of(type, range, DEPTH);
  }

  private Term of(Term type, Range range, int depth) {
    Side side = Side.of(random.nextBoolean());
    if (type instanceof Base base) {
      return literal(base, range);
    } else if (type instanceof Pi t) {
      return Terms.lam("x", t.domain(), x -> result(t, x, range));
    } else if (type instanceof Product t) {
      return new Pair(of(t.left(), range, depth), of(t.right(), range, depth));
    } else if (type instanceof Sum t) {
      return new Inj(side, t, of(side.pick(t.left(), t.right()), range, depth));
    } else if (type instanceof OProduct t) {
      return new OPair(of(t.left(), range, depth), of(t.right(), range, depth));
    } else if (type instanceof OSum t) {
      return new OInj(side, t, of(side.pick(t.left(), t.right()), range, depth));
    } else if (type instanceof Psi t) {
      Term view = of(program.oadt(t.oadt()).view(), Range.SMALL, 1);
      return new PsiPair(t.oadt(), view, new Arbitrary(new OadtApp(t.oadt(), view)));
    } else if (type instanceof DataType t) {
      // In a random library the first constructor holds earlier types only, so this ends.
      List<Constructor> all = program.data(t.name()).constructors();
      Constructor chosen = depth > 0 ? pick(all) : all.get(0);
      return new Ctor(chosen, of(chosen.argumentType(), range, depth - 1));
    }
    return new Arbitrary(type);
  }

  /** The body of a function, which depends on its argument where it can. */
  private Term result(Pi type, Free x, Range range) {
    Term result = type.codomain().open(x);
    if (result.equals(type.domain()) && random.nextBoolean()) {
      return x;
    } else if (!TypeForms.isPublic(type.domain())) {
      return of(result, range);
    }
    Term test = new Binary(BinaryOp.EQ, type.domain(), x, of(type.domain(), range));
    return new If(test, Scope.constant(result), of(result, range), of(result, Range.SMALL));
  }

  private Term literal(Base type, Range range) {
    return switch (type) {
      case UNIT, ALPHA -> Unit.VALUE;
      case BOOL -> new BoolLit(random.nextBoolean());
      case INT -> new IntLit(pick(range.integers));
      case LONG -> new LongLit(wide(range));
      case OLONG -> new BoxedLong(wide(range));
      case UINT -> new UIntLit(pick(range.naturals));
      case OBOOL -> new BoxedBool(random.nextBoolean());
      case OINT -> new BoxedInt(pick(range.integers));
      case STAR -> throw new IllegalArgumentException("*O is not a type");
    };
  }

  /**
   * The ends of {@code int} stand for those of {@code long}, but for half of the time among any.
   */
  private long wide(Range range) {
    int n = pick(range.integers);
    if (range == Range.ANY && random.nextBoolean()) {
      return n;
    }
    return n == Integer.MAX_VALUE ? Long.MAX_VALUE : n == Integer.MIN_VALUE ? Long.MIN_VALUE : n;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
