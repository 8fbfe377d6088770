package dev.opsis.semantics.internal.print;

import com.google.common.collect.Lists;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;

/** Writes one term. It keeps its own stack, so a long list cannot overflow the thread's. */
public final class TermWriter {
  private final Style style;
  private final Binders names = new Binders();
  private final TypeLayouts types = new TypeLayouts(names);
  private final ValueLayouts values;
  private final ControlLayouts control;

  /** A writer that shows lists as constructors. */
  public TermWriter(Style style) {
    this(style, dataType -> Optional.empty());
  }

  /** A writer that uses brackets for each data type whose name has a shape in {@code lists}. */
  public TermWriter(Style style, Function<String, Optional<ListShape>> lists) {
    this.style = style;
    this.values = new ValueLayouts(style, lists);
    this.control = new ControlLayouts(style, names);
  }

  public String write(Term term) {
    if (!term.isValue() || style != Style.VALUE) {
      names.reserve(term);
    }
    StringBuilder out = new StringBuilder();
    Deque<Layout.Piece> pending = new ArrayDeque<>();
    pending.push(new Layout.Subterm(term, Precedence.BINDER, false));
    while (!pending.isEmpty()) {
      Layout.Piece piece = pending.pop();
      if (piece instanceof Layout.Verbatim text) {
        out.append(text.text());
      } else if (piece instanceof Layout.Release release) {
        names.release(release.name());
      } else if (piece instanceof Layout.Subterm hole) {
        Layout layout = layout(hole.term(), hole.checked() || style != Style.SOURCE);
        if (layout.precedence().compareTo(hole.minimum()) < 0) {
          out.append('(');
          pending.push(new Layout.Verbatim(")"));
        }
        Lists.reverse(layout.pieces()).forEach(pending::push);
      }
    }
    return out.toString();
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
      return Layout.prefix(t.op().symbol(), t.operand());
    } else if (term instanceof Binary t) {
      return binary(t, checked);
    } else if (term instanceof Proj t) {
      return control.projection(t);
    } else if (term instanceof Arbitrary t) {
      return Layout.known(Layout.atom("~~"), t.type(), checked);
    } else if (term instanceof OInj t) {
      return Layout.known(
          Layout.prefix(t.side().pick("~inl", "~inr"), t.payload()), t.type(), checked);
    } else if (term instanceof Cast t) {
      return Layout.atom("(").inner(t.operand(), false).text(" :: ").inner(t.to(), true).text(")");
    }
    return types
        .of(term)
        .or(() -> values.of(term, checked))
        .orElseGet(() -> control.of(term, checked));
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
}
