package dev.opsis.semantics;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;
import java.util.SplittableRandom;

/**
 * The source of arbitrary values: the bits that {@code ~~} and the unmatched arm of a {@code
 * ~match} run on.
 */
@FunctionalInterface
public interface Padding {
  /** Every bit is 0, so every sum is on the right. */
  Padding ZEROS = () -> 0;

  /** Every bit is 1, so every sum is on the left. */
  Padding ONES = () -> -1;

  /** Bits from a seeded generator. The result has state: use it for one run. */
  static Padding random(long seed) {
    return new SplittableRandom(seed)::nextInt;
  }

  /** The next 32 arbitrary bits. */
  int word();

  /**
   * The judgment v̂ ⇐ ω: some value of the type value {@code omega}.
   *
   * <pre>{@code
   * OT-Unit    () ⇐ unit
   * OT-OBool   [b] ⇐ ~bool, and [n] ⇐ ~int or ~long
   * OT-Prod    ~(v̂1, v̂2) ⇐ ω1 ~* ω2          if v̂1 ⇐ ω1 and v̂2 ⇐ ω2
   * OT-OSum    [inl<ω1 ~+ ω2> v̂] ⇐ ω1 ~+ ω2   if v̂ ⇐ ω1, and likewise inr with ω2
   * }</pre>
   */
  default Term of(Term omega) {
    if (omega instanceof OProduct product) {
      return new OPair(of(product.left()), of(product.right()));
    } else if (omega instanceof OSum sum) {
      Side side = Side.of(word() < 0);
      return new BoxedInj(side, sum, of(side.pick(sum.left(), sum.right())));
    } else if (omega == Base.OBOOL) {
      return new BoxedBool(word() < 0);
    } else if (omega == Base.OINT) {
      return new BoxedInt(word());
    } else if (omega == Base.OLONG) {
      return new BoxedLong((long) word() << Integer.SIZE | Integer.toUnsignedLong(word()));
    }
    checkArgument(omega == Base.UNIT, "not an oblivious type value: %s", omega);
    return Unit.VALUE;
  }
}
