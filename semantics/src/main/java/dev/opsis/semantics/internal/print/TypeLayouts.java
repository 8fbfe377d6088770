package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import java.util.Optional;

/** Lays out types. */
record TypeLayouts(Binders names) {
  Optional<Layout> of(Term term) {
    Layout layout = null;
    if (term instanceof Base t) {
      layout = Layout.atom(t.symbol());
    } else if (term instanceof DataType t) {
      layout = Layout.atom(t.name());
    } else if (term instanceof Psi t) {
      layout = Layout.atom("#" + t.oadt());
    } else if (term instanceof OadtApp t) {
      layout = Layout.prefix(t.oadt(), t.view());
    } else if (term instanceof Sum t) {
      layout = former(Precedence.SUM, t.left(), " + ", t.right());
    } else if (term instanceof Product t) {
      layout = former(Precedence.PRODUCT, t.left(), " * ", t.right());
    } else if (term instanceof OSum t) {
      layout = former(Precedence.OSUM, t.left(), " ~+ ", t.right());
    } else if (term instanceof OProduct t) {
      layout = former(Precedence.OPRODUCT, t.left(), " ~* ", t.right());
    } else if (term instanceof Pi t && t.codomain().isConstant()) {
      layout = former(Precedence.BINDER, t.domain(), " -> ", t.codomain().body());
    } else if (term instanceof Pi t) {
      Free x = names.bind(t.codomain());
      layout =
          Layout.under(
              Layout.at(Precedence.BINDER)
                  .text("(" + x.name() + " : ")
                  .inner(t.domain(), true)
                  .text(") -> "),
              t.codomain(),
              x,
              true);
    }
    return Optional.ofNullable(layout);
  }

  private static Layout former(Precedence own, Term left, String symbol, Term right) {
    return Layout.at(own).term(left, own.tighter(), true).text(symbol).term(right, own, true);
  }
}
