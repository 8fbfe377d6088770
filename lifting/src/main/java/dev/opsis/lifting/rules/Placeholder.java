package dev.opsis.lifting.rules;

import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;

/**
 * A type variable X with its constraint X ∈ [η], decomposed from the start into one variable for
 * each atomic class in η.
 */
public sealed interface Placeholder {
  /** A variable that ranges over the compatibility class of an atomic simple type. */
  record Atom(int id, Term erasure) implements Placeholder {}

  record Compound(Former former, Placeholder left, Placeholder right) implements Placeholder {}

  /** An atom where it stands; it is covariant unless left of an odd number of arrows. */
  record Leaf(Atom atom, boolean covariant) {}

  /** The atoms from left to right. */
  default List<Leaf> leaves() {
    List<Leaf> leaves = new ArrayList<>();
    collect(this, true, leaves);
    return leaves;
  }

  /** The type that a choice for each atom makes of this. */
  default Term resolve(Function<Atom, Term> choice) {
    return this instanceof Compound compound
        ? compound.former.of(compound.left.resolve(choice), compound.right.resolve(choice))
        : choice.apply((Atom) this);
  }

  /** One half of a compound placeholder. */
  default Placeholder part(Side side) {
    return side.pick(((Compound) this).left, ((Compound) this).right);
  }

  /** A placeholder for a simple type, whose atoms take their ids from {@code ids}. */
  static Placeholder of(Term simple, IntSupplier ids) {
    Former.Parts parts = Former.split(simple);
    return parts == null
        ? new Atom(ids.getAsInt(), simple)
        : new Compound(parts.former(), of(parts.left(), ids), of(parts.right(), ids));
  }

  private static void collect(Placeholder type, boolean covariant, List<Leaf> leaves) {
    if (type instanceof Compound compound) {
      collect(compound.left, covariant != (compound.former == Former.ARROW), leaves);
      collect(compound.right, covariant, leaves);
    } else {
      leaves.add(new Leaf((Atom) type, covariant));
    }
  }
}
