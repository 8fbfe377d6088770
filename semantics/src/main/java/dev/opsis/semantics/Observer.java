package dev.opsis.semantics;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;

/** What an attacker who watches every step can see: everything but the contents of boxes. */
public final class Observer {
  private Observer() {}

  /** The relation e ≈ e': the terms differ at most in their secrets. */
  public static boolean indistinguishable(Term a, Term b) {
    if (Terms.same(a, b)) {
      return true;
    } else if (a instanceof BoxedInj left && b instanceof BoxedInj right) {
      return left.type().equals(right.type());
    } else if (a.getClass() != b.getClass()) {
      return false;
    } else if (a instanceof BoxedBool || a instanceof BoxedInt) {
      return true;
    }
    List<Term> left = Terms.subterms(a);
    List<Term> right = Terms.subterms(b);
    if (!Terms.outline(a).equals(Terms.outline(b))) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!indistinguishable(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A term indistinguishable from {@code term}, whose secrets come from {@code secrets}. */
  public static Term partner(Term term, Padding secrets) {
    if (term instanceof BoxedBool) {
      return secrets.of(Base.OBOOL);
    } else if (term instanceof BoxedInt) {
      return secrets.of(Base.OINT);
    } else if (term instanceof BoxedInj sum) {
      return secrets.of(sum.type());
    }
    return term.map((subterm, depth) -> partner(subterm, secrets), 0);
  }
}
