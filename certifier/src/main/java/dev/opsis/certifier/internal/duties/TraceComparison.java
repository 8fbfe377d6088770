package dev.opsis.certifier.internal.duties;

import dev.opsis.semantics.Observer;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * {@link Observer#indistinguishable} for the steps of two runs. Successive steps share their large
 * values, so it remembers the pairs that it has found alike, and it counts the nodes that it
 * visits.
 */
final class TraceComparison {
  private final IdentityHashMap<Term, Term> alike = new IdentityHashMap<>();
  private long visited;

  long visited() {
    return visited;
  }

  boolean indistinguishable(Term a, Term b) {
    if (Terms.same(a, b)) {
      return true;
    }
    visited++;
    boolean isShared = a.isValue() && a.reach() == 0;
    if (isShared && Terms.same(alike.getOrDefault(a, a), b)) {
      return true;
    }
    boolean holds = parts(a, b);
    if (holds && isShared) {
      alike.put(a, b);
    }
    return holds;
  }

  private boolean parts(Term a, Term b) {
    if (a instanceof BoxedInj left && b instanceof BoxedInj right) {
      return indistinguishable(left.type(), right.type());
    }
    List<Term> left = Terms.subterms(a);
    List<Term> right = Terms.subterms(b);
    if (left.isEmpty() || left.size() != right.size()) {
      return Observer.indistinguishable(a, b);
    }
    boolean holds = Terms.outline(a).equals(Terms.outline(b));
    for (int i = 0; holds && i < left.size(); i++) {
      holds = indistinguishable(left.get(i), right.get(i));
    }
    return holds;
  }
}
