package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.proofs.internal.Edits;
import dev.opsis.semantics.Observer;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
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
import java.util.ArrayList;
import java.util.List;

/**
 * Two terms are indistinguishable exactly when they are the same once every box is emptied, and a
 * partner has every box refilled. Without it, an observer who saw nothing would pass obliviousness.
 */
public final class AdequacyOfIndistinguishability implements Theorem<TermCase> {
  private static final int EDITS = 16;

  @Override
  public Generator<TermCase> cases() {
    return TermCase::safe;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    Term term = subject.term();
    List<Term> others = new ArrayList<>(List.of(term, subject.partner()));
    others.addAll(
        new Edits(subject.library().program(), List.of(), subject.seed())
            .of(subject.partner(), EDITS));
    Term seen = filled(term, 0);
    for (Term other : others) {
      boolean same = seen.equals(filled(other, 0));
      Violation.unless(
          Observer.indistinguishable(term, other) == same
              && Observer.indistinguishable(other, term) == same,
          () ->
              "the observer " + (same ? "tells it from " : "takes it for ") + Printer.plain(other));
    }
    Violation.unless(
        Observer.partner(term, Padding.ZEROS).equals(seen)
            && Observer.partner(term, Padding.ONES).equals(filled(term, -1)),
        () -> "a partner keeps one of its secrets");
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 2;
  }

  /** The term with every bit of every secret set as the bits of {@code word} are: to 0, or to 1. */
  private static Term filled(Term term, int word) {
    return Terms.rewrite(
        term,
        part ->
            part instanceof BoxedInj box
                ? secret(box.type(), word)
                : part instanceof BoxedInt
                    ? secret(Base.OINT, word)
                    : part instanceof BoxedLong
                        ? secret(Base.OLONG, word)
                        : part instanceof BoxedBool ? secret(Base.OBOOL, word) : part);
  }

  private static Term secret(Term omega, int word) {
    if (omega instanceof OSum sum) {
      Side side = Side.of(word != 0);
      return new BoxedInj(side, sum, secret(side.pick(sum.left(), sum.right()), word));
    } else if (omega instanceof OProduct product) {
      return new OPair(secret(product.left(), word), secret(product.right(), word));
    }
    return omega == Base.OINT
        ? new BoxedInt(word)
        : omega == Base.OLONG
            ? new BoxedLong(word)
            : omega == Base.OBOOL ? new BoxedBool(word != 0) : Unit.VALUE;
  }
}
