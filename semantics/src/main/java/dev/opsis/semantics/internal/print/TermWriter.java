package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.support.Precedence;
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
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;

/** Writes one term. It keeps its own stack, so a long list cannot overflow the thread's. */
public final class TermWriter {
  private static final TermLayout.Piece CLOSE = new TermLayout.Verbatim(")");

  private final StringBuilder out = new StringBuilder();
  private final Deque<TermLayout.Piece> pending = new ArrayDeque<>();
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
    out.setLength(0);
    start(term, Precedence.BINDER, false);
    while (!pending.isEmpty()) {
      TermLayout.Piece piece = pending.pop();
      if (piece instanceof TermLayout.Verbatim text) {
        out.append(text.text());
      } else if (piece instanceof TermLayout.Release release) {
        names.release(release.name());
      } else if (piece instanceof TermLayout.Subterm hole) {
        start(hole.term(), hole.minimum(), hole.checked());
      } else if (piece instanceof TermLayout.Fields fields) {
        startField(fields.tuple(), fields.count());
      }
    }
    return out.toString();
  }

  private void start(Term term, Precedence minimum, boolean checked) {
    TermLayout layout = layout(term, checked || style != Style.SOURCE);
    if (layout.precedence().compareTo(minimum) < 0) {
      out.append('(');
      pending.push(CLOSE);
    }
    for (int i = layout.pieces().size() - 1; i >= 0; i--) {
      pending.push(layout.pieces().get(i));
    }
  }

  private void startField(Term tuple, int count) {
    Term field = tuple;
    if (count > 1) {
      boolean shown = tuple instanceof Pair;
      field = shown ? ((Pair) tuple).left() : Terms.first(PairKind.PUBLIC, tuple);
      Term rest = shown ? ((Pair) tuple).right() : Terms.second(PairKind.PUBLIC, tuple);
      pending.push(new TermLayout.Fields(rest, count - 1));
    }
    out.append(' ');
    if (field instanceof IntLit number && number.value() >= 0) {
      out.append(number.value());
    } else {
      start(field, Precedence.ATOM, true);
    }
  }

  private TermLayout layout(Term term, boolean checked) {
    return switch (term.form()) {
      case BASE -> TermLayout.atom(((Base) term).symbol());
      case DATA_TYPE -> TermLayout.atom(((DataType) term).name());
      case PSI -> TermLayout.atom("#" + ((Psi) term).oadt());
      case OADT_APP -> TermLayout.prefix(((OadtApp) term).oadt(), ((OadtApp) term).view());
      case PI -> types.function((Pi) term);
      case SUM -> TypeLayouts.former(Precedence.SUM, " + ", term);
      case PRODUCT -> TypeLayouts.former(Precedence.PRODUCT, " * ", term);
      case OSUM -> TypeLayouts.former(Precedence.OSUM, " ~+ ", term);
      case OPRODUCT -> TypeLayouts.former(Precedence.OPRODUCT, " ~* ", term);
      case BOUND -> TermLayout.atom("^" + ((Bound) term).index());
      case FREE -> TermLayout.atom(((Free) term).name());
      case GLOBAL -> TermLayout.atom(((Global) term).name());
      case UNIT -> TermLayout.atom("()");
      case BOOL_LIT -> TermLayout.atom("" + ((BoolLit) term).value());
      case INT_LIT -> values.integer(((IntLit) term).value());
      case LONG_LIT ->
          TermLayout.known(values.integer(((LongLit) term).value()), Base.LONG, checked);
      case UINT_LIT ->
          TermLayout.known(TermLayout.atom("" + ((UIntLit) term).value()), Base.UINT, checked);
      case BOXED_BOOL -> values.boxed("~bool#s", new BoolLit(((BoxedBool) term).value()));
      case BOXED_INT -> values.boxed("~int#s", new IntLit(((BoxedInt) term).value()));
      case BOXED_LONG -> values.boxed("~long#s", new LongLit(((BoxedLong) term).value()));
      case BOXED_INJ -> values.boxedInj((BoxedInj) term, checked);
      case PAIR, OPAIR -> ValueLayouts.tuple(term, checked);
      case PSI_PAIR -> ValueLayouts.psiPair((PsiPair) term, checked);
      case CTOR -> values.constructor((Ctor) term);
      case INJ -> ValueLayouts.injection((Inj) term, checked);
      case OINJ -> ValueLayouts.injection((OInj) term, checked);
      case LAM -> control.lambda((Lam) term, checked);
      case LET -> control.let((Let) term, checked);
      case IF -> ControlLayouts.conditional((If) term, checked);
      case MUX -> ControlLayouts.conditional((Mux) term, checked);
      case PROJ -> control.projection((Proj) term);
      case MATCH -> control.match((Match) term, checked);
      case CASE -> control.match((Case) term, checked);
      case OMATCH -> control.match((OMatch) term, checked);
      case APP -> application((App) term);
      case UNARY -> TermLayout.prefix(((Unary) term).op().symbol(), ((Unary) term).operand());
      case BINARY -> binary((Binary) term, checked);
      case ARBITRARY -> TermLayout.known(TermLayout.atom("~~"), ((Arbitrary) term).type(), checked);
      case CAST -> cast((Cast) term);
      case AT -> layout(((At) term).term(), checked);
    };
  }

  private static TermLayout application(App t) {
    return TermLayout.at(Precedence.APPLICATION)
        .term(t.function(), Precedence.APPLICATION, false)
        .text(" ")
        .term(t.argument(), Precedence.ATOM, true);
  }

  private static TermLayout cast(Cast t) {
    return TermLayout.atom("(")
        .inner(t.operand(), false)
        .text(" :: ")
        .inner(t.to(), true)
        .text(")");
  }

  private static TermLayout binary(Binary t, boolean checked) {
    Precedence own = Precedence.of(t.op());
    boolean compares = own == Precedence.COMPARISON;
    String hat = t.type() instanceof Base base && base.isSecret() ? "~" : "";
    return TermLayout.at(own)
        .term(t.left(), compares ? own.tighter() : own, checked && !compares)
        .text(" " + hat + t.op().symbol() + " ")
        .term(t.right(), own.tighter(), true);
  }
}
