package dev.opsis.proofs.tape;

import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;

/**
 * The paper's evaluation contexts, over more values. An if-tree is a {@code mux} that cannot be
 * taken in secret, because its branches are not oblivious.
 *
 * <pre>{@code w ::= v | ~bool#r [b] | ~int#r [n] | mux [b] w w | (w, w) | C w | inl w | inr w}
 * </pre>
 */
final class WeakValues extends Contexts {
  @Override
  public boolean isValue(Term term) {
    if (term.isValue()) {
      return true;
    } else if (term instanceof Mux t) {
      return t.condition() instanceof BoxedBool
          && !(t.onTrue().isObliviousValue() && t.onFalse().isObliviousValue())
          && isValue(t.onFalse())
          && isValue(t.onTrue());
    } else if (term instanceof Unary t) {
      return t.op().isLeaky() && t.operand().isObliviousValue();
    } else if (term instanceof Pair t) {
      return isValue(t.right()) && isValue(t.left());
    }
    return term instanceof Ctor ctor
        ? isValue(ctor.argument())
        : term instanceof Inj inj && isValue(inj.payload());
  }
}
