package dev.opsis.lifting.emit;

import com.google.common.collect.Lists;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.Precedence;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.derive.SourceLayout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Lays out a simply typed or a lifted term as indented source, with its patterns restored. A term
 * is <em>checked</em> where its type is known, and there it needs no annotation.
 */
public final class Listing {
  private static final int WIDTH = 72;

  private Listing() {}

  /** The term as the body of a definition. */
  public static String of(Term term) {
    return write(term, true);
  }

  private static String write(Term term, boolean checked) {
    return switch (term.form()) {
      case LAM -> lambda((Lam) term, checked);
      case LET -> let((Let) term, checked);
      case APP -> application((App) term);
      case IF ->
          conditional(
              "if", ((If) term).condition(), ((If) term).onTrue(), ((If) term).onFalse(), checked);
      case MUX ->
          conditional(
              "~if",
              ((Mux) term).condition(),
              ((Mux) term).onTrue(),
              ((Mux) term).onFalse(),
              checked);
      case MATCH -> match((Match) term, checked);
      case CASE -> sumCase((Case) term, checked);
      case PROJ -> projection((Proj) term);
      case PAIR -> tuple((Pair) term, checked);
      case CTOR -> constructor((Ctor) term);
      case INJ -> injection((Inj) term, checked);
      case UNARY ->
          SourceLayout.apply(((Unary) term).op().symbol(), write(((Unary) term).operand(), true));
      case BINARY -> operation((Binary) term);
      case LONG_LIT ->
          checked && ((LongLit) term).value() >= 0
              ? Long.toString(((LongLit) term).value())
              : Printer.source(term);
      case UINT_LIT -> checked ? Long.toString(((UIntLit) term).value()) : Printer.source(term);
      // These have no layout of their own: they are atoms, or occur only inside a witness.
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
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          OPAIR,
          PSI_PAIR,
          OINJ,
          OMATCH,
          ARBITRARY,
          CAST,
          AT ->
          Printer.source(term);
    };
  }

  private static String match(Match t, boolean checked) {
    List<String> arms = t.constructors().stream().map(c -> arm(c, t, checked)).toList();
    return SourceLayout.match("match", write(t.scrutinee(), false), arms);
  }

  private static String sumCase(Case t, boolean checked) {
    List<String> arms =
        List.of(arm("inl ", t.onLeft(), checked), arm("inr ", t.onRight(), checked));
    return SourceLayout.match("match", write(t.scrutinee(), false), arms);
  }

  private static String projection(Proj t) {
    String pattern = t.side().pick("(x, _)", "(_, x)");
    return "match " + write(t.pair(), false) + " with " + pattern + " => x end";
  }

  private static String tuple(Pair t, boolean checked) {
    List<String> items = new ArrayList<>(List.of(write(t.left(), checked)));
    Term rest = t.right();
    for (; rest instanceof Pair pair; rest = pair.right()) {
      items.add(write(pair.left(), checked));
    }
    items.add(write(rest, checked));
    return SourceLayout.tuple("(", items);
  }

  private static String injection(Inj t, boolean checked) {
    String injection = SourceLayout.apply(t.side().pick("inl", "inr"), write(t.payload(), true));
    return checked ? injection : "(" + injection + " : " + Printer.source(t.type()) + ")";
  }

  private static String operation(Binary t) {
    String hat = t.type() instanceof Base base && base.isSecret() ? " ~" : " ";
    Precedence own = Precedence.of(t.op());
    return operand(t.left(), own == Precedence.COMPARISON ? own.tighter() : own, false)
        + (hat + t.op().symbol() + " ")
        + operand(t.right(), own.tighter(), true);
  }

  private static String lambda(Lam lam, boolean checked) {
    List<String> parameters = new ArrayList<>();
    Term body = lam;
    while (body instanceof Lam next) {
      Binder binder = Binder.of(next.body());
      String typed = "(" + binder.pattern() + " : " + Printer.source(next.domain()) + ")";
      parameters.add(checked ? binder.pattern() : typed);
      body = binder.body();
    }
    return SourceLayout.lambda(String.join(" ", parameters), write(body, checked));
  }

  private static String let(Let let, boolean checked) {
    Binder binder = Binder.of(let.body());
    String value = write(let.value(), false);
    String body = write(binder.body(), checked);
    if (binder.isTuple()) {
      return "match "
          + value
          + " with "
          + binder.pattern()
          + " =>"
          + SourceLayout.block(body)
          + "\nend";
    }
    String bound = SourceLayout.block(value);
    return "let "
        + binder.pattern()
        + " ="
        + bound
        + (bound.contains("\n") ? "\n" : " ")
        + "in\n"
        + body;
  }

  /** Arguments stay on the line while they fit, and then each takes a line. */
  private static String application(App app) {
    Deque<String> arguments = new ArrayDeque<>();
    Term head = app;
    while (head instanceof App next) {
      arguments.push(SourceLayout.atom(write(next.argument(), true)));
      head = next.function();
    }
    String function = write(head, false);
    StringBuilder out =
        new StringBuilder(head instanceof Global ? function : SourceLayout.atom(function));
    boolean fits = String.join(" ", arguments).length() + out.length() <= WIDTH;
    boolean broken = false;
    for (String argument : arguments) {
      broken |= argument.contains("\n") || (!fits && argument.startsWith("(\\"));
      out.append(broken ? "\n  " + argument.replace("\n", "\n  ") : " " + argument);
    }
    return out.toString();
  }

  private static String conditional(
      String keyword, Term condition, Term onTrue, Term onFalse, boolean checked) {
    String first =
        keyword
            + " "
            + write(condition, true)
            + " then"
            + SourceLayout.block(write(onTrue, checked));
    String second = "else" + SourceLayout.block(write(onFalse, checked));
    String line = first + " " + second;
    return line.length() <= WIDTH && !line.contains("\n") ? line : first + "\n" + second;
  }

  /** Source gives a constructor its fields one by one, where the core may compute their tuple. */
  private static String constructor(Ctor ctor) {
    int arity = ctor.constructor().fields().size();
    if (arity == 0 && !(ctor.argument() instanceof Unit)) {
      return SourceLayout.apply(
          "%" + ctor.constructor().name(),
          ctor.constructor().owner(),
          write(ctor.argument(), true));
    }
    List<String> fields = Terms.fields(ctor).stream().map(field -> write(field, true)).toList();
    return SourceLayout.apply(ctor.constructor().name(), fields);
  }

  private static String arm(Constructor constructor, Match match, boolean checked) {
    Scope scope = match.arms().get(constructor.index());
    Binder binder = Binder.of(scope);
    Optional<List<String>> flat = binder.fields(constructor.fields().size());
    if (flat.isPresent()) {
      return SourceLayout.arm(
          SourceLayout.apply(constructor.name(), flat.get()), write(binder.body(), checked));
    }
    List<Term> fields = new ArrayList<>();
    for (int i = 1; i <= constructor.fields().size(); i++) {
      fields.add(Binder.variable("field" + i, scope.body()));
    }
    String head = SourceLayout.apply(constructor.name(), Lists.transform(fields, Printer::plain));
    return SourceLayout.arm(head, write(new Let(Terms.tuple(fields), scope), checked));
  }

  private static String arm(String injection, Scope scope, boolean checked) {
    Binder binder = Binder.of(scope);
    return SourceLayout.arm(injection + binder.pattern(), write(binder.body(), checked));
  }

  private static String operand(Term term, Precedence least, boolean checked) {
    String text = write(term, checked);
    boolean tight = term instanceof App || term instanceof Unary || term instanceof Ctor;
    return tight
            || (term instanceof Binary inner && Precedence.of(inner.op()).compareTo(least) >= 0)
        ? text
        : SourceLayout.atom(text);
  }
}
