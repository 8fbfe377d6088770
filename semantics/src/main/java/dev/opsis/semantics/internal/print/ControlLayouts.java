package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out the forms that bind or branch. */
record ControlLayouts(Style style, Binders names) {
  TermLayout lambda(Lam t, boolean checked) {
    TermLayout out = TermLayout.at(Precedence.BINDER);
    Free x = names.bind(t.body());
    if (style == Style.SOURCE) {
      out.text("\\(" + x.name() + " : ").inner(t.domain(), true).text(") => ");
    } else {
      out.text("\\" + x.name() + " => ");
    }
    return TermLayout.under(out, t.body(), x, checked);
  }

  TermLayout let(Let t, boolean checked) {
    Optional<Destructuring> pattern =
        style == Style.SOURCE ? Destructuring.of(t) : Optional.empty();
    if (pattern.isPresent()) {
      return destructuring(pattern.get(), checked);
    }
    Free x = names.bind(t.body());
    TermLayout head =
        TermLayout.at(Precedence.BINDER)
            .text("let " + x.name() + " = ")
            .inner(t.value(), false)
            .text(" in ");
    return TermLayout.under(head, t.body(), x, checked);
  }

  TermLayout match(Match t, boolean checked) {
    TermLayout out =
        TermLayout.at(Precedence.BINDER).text("match ").inner(t.scrutinee(), false).text(" with");
    for (Constructor constructor : t.constructors()) {
      arm(out, constructor, t.arms().get(constructor.index()), checked);
    }
    return out.text(" end");
  }

  TermLayout match(Case t, boolean checked) {
    return sumMatch("", t.scrutinee(), t.onLeft(), t.onRight(), checked);
  }

  TermLayout match(OMatch t, boolean checked) {
    return sumMatch("~", t.scrutinee(), t.onLeft(), t.onRight(), checked);
  }

  TermLayout projection(Proj t) {
    if (style != Style.SOURCE) {
      return TermLayout.prefix(t.side().pick("π1", "π2"), t.pair());
    }
    return pairMatch(t.kind(), t.pair(), t.side().pick("x, _", "_, x")).text("x end");
  }

  private TermLayout destructuring(Destructuring d, boolean checked) {
    Free left = names.bind(d.parts());
    Scope rest = ((Let) d.parts().open(left)).body();
    Free right = names.bind(rest);
    TermLayout out = pairMatch(d.kind(), d.pair(), left.name() + ", " + right.name());
    return TermLayout.under(out, rest, right, checked)
        .add(new TermLayout.Release(left.name()))
        .text(" end");
  }

  private static TermLayout pairMatch(PairKind kind, Term pair, String binders) {
    return TermLayout.at(Precedence.BINDER)
        .text(kind == PairKind.OBLIVIOUS ? "~match " : "match ")
        .inner(pair, false)
        .text(" with " + kind.opener() + binders + ") => ");
  }

  /** An arm in source has a variable for each field; a core arm has one for the tuple of fields. */
  private void arm(TermLayout out, Constructor constructor, Scope arm, boolean checked) {
    int arity = constructor.fields().size();
    int binders = style == Style.SOURCE ? arity : Math.min(arity, 1);
    List<Term> fields = new ArrayList<>();
    List<Free> bound = new ArrayList<>();
    out.text(" | " + constructor.name());
    for (int i = 0; i < binders; i++) {
      bound.add(names.bind(arm));
      fields.add(bound.get(i));
      out.text(" " + bound.get(i).name());
    }
    out.text(" => ").inner(arm.open(Terms.tuple(fields)), checked);
    bound.forEach(x -> out.add(new TermLayout.Release(x.name())));
  }

  private TermLayout sumMatch(
      String hat, Term scrutinee, Scope onLeft, Scope onRight, boolean checked) {
    TermLayout out =
        TermLayout.at(Precedence.BINDER).text(hat + "match ").inner(scrutinee, false).text(" with");
    for (Side side : Side.values()) {
      Scope arm = side.pick(onLeft, onRight);
      Free x = names.bind(arm);
      TermLayout.under(
          out.text(" | " + hat + side.pick("inl ", "inr ") + x.name() + " => "), arm, x, checked);
    }
    return out.text(" end");
  }

  static TermLayout conditional(If t, boolean checked) {
    return conditional("if ", t.condition(), t.onTrue(), t.onFalse(), checked);
  }

  static TermLayout conditional(Mux t, boolean checked) {
    return conditional("~if ", t.condition(), t.onTrue(), t.onFalse(), checked);
  }

  private static TermLayout conditional(
      String keyword, Term condition, Term onTrue, Term onFalse, boolean checked) {
    return TermLayout.at(Precedence.BINDER)
        .text(keyword)
        .inner(condition, true)
        .text(" then ")
        .inner(onTrue, checked)
        .text(" else ")
        .inner(onFalse, checked);
  }
}
