package dev.opsis.logrel.sampling;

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
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.IdentityHashMap;

/**
 * Draws one value of an oblivious type value. Every value can come, not only those of a section.
 */
final class SecretValues {
  private final RecordedChoices choices;
  private final Numbers numbers;
  private final double growth;
  private final double truth;
  private final IdentityHashMap<Term, Long> weights = new IdentityHashMap<>();

  SecretValues(RecordedChoices choices, Numbers numbers) {
    this.choices = choices;
    this.numbers = numbers;
    // Fair tags would seldom fill a list, and fair flags seldom mark every cell as present.
    this.growth = choices.isStretched() ? 1 : choices.bias(0.5, 0.7, 0.9, 1);
    this.truth =
        choices.isStretched() ? choices.bias(1, 0, 0.5) : choices.bias(0.5, 0.5, 0.05, 0.95);
  }

  Term of(Term omega) {
    if (omega instanceof OProduct product) {
      return new OPair(of(product.left()), of(product.right()));
    } else if (omega instanceof OSum sum) {
      Side heavy = Side.of(weight(sum.left()) > weight(sum.right()));
      long light = weight(heavy.other().pick(sum.left(), sum.right()));
      double odds = light <= 2 || choices.isStretched() ? growth : 0.6;
      Side side =
          choices.chance(weight(sum) <= 4 && !choices.isStretched() ? Math.min(odds, 0.7) : odds)
              ? heavy
              : heavy.other();
      return new BoxedInj(side, sum, of(side.pick(sum.left(), sum.right())));
    } else if (omega == Base.OBOOL) {
      return new BoxedBool(choices.chance(truth));
    } else if (omega == Base.OLONG) {
      return new BoxedLong(numbers.longInteger());
    }
    return omega == Base.OINT ? new BoxedInt(numbers.integer()) : Unit.VALUE;
  }

  /** The number of tags, booleans and integers in a type. */
  private long weight(Term omega) {
    Long known = weights.get(omega);
    if (known == null) {
      known =
          Terms.subterms(omega).stream().mapToLong(this::weight).sum()
              + (omega == Base.UNIT || omega instanceof OProduct ? 0 : 1);
      weights.put(omega, known);
    }
    return known;
  }
}
