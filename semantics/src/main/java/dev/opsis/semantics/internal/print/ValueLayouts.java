package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Lays out literals, tuples, injections and constructors. Lists get brackets. */
record ValueLayouts(Style style, Function<String, Optional<ListShape>> lists) {
  /** A negative number is in parentheses, unless it is a whole value or an item of one. */
  TermLayout integer(long n) {
    if (n >= 0) {
      return TermLayout.atom("" + n);
    }
    return style == Style.VALUE
        ? TermLayout.at(Precedence.BINDER).text("" + n)
        : TermLayout.atom("(" + n + ")");
  }

  static TermLayout psiPair(PsiPair t, boolean checked) {
    return TermLayout.known(
        separated("#(", List.of(t.view(), t.payload()), ")", true), new Psi(t.oadt()), checked);
  }

  static TermLayout injection(Inj t, boolean checked) {
    return TermLayout.known(
        TermLayout.prefix(t.side().pick("inl", "inr"), t.payload()), t.type(), checked);
  }

  static TermLayout injection(OInj t, boolean checked) {
    return TermLayout.known(
        TermLayout.prefix(t.side().pick("~inl", "~inr"), t.payload()), t.type(), checked);
  }

  TermLayout constructor(Ctor t) {
    Optional<ListShape> list =
        t.isValue() ? lists.apply(t.constructor().owner()) : Optional.empty();
    if (list.isPresent()) {
      return separated("[", list.get().elements(t), "]", true);
    }
    int count = t.constructor().fields().size();
    TermLayout.Piece name = new TermLayout.Verbatim(t.constructor().name());
    return count == 0
        ? new TermLayout(Precedence.ATOM, List.of(name))
        : new TermLayout(
            Precedence.APPLICATION, List.of(name, new TermLayout.Fields(t.argument(), count)));
  }

  static TermLayout tuple(Term tuple, boolean checked) {
    List<Term> items = new ArrayList<>();
    Term rest = tuple;
    while (rest.getClass() == tuple.getClass()) {
      List<Term> halves = Terms.subterms(rest);
      items.add(halves.get(0));
      rest = halves.get(1);
    }
    items.add(rest);
    return separated(tuple instanceof OPair ? "~(" : "(", items, ")", checked);
  }

  TermLayout boxed(String section, Term literal) {
    return switch (style) {
      case OBSERVED -> TermLayout.atom("[?]");
      case PLAIN ->
          TermLayout.atom(
              "["
                  + (literal instanceof BoolLit b
                      ? "" + b.value()
                      : "" + Primitives.number(literal))
                  + "]");
      case SOURCE, VALUE -> TermLayout.prefix(section, literal);
    };
  }

  TermLayout boxedInj(BoxedInj t, boolean checked) {
    return switch (style) {
      case OBSERVED -> TermLayout.atom("[? : ").inner(t.type(), true).text("]");
      case PLAIN ->
          TermLayout.atom(t.side().pick("[inl ", "[inr "))
              .term(t.payload(), Precedence.ATOM, true)
              .text("]");
      case SOURCE, VALUE -> injection(new OInj(t.side(), t.type(), t.payload()), checked);
    };
  }

  private static TermLayout separated(
      String open, List<Term> items, String close, boolean checked) {
    TermLayout out = TermLayout.atom(open);
    for (int i = 0; i < items.size(); i++) {
      out.text(i == 0 ? "" : ", ").inner(items.get(i), checked);
    }
    return out.text(close);
  }
}
