package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.CaseSizes;
import dev.opsis.semantics.Observer;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.typing.Mode;
import java.util.List;

/** A closed core term over a library, and a seed for its padding and for other secrets. */
public record TermCase(Library library, Term term, Mode mode, long seed) {
  /** A well-typed term that reveals nothing. */
  public static TermCase safe(Choices choices) {
    Library library = Library.generate(choices);
    return of(new CoreTerms(choices, library, true, CaseSizes.next(choices)));
  }

  /** A well-typed term; some end by revealing their result. */
  public static TermCase safeOrLeaky(Choices choices) {
    Library library = Library.generate(choices);
    CoreTerms terms = new CoreTerms(choices, library, true, CaseSizes.next(choices));
    if (!choices.oneIn(8)) {
      return of(terms);
    }
    UnaryOp reveal =
        choices.pick(
            List.of(UnaryOp.BOOL_RETRACTION, UnaryOp.INT_RETRACTION, UnaryOp.LONG_RETRACTION));
    Term secret = terms.term(Context.EMPTY, reveal.operand(), 8);
    return new TermCase(library, new Unary(reveal, secret), Mode.LEAKY, choices.seed());
  }

  /** A well-typed term in which no type computes, so that its source needs no motive. */
  public static TermCase independent(Choices choices) {
    Library library = Library.generate(choices);
    return of(new CoreTerms(choices, library, false, CaseSizes.next(choices)));
  }

  /** A term that is well-typed but for one fault. Some faults do no harm. */
  public static TermCase nearMiss(Choices choices) {
    Library library = Library.generate(choices);
    return new TermCase(
        library, new NearMisses(choices, library).closed(), Mode.SAFE, choices.seed());
  }

  /** A term that differs from this one in its secrets alone. */
  public Term partner() {
    return Observer.partner(term, Padding.random(~seed));
  }

  @Override
  public String toString() {
    return library + "\n" + Printer.plain(term);
  }

  private static TermCase of(CoreTerms terms) {
    Term type = terms.choices.nested(() -> terms.type(Context.EMPTY, 1));
    // A function does nothing until it is applied.
    Term result =
        type instanceof Pi function && function.codomain().isConstant()
            ? function.codomain().body()
            : type;
    Term term = terms.term(Context.EMPTY, result, 2 + 2 * terms.caseSize + terms.choices.below(6));
    return new TermCase(terms.library, term, Mode.SAFE, terms.choices.seed());
  }
}
