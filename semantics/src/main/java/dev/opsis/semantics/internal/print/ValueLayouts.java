package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Lays out literals, tuples, injections and constructors. Lists get brackets. */
record ValueLayouts(Style style, Function<String, Optional<ListShape>> lists) {
  Optional<Layout> of(Term term, boolean checked) {
    Layout layout = null;
    if (term instanceof Unit) {
      layout = Layout.atom("()");
    } else if (term instanceof BoolLit t) {
      layout = Layout.atom(Boolean.toString(t.value()));
    } else if (term instanceof IntLit t) {
      // Source always needs the parentheses; elsewhere a number on its own does not.
      Precedence signed = style == Style.VALUE ? Precedence.BINDER : Precedence.ATOM;
      layout =
          t.value() >= 0
              ? Layout.atom("" + t.value())
              : Layout.at(signed)
                  .text(style == Style.VALUE ? "" + t.value() : "(" + t.value() + ")");
    } else if (term instanceof UIntLit t) {
      layout = Layout.known(Layout.atom("" + t.value()), Base.UINT, checked);
    } else if (term instanceof BoxedBool t) {
      layout = boxed("~bool#s", new BoolLit(t.value()));
    } else if (term instanceof BoxedInt t) {
      layout = boxed("~int#s", new IntLit(t.value()));
    } else if (term instanceof BoxedInj t) {
      layout = boxedInj(t, checked);
    } else if (term instanceof Pair || term instanceof OPair) {
      layout = tuple(term, checked);
    } else if (term instanceof PsiPair t) {
      layout =
          Layout.known(
              Layout.atom("#(").inner(t.view(), true).text(", ").inner(t.payload(), true).text(")"),
              new Psi(t.oadt()),
              checked);
    } else if (term instanceof Inj t) {
      layout =
          Layout.known(Layout.prefix(t.side().pick("inl", "inr"), t.payload()), t.type(), checked);
    } else if (term instanceof Ctor t) {
      layout = constructor(t);
    }
    return Optional.ofNullable(layout);
  }

  private Layout constructor(Ctor t) {
    Optional<ListShape> list =
        t.isValue() ? lists.apply(t.constructor().owner()) : Optional.empty();
    if (list.isPresent()) {
      return separated("[", list.get().elements(t), "]", true);
    }
    List<Term> fields = Terms.fields(t);
    Layout out =
        Layout.at(fields.isEmpty() ? Precedence.ATOM : Precedence.APPLICATION)
            .text(t.constructor().name());
    fields.forEach(field -> out.text(" ").term(field, Precedence.ATOM, true));
    return out;
  }

  private static Layout tuple(Term tuple, boolean checked) {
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

  private Layout boxed(String section, Term literal) {
    return switch (style) {
      case OBSERVED -> Layout.atom("[?]");
      case PLAIN ->
          Layout.atom(
              "["
                  + (literal instanceof IntLit n
                      ? "" + n.value()
                      : "" + ((BoolLit) literal).value())
                  + "]");
      case SOURCE, VALUE -> Layout.prefix(section, literal);
    };
  }

  private Layout boxedInj(BoxedInj t, boolean checked) {
    return switch (style) {
      case OBSERVED -> Layout.atom("[? : ").inner(t.type(), true).text("]");
      case PLAIN ->
          Layout.atom(t.side().pick("[inl ", "[inr "))
              .term(t.payload(), Precedence.ATOM, true)
              .text("]");
      case SOURCE, VALUE ->
          Layout.known(
              Layout.prefix(t.side().pick("~inl", "~inr"), t.payload()), t.type(), checked);
    };
  }

  private static Layout separated(String open, List<Term> items, String close, boolean checked) {
    Layout out = Layout.atom(open);
    for (int i = 0; i < items.size(); i++) {
      out.text(i == 0 ? "" : ", ").inner(items.get(i), checked);
    }
    return out.text(close);
  }
}
