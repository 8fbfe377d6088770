package dev.opsis.typing.internal.problem;

import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;

/** Terms as they appear in a message. */
final class Show {
  private static final int LONGEST = 400;

  private Show() {}

  static String term(Term term) {
    String text = Printer.plain(Terms.rewrite(term, Show::chosenBranch));
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + " ...";
  }

  /**
   * Removes an {@code if true} or {@code if false}, which a motive leaves in a type and the user
   * never wrote.
   */
  private static Term chosenBranch(Term term) {
    if (term instanceof If t && t.condition() instanceof BoolLit b) {
      return b.value() ? t.onTrue() : t.onFalse();
    }
    return term;
  }
}
