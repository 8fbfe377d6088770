package dev.opsis.data.internal.value;

import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;

/**
 * A data type with one constructor without fields, and one with a single field.
 *
 * @param inner the written type of that field
 */
public record OptionShape(Constructor none, Constructor some, Term inner) {
  public Term empty() {
    return new Ctor(none, Unit.VALUE);
  }

  public Term of(Term value) {
    return new Ctor(some, value);
  }
}
