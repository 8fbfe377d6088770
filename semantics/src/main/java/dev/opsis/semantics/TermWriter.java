package dev.opsis.semantics;

import com.google.common.collect.Lists;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays out one term. It keeps its own stack, so a long list cannot overflow the thread's. */
final class TermWriter {
  enum Style {
    PLAIN,
    OBSERVED,
    SOURCE,
    VALUE
  }

  private final Style style;
  private final @Nullable Program program;
  private final Set<String> taken = new HashSet<>();

  TermWriter(Style style, @Nullable Program program) {
    this.style = style;
    this.program = program;
  }

  String write(Term term) {
    if (!term.isValue() || style != Style.VALUE) {
      reserveNames(term);
    }
    StringBuilder out = new StringBuilder();
    Deque<Layout.Piece> pending = new ArrayDeque<>();
    pending.push(new Layout.Hole(term, Precedence.BINDER, false));
    while (!pending.isEmpty()) {
      Layout.Piece piece = pending.pop();
      if (piece instanceof Layout.Text text) {
        out.append(text.text());
      } else if (piece instanceof Layout.Release release) {
        taken.remove(release.name());
      } else if (piece instanceof Layout.Hole hole) {
        Layout layout = layout(hole.term(), hole.checked() || style != Style.SOURCE);
        if (layout.precedence().compareTo(hole.minimum()) < 0) {
          out.append('(');
          pending.push(new Layout.Text(")"));
        }
        Lists.reverse(layout.pieces()).forEach(pending::push);
      }
    }
    return out.toString();
  }

  /** Binders must not capture a global or a free variable. */
  private void reserveNames(Term term) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Global global) {
        taken.add(global.name());
      } else if (next instanceof Free free) {
        taken.add(free.name());
      }
      pending.addAll(Terms.subterms(next));
    }
  }

  private Layout layout(Term term, boolean checked) {
    if (term instanceof At t) {
      return layout(t.term(), checked);
    } else if (term instanceof Free t) {
      return Layout.atom(t.name());
    } else if (term instanceof Bound t) {
      return Layout.atom("^" + t.index());
    } else if (term instanceof Global t) {
      return Layout.atom(t.name());
    } else if (term instanceof App t) {
      return Layout.at(Precedence.APPLICATION)
          .term(t.function(), Precedence.APPLICATION, false)
          .text(" ")
          .term(t.argument(), Precedence.ATOM, true);
    } else if (term instanceof Unary t) {
      return prefix(t.op().symbol(), t.operand());
    } else if (term instanceof Binary t) {
      return binary(t, checked);
    } else if (term instanceof Proj t) {
      return projection(t);
    } else if (term instanceof Arbitrary t) {
      return known(Layout.atom("~~"), t.type(), checked);
    } else if (term instanceof OInj t) {
      return known(prefix(t.side().pick("~inl", "~inr"), t.payload()), t.type(), checked);
    } else if (term instanceof Cast t) {
      return Layout.atom("(").inner(t.operand(), false).text(" :: ").inner(t.to(), true).text(")");
    }
    return type(term).or(() -> data(term, checked)).orElseGet(() -> control(term, checked));
  }

  private Optional<Layout> type(Term term) {
    Layout layout = null;
    if (term instanceof Base t) {
      layout = Layout.atom(t.symbol());
    } else if (term instanceof DataType t) {
      layout = Layout.atom(t.name());
    } else if (term instanceof Psi t) {
      layout = Layout.atom("#" + t.oadt());
    } else if (term instanceof OadtApp t) {
      layout = prefix(t.oadt(), t.view());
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
      Free x = name(t.codomain());
      layout =
          under(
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

  private Optional<Layout> data(Term term, boolean checked) {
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
      layout = known(Layout.atom("" + t.value()), Base.UINT, checked);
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
          known(
              Layout.atom("#(").inner(t.view(), true).text(", ").inner(t.payload(), true).text(")"),
              new Psi(t.oadt()),
              checked);
    } else if (term instanceof Inj t) {
      layout = known(prefix(t.side().pick("inl", "inr"), t.payload()), t.type(), checked);
    } else if (term instanceof Ctor t) {
      layout = constructor(t);
    }
    return Optional.ofNullable(layout);
  }

  private Layout control(Term term, boolean checked) {
    Layout out = Layout.at(Precedence.BINDER);
    if (term instanceof Lam t) {
      Free x = name(t.body());
      if (style == Style.SOURCE) {
        out.text("\\(" + x.name() + " : ").inner(t.domain(), true).text(") => ");
      } else {
        out.text("\\" + x.name() + " => ");
      }
      return under(out, t.body(), x, checked);
    } else if (term instanceof Let t && style == Style.SOURCE && Destructuring.of(t).isPresent()) {
      return destructuring(Destructuring.of(t).orElseThrow(), checked);
    } else if (term instanceof Let t) {
      Free x = name(t.body());
      return under(
          out.text("let " + x.name() + " = ").inner(t.value(), false).text(" in "),
          t.body(),
          x,
          checked);
    } else if (term instanceof If t) {
      return conditional("if ", t.condition(), t.onTrue(), t.onFalse(), checked);
    } else if (term instanceof Mux t) {
      return conditional("~if ", t.condition(), t.onTrue(), t.onFalse(), checked);
    } else if (term instanceof Case t) {
      return sumMatch("", t.scrutinee(), t.onLeft(), t.onRight(), checked);
    } else if (term instanceof OMatch t) {
      return sumMatch("~", t.scrutinee(), t.onLeft(), t.onRight(), checked);
    }
    Match match = (Match) term;
    out.text("match ").inner(match.scrutinee(), false).text(" with");
    for (Constructor constructor : match.constructors()) {
      arm(out, constructor, match.arms().get(constructor.index()), checked);
    }
    return out.text(" end");
  }

  private Layout destructuring(Destructuring d, boolean checked) {
    Free left = name(d.parts());
    Scope rest = ((Let) d.parts().open(left)).body();
    Free right = name(rest);
    Layout out = pairMatch(d.kind(), d.pair(), left.name() + ", " + right.name());
    return under(out, rest, right, checked).add(new Layout.Release(left.name())).text(" end");
  }

  private static Layout pairMatch(PairKind kind, Term pair, String binders) {
    return Layout.at(Precedence.BINDER)
        .text(kind == PairKind.OBLIVIOUS ? "~match " : "match ")
        .inner(pair, false)
        .text(" with " + kind.opener() + binders + ") => ");
  }

  /** Source binds each field by itself, where the core binds their tuple. */
  private void arm(Layout out, Constructor constructor, Scope arm, boolean checked) {
    int arity = constructor.fields().size();
    int binders = style == Style.SOURCE ? arity : Math.min(arity, 1);
    List<Term> fields = new ArrayList<>();
    List<Free> names = new ArrayList<>();
    out.text(" | " + constructor.name());
    for (int i = 0; i < binders; i++) {
      names.add(name(arm));
      fields.add(names.get(i));
      out.text(" " + names.get(i).name());
    }
    out.text(" => ").inner(arm.open(Terms.tuple(fields)), checked);
    names.forEach(x -> out.add(new Layout.Release(x.name())));
  }

  private Layout sumMatch(
      String hat, Term scrutinee, Scope onLeft, Scope onRight, boolean checked) {
    Layout out =
        Layout.at(Precedence.BINDER).text(hat + "match ").inner(scrutinee, false).text(" with");
    for (Side side : Side.values()) {
      Scope arm = side.pick(onLeft, onRight);
      Free x = name(arm);
      under(out.text(" | " + hat + side.pick("inl ", "inr ") + x.name() + " => "), arm, x, checked);
    }
    return out.text(" end");
  }

  private static Layout conditional(
      String keyword, Term condition, Term onTrue, Term onFalse, boolean checked) {
    return Layout.at(Precedence.BINDER)
        .text(keyword)
        .inner(condition, true)
        .text(" then ")
        .inner(onTrue, checked)
        .text(" else ")
        .inner(onFalse, checked);
  }

  private Layout projection(Proj t) {
    if (style != Style.SOURCE) {
      return prefix(t.side().pick("π1", "π2"), t.pair());
    }
    return pairMatch(t.kind(), t.pair(), t.side().pick("x, _", "_, x")).text("x end");
  }

  private static Layout binary(Binary t, boolean checked) {
    Precedence own = Precedence.of(t.op());
    boolean compares = own == Precedence.COMPARISON;
    String hat = t.type() instanceof Base base && base.isSecret() ? "~" : "";
    return Layout.at(own)
        .term(t.left(), compares ? own.tighter() : own, checked && !compares)
        .text(" " + hat + t.op().symbol() + " ")
        .term(t.right(), own.tighter(), true);
  }

  private Layout constructor(Ctor t) {
    Optional<ListShape> list =
        program == null || !t.isValue()
            ? Optional.empty()
            : ListShape.of(program.data(t.constructor().owner()));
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
              "[" + (literal instanceof IntLit n ? "" + n.value() : Printer.plain(literal)) + "]");
      case SOURCE, VALUE -> prefix(section, literal);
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
          known(prefix(t.side().pick("~inl", "~inr"), t.payload()), t.type(), checked);
    };
  }

  private static Layout separated(String open, List<Term> items, String close, boolean checked) {
    Layout out = Layout.atom(open);
    for (int i = 0; i < items.size(); i++) {
      out.text(i == 0 ? "" : ", ").inner(items.get(i), checked);
    }
    return out.text(close);
  }

  private static Layout prefix(String head, Term argument) {
    return Layout.at(Precedence.APPLICATION).text(head + " ").term(argument, Precedence.ATOM, true);
  }

  private static Layout former(Precedence own, Term left, String symbol, Term right) {
    return Layout.at(own).term(left, own.tighter(), true).text(symbol).term(right, own, true);
  }

  /** A form whose type cannot be inferred carries it, unless its place says it already. */
  private static Layout known(Layout layout, Term type, boolean checked) {
    return checked ? layout : layout.ascribed(type);
  }

  private static Layout under(Layout out, Scope scope, Free variable, boolean checked) {
    return out.inner(scope.open(variable), checked).add(new Layout.Release(variable.name()));
  }

  private Free name(Scope scope) {
    if (scope.isConstant()) {
      return Free.fresh("_");
    }
    String stem = scope.name().equals("_") ? "x" : scope.name();
    String name = stem;
    for (int suffix = 1; !taken.add(name); suffix++) {
      name = stem + suffix;
    }
    return Free.fresh(name);
  }
}
