package dev.opsis.certifier.internal.prover;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Wires;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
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
import dev.opsis.semantics.term.Unit;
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
    if (term instanceof Bound x) {
      Sym.Frame frame = requireNonNull(env);
      for (int i = 0; i < x.index(); i++) {
        frame = requireNonNull(frame.outer());
      }
      return frame.value();
    } else if (term instanceof Lam t) {
      return new Sym.Closure(t.body(), env);
    } else if (++depth > paths.budget().depth()) {
      throw new ProofBudget.Undecided();
    }
    Sym value = control(term, env);
    depth--;
    return value;
  }

  private Sym enter(Scope scope, Sym value, Sym.@Nullable Frame env) {
    return eval(scope.body(), new Sym.Frame(value, env));
  }

  private Sym control(Term term, Sym.@Nullable Frame env) {
    if (term instanceof App t) {
      Sym argument = eval(t.argument(), env);
      return paths.each(
          eval(t.function(), env),
          Sym.Closure.class,
          f -> enter(f.body(), argument, f.environment()));
    } else if (term instanceof Let t) {
      return enter(t.body(), eval(t.value(), env), env);
    } else if (term instanceof Proj t) {
      return paths.each(
          eval(t.pair(), env), Sym.Couple.class, pair -> t.side().pick(pair.left(), pair.right()));
    } else if (term instanceof Global t) {
      return eval(program.function(t.name()).body(), null);
    } else if (term instanceof Free x) {
      return requireNonNull(variables.get(x));
    } else if (term instanceof If t) {
      return paths.each(eval(t.condition(), env), Sym.Bit.class, bit -> branch(bit.wire(), t, env));
    } else if (term instanceof Match t) {
      return paths.each(
          eval(t.scrutinee(), env),
          Sym.Data.class,
          data -> enter(t.arms().get(data.constructor().index()), data.argument(), env));
    } else if (term instanceof Case t) {
      return paths.each(
          eval(t.scrutinee(), env),
          Sym.Injected.class,
          sum -> enter(sum.side().pick(t.onLeft(), t.onRight()), sum.payload(), env));
    } else if (term instanceof Binary t) {
      return operations.binary(t.op(), eval(t.left(), env), eval(t.right(), env));
    } else if (term instanceof Unary t) {
      return operations.unary(t.op(), eval(t.operand(), env));
    }
    return data(term, env);
  }

  private Sym data(Term term, Sym.@Nullable Frame env) {
    if (term instanceof Pair t) {
      return new Sym.Couple(PairKind.PUBLIC, "", eval(t.left(), env), eval(t.right(), env));
    } else if (term instanceof OPair t) {
      return new Sym.Couple(PairKind.OBLIVIOUS, "", eval(t.left(), env), eval(t.right(), env));
    } else if (term instanceof PsiPair t) {
      return new Sym.Couple(PairKind.PSI, t.oadt(), eval(t.view(), env), eval(t.payload(), env));
    } else if (term instanceof Ctor t) {
      return new Sym.Data(t.constructor(), eval(t.argument(), env));
    } else if (term instanceof Inj t) {
      return new Sym.Injected(t.side(), t.type(), eval(t.payload(), env));
    } else if (term instanceof UIntLit t) {
      return new Sym.Natural(t.value());
    } else if (term instanceof IntLit t) {
      return new Sym.Word(paths.circuit().constant(t.value()), false);
    } else if (term instanceof BoolLit t) {
      return new Sym.Bit(Wires.bit(t.value()), false);
    }
    return term instanceof Unit ? new Sym.Nothing() : oblivious(term, env);
  }

  private Sym oblivious(Term term, Sym.@Nullable Frame env) {
    if (term instanceof Mux t) {
      Sym condition = eval(t.condition(), env);
      Sym onTrue = eval(t.onTrue(), env);
      Sym onFalse = eval(t.onFalse(), env);
      return paths.each(
          condition, Sym.Bit.class, bit -> paths.algebra().mux(bit.wire(), onTrue, onFalse));
    } else if (term instanceof OMatch t) {
      return paths.each(eval(t.scrutinee(), env), Sym.Tagged.class, sum -> omatch(sum, t, env));
    } else if (term instanceof OInj t) {
      Sym type = eval(t.type(), env);
      Sym payload = eval(t.payload(), env);
      return paths.each(
          type,
          Sym.Omega.class,
          omega ->
              omega.type() instanceof OSum sum ? inject(t.side(), sum, payload) : paths.fail());
    } else if (term instanceof Arbitrary t) {
      return paths.each(
          eval(t.type(), env),
          Sym.Omega.class,
          omega -> paths.pad(Wires.TRUE, paths.any(omega.type())));
    } else if (term instanceof Cast t) {
      Sym operand = eval(t.operand(), env);
      paths.under(
          Wires.not(paths.algebra().equal(eval(t.from(), env), eval(t.to(), env))), paths::fail);
      return operand;
    }
    return type(term, env);
  }

  private Sym type(Term term, Sym.@Nullable Frame env) {
    if (term instanceof OadtApp t) {
      return paths.each(eval(t.view(), env), view -> unfold(t.oadt(), view));
    } else if (term instanceof OProduct t) {
      return former(eval(t.left(), env), eval(t.right(), env), OProduct::new);
    } else if (term instanceof OSum t) {
      return former(eval(t.left(), env), eval(t.right(), env), OSum::new);
    }
    checkArgument(term instanceof Base, "not a term of a program: %s", term);
    return new Sym.Omega(term);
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
