package dev.opsis.runtime;

import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One argument of a call. Values and views are closed public terms of the types that the {@link
 * Parameter} names.
 *
 * @param owner the party that supplies the value. A local run chooses one when it is absent
 * @param value absent when another party owns it, and in an export
 * @param view absent when there is none, or for a local run to take it from {@code #view}
 */
public record Argument(OptionalInt owner, Optional<Term> value, Optional<Term> view) {
  /** An argument with this value. */
  public static Argument of(Term value) {
    return new Argument(OptionalInt.empty(), Optional.of(value), Optional.empty());
  }

  /** An argument whose value this party does not have. */
  public static Argument unknown() {
    return new Argument(OptionalInt.empty(), Optional.empty(), Optional.empty());
  }

  /** This argument at a view. */
  public Argument at(Term view) {
    return new Argument(owner, value, Optional.of(view));
  }

  /** This argument as the input of a party. */
  public Argument ownedBy(int party) {
    return new Argument(OptionalInt.of(party), value, view);
  }

  /** Leaves the value out, so that a log holds no secret. */
  @Override
  public String toString() {
    return "Argument[owner=" + owner + ", view=" + view.map(Printer::plain) + "]";
  }
}
