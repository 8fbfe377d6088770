package dev.opsis.certifier.internal.translation;

import static java.util.Objects.requireNonNull;

import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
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
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Translates one term. A recursive function becomes a call of its routines, and any other is
 * inlined. Arguments wait on a stack, so that {@code if k = 0 then \_ => a else \v => b} needs no
 * function in the logic.
 */
public final class Translation {
  private final Routines routines;
  private final Formulas formulas;
  private final Sorts sorts;
  private final BuiltIns builtIns;
  private final Map<Free, Denotation> variables;
  private Effects effects;

  /** An argument, with the padding for the call that takes it; null for a fresh variable. */
  record Argument(Denotation value, @Nullable Formula padding, @Nullable Argument next) {}

  /** The binders around a term, and the source of padding of the call that it runs in. */
  private record Frame(List<Denotation> environment, @Nullable Formula padding) {
    Frame with(Denotation value) {
      List<Denotation> inner = new ArrayList<>(environment.size() + 1);
      inner.add(value);
      inner.addAll(environment);
      return new Frame(inner, padding);
    }
  }

  /** What a term gives, whether its run ends with every cast true, and what a reveal sees of it. */
  public record Translated(Denotation value, Formula ends, Formula trace) {}

  private Translation(Routines routines, Map<Free, Denotation> variables) {
    this.routines = routines;
    this.formulas = routines.formulas();
    this.sorts = routines.sorts();
    this.builtIns = new BuiltIns(formulas, sorts);
    this.variables = variables;
    this.effects = new Effects(formulas);
  }

  /**
   * A term of a law. Each call in it, and each {@code ~~}, has a variable of its own for padding.
   */
  public static Translated of(Routines routines, Term term, Map<Free, Denotation> variables) {
    return new Translation(routines, variables).run(Routines.unshared(term), null, null);
  }

  /** The body of a routine, on its parameters. */
  static Translated body(
      Routines routines, Term body, List<Denotation> arguments, Formula padding) {
    Argument stack = null;
    for (int i = arguments.size() - 1; i >= 0; i--) {
      stack = new Argument(arguments.get(i), routines.split(padding, "argument" + i), stack);
    }
    return new Translation(routines, Map.of()).run(body, padding, stack);
  }

  private Translated run(Term term, @Nullable Formula padding, @Nullable Argument stack) {
    Denotation value = eval(term, new Frame(List.of(), padding), stack);
    return new Translated(value, effects.ends(), effects.trace());
  }

  private Denotation eval(Term term, Frame frame) {
    return eval(term, frame, null);
  }

  private Denotation eval(Term term, Frame frame, @Nullable Argument stack) {
    return switch (term.form()) {
      case BOUND -> apply(frame.environment().get(((Bound) term).index()), stack);
      case FREE -> apply(requireNonNull(variables.get((Free) term)), stack);
      case GLOBAL -> enter(new CallGraph.Fn(((Global) term).name()), padding(frame, term), stack);
      case LAM ->
          stack == null
              ? new Denotation.Closure(((Lam) term).body(), frame.environment())
              : eval(((Lam) term).body().body(), frame.with(stack.value()), stack.next());
      case APP ->
          eval(
              ((App) term).function(),
              frame,
              new Argument(eval(((App) term).argument(), frame), padding(frame, term), stack));
      case LET ->
          eval(((Let) term).body().body(), frame.with(eval(((Let) term).value(), frame)), stack);
      case IF -> conditional((If) term, frame, stack);
      case MATCH ->
          cases(scalar(((Match) term).scrutinee(), frame), ((Match) term).arms(), 0, frame, stack);
      case CASE ->
          cases(
              scalar(((Case) term).scrutinee(), frame),
              List.of(((Case) term).onLeft(), ((Case) term).onRight()),
              0,
              frame,
              stack);
      case MUX -> apply(mux((Mux) term, frame), stack);
      case OMATCH -> apply(secretCases((OMatch) term, frame), stack);
      case PROJ -> apply(projection((Proj) term, frame), stack);
      case AT -> eval(((At) term).term(), frame, stack);
      case UNIT -> new Denotation.Nothing();
      case BOOL_LIT -> new Denotation.Scalar(formulas.bool(((BoolLit) term).value()));
      case INT_LIT ->
          new Denotation.Scalar(formulas.number(((IntLit) term).value(), Sort.Basic.WORD));
      case LONG_LIT ->
          new Denotation.Scalar(formulas.number(((LongLit) term).value(), Sort.Basic.LONG));
      case UINT_LIT ->
          new Denotation.Scalar(formulas.number(((UIntLit) term).value(), Sort.Basic.NAT));
      case PAIR, PSI_PAIR ->
          new Denotation.Couple(eval(part(term, 0), frame), eval(part(term, 1), frame));
      case OPAIR -> built(sorts.pair, term, frame);
      case OPRODUCT -> built(sorts.productType, term, frame);
      case OSUM -> built(sorts.sumType, term, frame);
      case BASE -> builtIns.type((Base) term);
      case OADT_APP ->
          enter(
              new CallGraph.Oadt(((OadtApp) term).oadt()),
              formulas.noPadding,
              new Argument(eval(((OadtApp) term).view(), frame), formulas.noPadding, null));
      case CTOR -> constructor((Ctor) term, frame);
      case INJ -> injection((Inj) term, frame);
      case OINJ -> secretInjection((OInj) term, frame);
      case UNARY -> builtIns.unary(((Unary) term).op(), scalar(((Unary) term).operand(), frame));
      case BINARY ->
          builtIns.binary(
              (Binary) term,
              eval(((Binary) term).left(), frame),
              eval(((Binary) term).right(), frame));
      case ARBITRARY -> arbitrary((Arbitrary) term, frame);
      case CAST -> cast((Cast) term, frame);
      case DATA_TYPE, PSI, PI, PRODUCT, SUM, BOXED_BOOL, BOXED_INT, BOXED_LONG, BOXED_INJ ->
          throw new IllegalArgumentException("not a term of a program: " + term);
    };
  }

  private Denotation apply(Denotation function, @Nullable Argument stack) {
    if (stack == null) {
      return function;
    } else if (function instanceof Denotation.Closure closure) {
      return eval(
          closure.body().body(),
          new Frame(closure.environment(), stack.padding()).with(stack.value()),
          stack.next());
    } else if (function instanceof Denotation.Either either) {
      return branch(
          either.condition(),
          false,
          () -> apply(either.onTrue(), stack),
          () -> apply(either.onFalse(), stack));
    }
    Denotation.Partial partial = (Denotation.Partial) function;
    return collect(partial.function(), partial.arguments(), null, stack);
  }

  private Denotation enter(
      CallGraph.Node function, @Nullable Formula padding, @Nullable Argument stack) {
    return routines.hasRoutines(function)
        ? collect(function, List.of(), padding, stack)
        : eval(routines.body(function), new Frame(List.of(), padding), stack);
  }

  private Denotation collect(
      CallGraph.Node function,
      List<Denotation> given,
      @Nullable Formula padding,
      @Nullable Argument stack) {
    List<Denotation> arguments = new ArrayList<>(given);
    Formula last = padding;
    for (Argument next = stack; next != null; next = next.next()) {
      arguments.add(next.value());
      last = next.padding();
    }
    return routines.call(
        function,
        arguments,
        last == null ? formulas.fresh("padding", Sort.Basic.PAD) : last,
        effects);
  }

  private Denotation conditional(If term, Frame frame, @Nullable Argument stack) {
    return branch(
        scalar(term.condition(), frame),
        false,
        () -> eval(term.onTrue(), frame, stack),
        () -> eval(term.onFalse(), frame, stack));
  }

  private Denotation cases(
      Formula value, List<Scope> arms, int from, Frame frame, @Nullable Argument stack) {
    Head.Build constructor = ((Sort.Datatype) value.sort()).constructors().get(from);
    return branch(
        from == arms.size() - 1 ? formulas.yes : formulas.apply(new Head.Is(constructor), value),
        false,
        () -> eval(arms.get(from).body(), frame.with(sorts.payload(constructor, value)), stack),
        () -> cases(value, arms, from + 1, frame, stack));
  }

  private Denotation mux(Mux term, Frame frame) {
    return branch(
        builtIns.field(sorts.bit, 0, scalar(term.condition(), frame)),
        true,
        () -> eval(term.onTrue(), frame),
        () -> eval(term.onFalse(), frame));
  }

  /** The arm that is not taken runs too, on padding. */
  private Denotation secretCases(OMatch term, Frame frame) {
    Formula sum = scalar(term.scrutinee(), frame);
    Formula isLeft = formulas.apply(new Head.Is(sorts.inl), sum);
    Formula dummy = anySecret(frame, term);
    Denotation left =
        new Denotation.Scalar(formulas.ite(isLeft, builtIns.field(sorts.inl, 0, sum), dummy));
    Denotation right =
        new Denotation.Scalar(formulas.ite(isLeft, dummy, builtIns.field(sorts.inr, 0, sum)));
    return branch(
        isLeft,
        true,
        () -> eval(term.onLeft().body(), frame.with(left)),
        () -> eval(term.onRight().body(), frame.with(right)));
  }

  /** If {@code bothRun}, both arms must end, though only one gives the value. */
  private Denotation branch(
      Formula condition,
      boolean bothRun,
      Supplier<Denotation> onTrue,
      Supplier<Denotation> onFalse) {
    if (!bothRun && (condition.is(Builtin.TRUE) || condition.is(Builtin.FALSE))) {
      return (condition.is(Builtin.TRUE) ? onTrue : onFalse).get();
    }
    Effects outer = effects;
    Effects first = new Effects(formulas);
    Effects second = new Effects(formulas);
    effects = first;
    Denotation a = onTrue.get();
    effects = second;
    Denotation b = onFalse.get();
    effects = outer;
    Denotation merged = merge(condition, a, b);
    effects.require(
        bothRun
            ? formulas.and(first.ends(), second.ends())
            : formulas.ite(condition, first.ends(), second.ends()));
    if (!first.seesNothing() || !second.seesNothing() || !isMultiplexed(a) || !isMultiplexed(b)) {
      effects.see(
          formulas.ite(
              condition,
              effects.mark("first", List.of(first.trace())),
              effects.mark("second", List.of(second.trace()))));
    }
    return merged;
  }

  /** Whether the runtime holds this value on wires, so that choosing it opens no condition. */
  private boolean isMultiplexed(Denotation value) {
    if (!(value instanceof Denotation.Scalar scalar)) {
      return value instanceof Denotation.Nothing;
    }
    Sort sort = scalar.formula().sort();
    return sort == sorts.secret
        || sort == sorts.omega
        // A public number from elsewhere may be a call that waits for the reveal.
        || ((sort == Sort.Basic.BOOL || sort == Sort.Basic.WORD || sort == Sort.Basic.LONG)
            && scalar.formula().parts().stream()
                .noneMatch(
                    part ->
                        (part.isVariable() || part.head() instanceof Head.Result)
                            && part.sort() != sorts.secret
                            && part.sort() != Sort.Basic.PAD));
  }

  private Denotation merge(Formula condition, Denotation a, Denotation b) {
    if (a instanceof Denotation.Couple x && b instanceof Denotation.Couple y) {
      return new Denotation.Couple(
          merge(condition, x.left(), y.left()), merge(condition, x.right(), y.right()));
    } else if (a instanceof Denotation.Scalar || b instanceof Denotation.Scalar) {
      return new Denotation.Scalar(formulas.ite(condition, sorts.scalar(a), sorts.scalar(b)));
    }
    return a instanceof Denotation.Nothing ? a : new Denotation.Either(condition, a, b);
  }

  private Denotation projection(Proj term, Frame frame) {
    Denotation pair = eval(term.pair(), frame);
    return pair instanceof Denotation.Couple couple
        ? term.side().pick(couple.left(), couple.right())
        : new Denotation.Scalar(
            builtIns.field(sorts.pair, term.side().pick(0, 1), sorts.scalar(pair)));
  }

  private Denotation constructor(Ctor term, Frame frame) {
    Constructor constructor = term.constructor();
    return sorts.construct(
        sorts.data(constructor.owner()).constructors().get(constructor.index()),
        eval(term.argument(), frame));
  }

  private Denotation injection(Inj term, Frame frame) {
    return sorts.construct(
        sorts.sum((Sum) term.type()).constructors().get(term.side().pick(0, 1)),
        eval(term.payload(), frame));
  }

  /** The type is evaluated too, and must end, though the value does not depend on it. */
  private Denotation secretInjection(OInj term, Frame frame) {
    eval(term.type(), frame);
    return new Denotation.Scalar(
        formulas.apply(term.side().pick(sorts.inl, sorts.inr), scalar(term.payload(), frame)));
  }

  private Denotation arbitrary(Arbitrary term, Frame frame) {
    eval(term.type(), frame);
    return new Denotation.Scalar(anySecret(frame, term));
  }

  private Denotation cast(Cast term, Frame frame) {
    Denotation operand = eval(term.operand(), frame);
    Formula holds = formulas.equal(scalar(term.from(), frame), scalar(term.to(), frame));
    effects.require(holds);
    return operand;
  }

  private Denotation built(Head.Build constructor, Term term, Frame frame) {
    return new Denotation.Scalar(
        formulas.apply(constructor, scalar(part(term, 0), frame), scalar(part(term, 1), frame)));
  }

  private Formula anySecret(Frame frame, Term site) {
    Formula padding = padding(frame, site);
    return padding == null
        ? formulas.fresh("padding", sorts.secret)
        : formulas.apply(new Head.Opaque("arbitrary", sorts.secret), padding);
  }

  /** A place runs at most once in a call, so each use of padding gets a source of its own. */
  private @Nullable Formula padding(Frame frame, Term site) {
    return frame.padding() == null ? null : routines.split(frame.padding(), site);
  }

  private Formula scalar(Term term, Frame frame) {
    return sorts.scalar(eval(term, frame));
  }

  private static Term part(Term term, int index) {
    return Terms.subterms(term).get(index);
  }
}
