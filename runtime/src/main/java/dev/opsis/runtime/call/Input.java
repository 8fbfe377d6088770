package dev.opsis.runtime.call;

import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Packed;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import java.util.function.Function;

/**
 * All that is public about an argument. Every party has the same, and builds its circuit from it.
 */
sealed interface Input {
  record Known(Term term, Value value) implements Input {}

  record Both(Input left, Input right) implements Input {}

  record Either(Side side, Sum type, Input payload) implements Input {}

  record Viewed(String oadt, Known view, Secret payload) implements Input {}

  /**
   * An oblivious value.
   *
   * @param number its place among the secrets of the call
   * @param argument the argument that it is part of
   */
  record Secret(int number, int argument, int owner, Term type, Format format) implements Input {}

  /** The argument for staging, given a value for each secret. */
  default Value toValue(Function<Secret, Value> secrets) {
    if (this instanceof Both t) {
      return new Tuple(t.left().toValue(secrets), t.right().toValue(secrets));
    } else if (this instanceof Either t) {
      return new Constructed(t.side().pick(0, 1), t.payload().toValue(secrets));
    } else if (this instanceof Viewed t) {
      return new Packed(t.view().value(), secrets.apply(t.payload()));
    }
    return this instanceof Known t ? t.value() : secrets.apply((Secret) this);
  }

  /** The argument for the interpreter, given a term for each secret. */
  default Term toTerm(Function<Secret, Term> secrets) {
    if (this instanceof Both t) {
      return new Pair(t.left().toTerm(secrets), t.right().toTerm(secrets));
    } else if (this instanceof Either t) {
      return new Inj(t.side(), t.type(), t.payload().toTerm(secrets));
    } else if (this instanceof Viewed t) {
      return new PsiPair(t.oadt(), t.view().term(), secrets.apply(t.payload()));
    }
    return this instanceof Known t ? t.term() : secrets.apply((Secret) this);
  }
}
