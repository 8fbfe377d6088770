package dev.opsis.logrel.sampling;

import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.function.Supplier;

/**
 * Draws one value of a public type: full, sparse or lopsided, to the depth that the size allows.
 */
final class PublicValues {
  /** After this many constructors only the lowest ones are drawn. */
  private static final int MAX_NODES = 80;

  private final Heights heights;
  private final RecordedChoices choices;
  private final Supplier<Term> integers;
  private final Supplier<Term> naturals;
  private int nodes;

  PublicValues(
      Heights heights, RecordedChoices choices, Supplier<Term> integers, Supplier<Term> naturals) {
    this.heights = heights;
    this.choices = choices;
    this.integers = integers;
    this.naturals = naturals;
  }

  Term of(Term type) {
    return of(type, choices.size(), choices.bias(0.5, 0.7, 0.9, 1));
  }

  /** The same value with one part drawn again. */
  Term near(Term value, Term type) {
    if (value instanceof Ctor ctor
        && !ctor.constructor().fields().isEmpty()
        && choices.chance(0.8)) {
      return new Ctor(ctor.constructor(), near(ctor.argument(), ctor.constructor().argumentType()));
    } else if (value instanceof Pair pair && type instanceof Product product) {
      return choices.chance(0.6)
          ? new Pair(pair.left(), near(pair.right(), product.right()))
          : new Pair(near(pair.left(), product.left()), pair.right());
    }
    return of(type, Math.min(choices.size(), 1), 0.7);
  }

  private Term of(Term type, int height, double growth) {
    if (type instanceof DataType data) {
      return data(data, height, growth);
    } else if (type instanceof Product product) {
      double lean = product.left() instanceof DataType ? choices.bias(0, 0, 0, -1, 1) : 0;
      return new Pair(
          of(product.left(), height, lean < 0 ? growth / 3 : growth),
          of(product.right(), height, lean > 0 ? growth / 3 : growth));
    } else if (type instanceof Sum sum) {
      boolean exhausted = height < 0 || nodes >= MAX_NODES;
      Side side =
          Side.of(
              exhausted
                  ? heights.below(sum.left()) <= heights.below(sum.right())
                  : !choices.chance(0.5));
      return new Inj(side, sum, of(side.pick(sum.left(), sum.right()), height, growth));
    } else if (type == Base.BOOL) {
      return new BoolLit(choices.chance(0.5));
    }
    return type == Base.UNIT ? Unit.VALUE : (type == Base.INT ? integers : naturals).get();
  }

  private Term data(DataType type, int height, double growth) {
    List<Constructor> options = heights.fitting(type, nodes++ < MAX_NODES ? height : 0);
    if (options.isEmpty()) {
      throw new Reached(new Judgment.OutsideDomain(type));
    }
    int lowest =
        (int) options.stream().filter(c -> heights.of(c) == heights.of(options.get(0))).count();
    Constructor chosen =
        options.get(
            choices.below(
                options.size(),
                r ->
                    lowest < options.size() && r.nextDouble() < growth
                        ? r.nextInt(lowest, options.size())
                        : r.nextInt(lowest)));
    return new Ctor(chosen, of(chosen.argumentType(), height - 1, growth));
  }
}
