package dev.opsis.semantics.support;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.support.ClearValue.Abstraction;
import dev.opsis.semantics.support.ClearValue.Chosen;
import dev.opsis.semantics.support.ClearValue.Scalar;
import dev.opsis.semantics.support.ClearValue.TwoValues;
import dev.opsis.semantics.support.ClearValue.Unknown;
import dev.opsis.semantics.support.ClearValue.Variables;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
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
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a call in the clear, and stops at the first {@code int} or {@code long} that wraps. Of a
 * secret choice it runs only the branch that is taken, and it does no arithmetic on padding.
 */
public final class WrapSearch {
  /** The steps that it may take, and how many more for each step that the arguments took. */
  private static final long STEPS = 5_000_000;

  private static final long STEPS_FOR_EACH = 200;
  private static final ClearValue UNKNOWN = new Unknown();

  private final Function<String, Term> definitions;
  private final Map<String, Term> bodies = new HashMap<>();
  private long stepsLeft = Integer.MAX_VALUE;
  private boolean isWatching;

  /** How a search ended. */
  public sealed interface Finding {}

  /** The call ended, and nothing wrapped. */
  public record NoWrap() implements Finding {}

  /** The call took too many steps, or met a limit. */
  public record Unfinished() implements Finding {}

  /**
   * The first wrap.
   *
   * @param type {@code int} or {@code long}
   * @param place the innermost marked term around the operation, if there is one
   */
  public record Wrap(Base type, Optional<Place> place) implements Finding {}

  /** Offsets in the source of a function. */
  public record Place(String function, int start, int end) {}

  /** Ends the search. A wrap gets its place on the way out. */
  private static final class Stop extends RuntimeException {
    private final @Nullable Base wrapped;
    private @Nullable At mark;

    Stop(@Nullable Base wrapped) {
      super(null, null, false, false);
      this.wrapped = wrapped;
    }
  }

  private WrapSearch(Function<String, Term> definitions) {
    this.definitions = definitions;
  }

  /**
   * Searches a call. Nothing is reported of the arguments' own evaluation, since a section may wrap
   * on purpose.
   *
   * @param definitions the body of each function, which may hold {@link At} marks
   */
  public static Finding of(
      Function<String, Term> definitions, String function, List<Term> arguments) {
    return DeepStack.call(() -> new WrapSearch(definitions).search(function, arguments));
  }

  private Finding search(String function, List<Term> arguments) {
    try {
      List<ClearValue> values = new ArrayList<>();
      arguments.forEach(argument -> values.add(eval(argument, null)));
      stepsLeft = STEPS + STEPS_FOR_EACH * (Integer.MAX_VALUE - stepsLeft);
      isWatching = true;
      ClearValue result = eval(new Global(function), null);
      for (ClearValue value : values) {
        result = apply(result, value);
      }
      return new NoWrap();
    } catch (Stop stop) {
      return stop.wrapped == null
          ? new Unfinished()
          : new Wrap(stop.wrapped, Optional.ofNullable(stop.mark).flatMap(this::place));
    } catch (StackOverflowError | ArithmeticException e) {
      return new Unfinished();
    }
  }

  private Optional<Place> place(At mark) {
    return bodies.entrySet().stream()
        .filter(body -> Terms.any(body.getValue(), part -> Terms.same(part, mark)))
        .findFirst()
        .map(body -> new Place(body.getKey(), mark.start(), mark.end()));
  }

  private ClearValue eval(Term term, @Nullable Variables env) {
    if (--stepsLeft < 0) {
      throw new Stop(null);
    }
    return switch (term.form()) {
      case AT -> marked((At) term, env);
      case BOUND -> variable(((Bound) term).index(), requireNonNull(env));
      case GLOBAL -> eval(bodies.computeIfAbsent(((Global) term).name(), definitions), null);
      case UNIT, BOOL_LIT, INT_LIT, LONG_LIT, UINT_LIT -> new Scalar(term);
      case BOXED_BOOL, BOXED_INT, BOXED_LONG -> new Scalar(Primitives.unbox(term));
      case LAM -> new Abstraction(((Lam) term).body(), env);
      case APP -> {
        ClearValue argument = eval(((App) term).argument(), env);
        yield apply(eval(((App) term).function(), env), argument);
      }
      case LET -> open(((Let) term).body(), eval(((Let) term).value(), env), env);
      case IF -> branch(((If) term).condition(), ((If) term).onTrue(), ((If) term).onFalse(), env);
      case MUX ->
          branch(((Mux) term).condition(), ((Mux) term).onTrue(), ((Mux) term).onFalse(), env);
      case PAIR -> pair(((Pair) term).left(), ((Pair) term).right(), env);
      case OPAIR -> pair(((OPair) term).left(), ((OPair) term).right(), env);
      case PSI_PAIR -> pair(((PsiPair) term).view(), ((PsiPair) term).payload(), env);
      case PROJ ->
          eval(((Proj) term).pair(), env) instanceof TwoValues pair
              ? ((Proj) term).side().pick(pair.left(), pair.right())
              : UNKNOWN;
      case CTOR ->
          new Chosen(((Ctor) term).constructor().index(), eval(((Ctor) term).argument(), env));
      case INJ -> inject(((Inj) term).side(), ((Inj) term).payload(), env);
      case OINJ -> inject(((OInj) term).side(), ((OInj) term).payload(), env);
      case BOXED_INJ -> inject(((BoxedInj) term).side(), ((BoxedInj) term).payload(), env);
      case MATCH -> match(((Match) term).scrutinee(), ((Match) term).arms(), env);
      case CASE ->
          match(
              ((Case) term).scrutinee(),
              List.of(((Case) term).onLeft(), ((Case) term).onRight()),
              env);
      case OMATCH ->
          match(
              ((OMatch) term).scrutinee(),
              List.of(((OMatch) term).onLeft(), ((OMatch) term).onRight()),
              env);
      case UNARY ->
          eval(((Unary) term).operand(), env) instanceof Scalar operand
              ? new Scalar(builtIn(((Unary) term).op(), operand.literal()))
              : UNKNOWN;
      case BINARY -> operate((Binary) term, env);
      case CAST -> eval(((Cast) term).operand(), env);
      case ARBITRARY -> UNKNOWN;
      case BASE, DATA_TYPE, PSI, PI, PRODUCT, SUM, OPRODUCT, OSUM, OADT_APP, FREE ->
          throw new IllegalArgumentException("not a closed expression: a " + term.form());
    };
  }

  private ClearValue marked(At at, @Nullable Variables env) {
    try {
      return eval(at.term(), env);
    } catch (Stop stop) {
      stop.mark = stop.mark == null ? at : stop.mark;
      throw stop;
    }
  }

  private static ClearValue variable(int index, Variables env) {
    return index == 0 ? env.value() : variable(index - 1, requireNonNull(env.outer()));
  }

  private ClearValue apply(ClearValue function, ClearValue argument) {
    return function instanceof Abstraction f ? open(f.body(), argument, f.variables()) : UNKNOWN;
  }

  private ClearValue open(Scope scope, ClearValue value, @Nullable Variables env) {
    return eval(scope.body(), new Variables(value, env));
  }

  private ClearValue branch(Term condition, Term onTrue, Term onFalse, @Nullable Variables env) {
    return eval(condition, env) instanceof Scalar known
        ? eval(((BoolLit) known.literal()).value() ? onTrue : onFalse, env)
        : UNKNOWN;
  }

  private ClearValue pair(Term left, Term right, @Nullable Variables env) {
    return new TwoValues(eval(left, env), eval(right, env));
  }

  private ClearValue inject(Side side, Term payload, @Nullable Variables env) {
    return new Chosen(side.pick(0, 1), eval(payload, env));
  }

  private ClearValue match(Term scrutinee, List<Scope> arms, @Nullable Variables env) {
    return eval(scrutinee, env) instanceof Chosen chosen
        ? open(arms.get(chosen.index()), chosen.payload(), env)
        : UNKNOWN;
  }

  private Term builtIn(UnaryOp op, Term operand) {
    return switch (op) {
      case NOT, ONOT -> new BoolLit(!((BoolLit) operand).value());
      case BOOL_SECTION,
          INT_SECTION,
          LONG_SECTION,
          BOOL_RETRACTION,
          INT_RETRACTION,
          LONG_RETRACTION ->
          operand;
      case TO_LONG, OTO_LONG, TO_INT, OTO_INT ->
          unwrapped(Primitives.convert(operand), exact(operand));
    };
  }

  private ClearValue operate(Binary t, @Nullable Variables env) {
    ClearValue left = eval(t.left(), env);
    ClearValue right = eval(t.right(), env);
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return new Scalar(calculate(t.op(), a.literal(), b.literal()));
    } else if (t.op() == BinaryOp.AND || t.op() == BinaryOp.OR) {
      Scalar decisive = new Scalar(new BoolLit(t.op() == BinaryOp.OR));
      return left.equals(decisive) || right.equals(decisive) ? decisive : UNKNOWN;
    }
    return left instanceof Unknown || right instanceof Unknown
        ? UNKNOWN
        : new Scalar(new BoolLit(left.equals(right)));
  }

  private Term calculate(BinaryOp op, Term a, Term b) {
    Term result = Primitives.apply(op, a, b);
    if (!(result instanceof IntLit || result instanceof LongLit)) {
      return result;
    }
    return switch (op) {
      case ADD -> unwrapped(result, exact(a).add(exact(b)));
      case SUB -> unwrapped(result, exact(a).subtract(exact(b)));
      case MUL -> unwrapped(result, exact(a).multiply(exact(b)));
      case DIV -> Primitives.number(b) == -1 ? unwrapped(result, exact(a).negate()) : result;
      case LE, EQ, AND, OR -> result;
    };
  }

  private Term unwrapped(Term result, BigInteger exact) {
    if (isWatching && !exact(result).equals(exact)) {
      throw new Stop(result instanceof IntLit ? Base.INT : Base.LONG);
    }
    return result;
  }

  private static BigInteger exact(Term number) {
    return BigInteger.valueOf(Primitives.number(number));
  }
}
