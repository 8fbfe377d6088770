package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;

/** Lays out types. */
record TypeLayouts(Binders names) {
  TermLayout function(Pi t) {
    if (t.codomain().isConstant()) {
      return former(Precedence.BINDER, t.domain(), " -> ", t.codomain().body());
    }
    Free x = names.bind(t.codomain());
    TermLayout head =
        TermLayout.at(Precedence.BINDER)
            .text("(" + x.name() + " : ")
            .inner(t.domain(), true)
            .text(") -> ");
    return TermLayout.under(head, t.codomain(), x, true);
  }

  /** A sum or a product, with {@code symbol} between its two sides. */
  static TermLayout former(Precedence own, String symbol, Term type) {
    List<Term> sides = Terms.subterms(type);
    return former(own, sides.get(0), symbol, sides.get(1));
  }

  private static TermLayout former(Precedence own, Term left, String symbol, Term right) {
    return TermLayout.at(own).term(left, own.tighter(), true).text(symbol).term(right, own, true);
  }
}
