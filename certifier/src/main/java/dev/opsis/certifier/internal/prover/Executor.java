package dev.opsis.certifier.internal.prover;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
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
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a term on symbolic values, in the order of the reference interpreter, so that a model's
 * padding can be replayed there. A public branch on a wire takes both arms, each under its guard.
 */
final class Executor {

  private final Program program;
  private final SymbolicPaths paths;
  private final Operations operations;
  private final Map<Free, Sym> variables = new HashMap<>();
  private final Map<Instance, Sym> types = new HashMap<>();
  private final Set<Instance> unfolding = new HashSet<>();
  private int depth;
  private boolean shaping;

  private record Instance(String oadt, Sym view) {}

  /** The shape of a type depends on a wire in its view. */
  static final class ShapeNotFixed extends RuntimeException {
    private final String oadt;

    private ShapeNotFixed(String oadt) {
      super(null, null, false, false);
      this.oadt = oadt;
    }

    String oadt() {
      return oadt;
    }
  }

  /** A type unfolds to itself at the same view. Unlike a limit, that shows that it has no value. */
  private static final class Circular extends RuntimeException {
    private Circular() {
      super(null, null, false, false);
    }
  }

  Executor(Program program, SymbolicPaths paths) {
    this.program = program;
    this.paths = paths;
    this.operations = new Operations(paths);
  }

  void bind(Free variable, Sym value) {
    variables.put(variable, value);
  }

  /** The value of a term over the bound variables. */
  Sym run(Term term) {
    return eval(term, null);
  }

  /**
   * The one type value of an OADT at a view; empty when it is shown to have none. A type that is
   * only too large leaves the question undecided.
   */
  Optional<Term> shape(String oadt, Sym view) {
    shaping = true;
    try {
      return Optional.of(unfold(oadt, view) instanceof Sym.Omega omega ? omega.type() : refuse());
    } catch (ShapeNotFixed e) {
      throw new ShapeNotFixed(oadt);
    } catch (Circular e) {
      depth = 0;
      unfolding.clear();
      return Optional.empty();
    } finally {
      shaping = false;
    }
  }

  private static Term refuse() {
    throw new ProofBudget.Undecided();
  }

  private Sym eval(Term term, Sym.@Nullable Frame env) {
    paths.budget().spend(1);
    if (++depth > paths.budget().depth()) {
      throw new ProofBudget.Undecided();
    }
    Sym value =
        switch (term.form()) {
          case BOUND -> lookUp((Bound) term, env);
          case FREE -> requireNonNull(variables.get((Free) term));
          case GLOBAL -> eval(program.function(((Global) term).name()).body(), null);
          case LAM -> new Sym.Closure(((Lam) term).body(), env);
          case APP -> apply((App) term, env);
          case LET -> enter(((Let) term).body(), eval(((Let) term).value(), env), env);
          case PROJ -> project((Proj) term, env);
          case IF ->
              paths.each(
                  eval(((If) term).condition(), env),
                  Sym.Bit.class,
                  bit -> branch(bit.wire(), (If) term, env));
          case MATCH -> match((Match) term, env);
          case CASE -> cases((Case) term, env);
          case BINARY ->
              operations.binary(
                  ((Binary) term).op(),
                  eval(((Binary) term).left(), env),
                  eval(((Binary) term).right(), env));
          case UNARY -> operations.unary(((Unary) term).op(), eval(((Unary) term).operand(), env));
          case PAIR ->
              new Sym.Couple(
                  PairKind.PUBLIC,
                  "",
                  eval(((Pair) term).left(), env),
                  eval(((Pair) term).right(), env));
          case OPAIR ->
              new Sym.Couple(
                  PairKind.OBLIVIOUS,
                  "",
                  eval(((OPair) term).left(), env),
                  eval(((OPair) term).right(), env));
          case PSI_PAIR -> pack((PsiPair) term, env);
          case CTOR ->
              new Sym.Data(((Ctor) term).constructor(), eval(((Ctor) term).argument(), env));
          case INJ ->
              new Sym.Injected(
                  ((Inj) term).side(), ((Inj) term).type(), eval(((Inj) term).payload(), env));
          case UNIT -> new Sym.Nothing();
          case BOOL_LIT -> new Sym.Bit(Wires.bit(((BoolLit) term).value()), false);
          case INT_LIT -> new Sym.Word(paths.circuit().constant(((IntLit) term).value()), false);
          case LONG_LIT ->
              new Sym.Word(paths.circuit().constant(Width.LONG, ((LongLit) term).value()), false);
          case UINT_LIT -> new Sym.Natural(((UIntLit) term).value());
          case MUX -> mux((Mux) term, env);
          case OMATCH ->
              paths.each(
                  eval(((OMatch) term).scrutinee(), env),
                  Sym.Tagged.class,
                  sum -> omatch(sum, (OMatch) term, env));
          case OINJ -> inject((OInj) term, env);
          case ARBITRARY ->
              paths.each(
                  eval(((Arbitrary) term).type(), env),
                  Sym.Omega.class,
                  omega -> paths.pad(Wires.TRUE, paths.any(omega.type())));
          case CAST -> cast((Cast) term, env);
          case BASE -> new Sym.Omega(term);
          case OADT_APP ->
              paths.each(
                  eval(((OadtApp) term).view(), env),
                  view -> unfold(((OadtApp) term).oadt(), view));
          case OPRODUCT ->
              former(
                  eval(((OProduct) term).left(), env),
                  eval(((OProduct) term).right(), env),
                  OProduct::new);
          case OSUM ->
              former(eval(((OSum) term).left(), env), eval(((OSum) term).right(), env), OSum::new);
          case DATA_TYPE, PSI, PI, PRODUCT, SUM, BOXED_BOOL, BOXED_INT, BOXED_LONG, BOXED_INJ, AT ->
              throw new IllegalArgumentException("not a term of a program: " + term);
        };
    depth--;
    return value;
  }

  private static Sym lookUp(Bound x, Sym.@Nullable Frame env) {
    Sym.Frame frame = requireNonNull(env);
    for (int i = 0; i < x.index(); i++) {
      frame = requireNonNull(frame.outer());
    }
    return frame.value();
  }

  private Sym enter(Scope scope, Sym value, Sym.@Nullable Frame env) {
    return eval(scope.body(), new Sym.Frame(value, env));
  }

  private Sym apply(App t, Sym.@Nullable Frame env) {
    Sym argument = eval(t.argument(), env);
    return paths.each(
        eval(t.function(), env),
        Sym.Closure.class,
        f -> enter(f.body(), argument, f.environment()));
  }

  private Sym project(Proj t, Sym.@Nullable Frame env) {
    return paths.each(
        eval(t.pair(), env), Sym.Couple.class, pair -> t.side().pick(pair.left(), pair.right()));
  }

  private Sym match(Match t, Sym.@Nullable Frame env) {
    return paths.each(
        eval(t.scrutinee(), env),
        Sym.Data.class,
        data -> enter(t.arms().get(data.constructor().index()), data.argument(), env));
  }

  private Sym cases(Case t, Sym.@Nullable Frame env) {
    return paths.each(
        eval(t.scrutinee(), env),
        Sym.Injected.class,
        sum -> enter(sum.side().pick(t.onLeft(), t.onRight()), sum.payload(), env));
  }

  private Sym pack(PsiPair t, Sym.@Nullable Frame env) {
    return new Sym.Couple(PairKind.PSI, t.oadt(), eval(t.view(), env), eval(t.payload(), env));
  }

  private Sym mux(Mux t, Sym.@Nullable Frame env) {
    Sym condition = eval(t.condition(), env);
    Sym onTrue = eval(t.onTrue(), env);
    Sym onFalse = eval(t.onFalse(), env);
    return paths.each(
        condition, Sym.Bit.class, bit -> paths.algebra().mux(bit.wire(), onTrue, onFalse));
  }

  private Sym inject(OInj t, Sym.@Nullable Frame env) {
    Sym type = eval(t.type(), env);
    Sym payload = eval(t.payload(), env);
    return paths.each(
        type,
        Sym.Omega.class,
        omega -> omega.type() instanceof OSum sum ? inject(t.side(), sum, payload) : paths.fail());
  }

  private Sym cast(Cast t, Sym.@Nullable Frame env) {
    Sym operand = eval(t.operand(), env);
    paths.under(
        Wires.not(paths.algebra().equal(eval(t.from(), env), eval(t.to(), env))), paths::fail);
    return operand;
  }

  private Sym former(Sym left, Sym right, BinaryOperator<Term> former) {
    return paths.each(
        left,
        Sym.Omega.class,
        a ->
            paths.each(
                right, Sym.Omega.class, b -> new Sym.Omega(former.apply(a.type(), b.type()))));
  }

  private Sym unfold(String oadt, Sym view) {
    Instance key = new Instance(oadt, view);
    Sym known = types.get(key);
    if (known != null) {
      return known;
    }
    long events = paths.events();
    if (!unfolding.add(key)) {
      // Without a secret or a wire in the way, every run would come back here.
      throw shaping ? new Circular() : new ProofBudget.Undecided();
    }
    Sym type = enter(program.oadt(oadt).body(), view, null);
    unfolding.remove(key);
    if (paths.events() == events) {
      types.put(key, type);
    }
    return type;
  }

  private Sym branch(int condition, If t, Sym.@Nullable Frame env) {
    if (paths.circuit().isConstant(condition)) {
      return eval(condition == Wires.TRUE ? t.onTrue() : t.onFalse(), env);
    } else if (shaping) {
      throw new ShapeNotFixed("");
    }
    Sym onTrue = paths.under(condition, () -> eval(t.onTrue(), env));
    return paths
        .algebra()
        .mux(condition, onTrue, paths.under(Wires.not(condition), () -> eval(t.onFalse(), env)));
  }

  /** The side that the sum is not on serves as the dummy: the arm's result on it is thrown away. */
  private Sym omatch(Sym.Tagged sum, OMatch t, Sym.@Nullable Frame env) {
    Sym left =
        paths.pad(
            Wires.not(sum.tag()), sum.left() == null ? paths.any(sum.omega().left()) : sum.left());
    Sym right =
        paths.pad(sum.tag(), sum.right() == null ? paths.any(sum.omega().right()) : sum.right());
    return paths
        .algebra()
        .mux(sum.tag(), enter(t.onLeft(), left, env), enter(t.onRight(), right, env));
  }

  private static Sym inject(Side side, OSum omega, Sym payload) {
    return side == Side.LEFT
        ? new Sym.Tagged(omega, Wires.TRUE, payload, null)
        : new Sym.Tagged(omega, Wires.FALSE, null, payload);
  }
}
