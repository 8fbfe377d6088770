package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.CaseSizes;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Witnesses;

/** Two compatible specification types over a library, and the seed and the size of their values. */
public record TypeCase(Library library, Term theta, Term other, long seed, int size) {
  /** A case whose inputs have size 2. */
  public TypeCase(Library library, Term theta, Term other, long seed) {
    this(library, theta, other, seed, 2);
  }

  /** The second type is mostly one that the first coerces to, and mostly mergeable. */
  public static TypeCase generate(Choices choices) {
    Library library = Library.generate(choices);
    Term simple =
        choices.nested(
            () -> new PublicTerms(choices, library).type(Context.EMPTY, 1 + choices.below(2)));
    Specifications types = new Specifications(choices, library);
    Witnesses witnesses = new Witnesses(library.structures());
    Term other = types.policy(simple);
    Term theta = types.any(simple);
    for (int tries = choices.below(8);
        tries > 0 && witnesses.coerce(theta, other).isEmpty();
        tries--) {
      theta = types.any(simple);
    }
    return new TypeCase(
        library,
        theta,
        other,
        choices.seed(),
        library.inputSize((CaseSizes.next(choices) + 1) / 2));
  }

  @Override
  public String toString() {
    return library + "\n" + Printer.plain(theta) + "   and   " + Printer.plain(other);
  }
}
