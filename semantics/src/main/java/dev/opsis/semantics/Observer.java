package dev.opsis.semantics;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an attacker who watches every step can see: everything but the contents of boxes. */
public final class Observer {
  private Observer() {}

  /** The relation e ≈ e': the terms differ at most in their secrets. */
  public static boolean indistinguishable(Term a, Term b) {
    if (Terms.same(a, b)) {
      return true;
    } else if (a.form() != b.form()) {
      return false;
    }
    Term secretType = secretType(a);
    if (secretType != null) {
      return secretType.equals(secretType(b));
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
    Term secretType = secretType(term);
    return secretType != null
        ? secrets.of(secretType)
        : term.map((subterm, depth) -> partner(subterm, secrets), 0);
  }

  /** The type of a box, which is all that an observer sees of it; null for any other term. */
  private static @Nullable Term secretType(Term term) {
    return switch (term.form()) {
      case BOXED_BOOL -> Base.OBOOL;
      case BOXED_INT -> Base.OINT;
      case BOXED_LONG -> Base.OLONG;
      case BOXED_INJ -> ((BoxedInj) term).type();
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          OADT_APP,
          BOUND,
          FREE,
          GLOBAL,
          UNIT,
          BOOL_LIT,
          INT_LIT,
          LONG_LIT,
          UINT_LIT,
          LAM,
          APP,
          LET,
          IF,
          MUX,
          PAIR,
          OPAIR,
          PSI_PAIR,
          PROJ,
          CTOR,
          MATCH,
          INJ,
          CASE,
          OINJ,
          OMATCH,
          UNARY,
          BINARY,
          ARBITRARY,
          CAST,
          AT ->
          null;
    };
  }
}
