package dev.opsis.staging.eval;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.eval.Static.Couple;
import dev.opsis.staging.eval.Static.Env;
import dev.opsis.staging.eval.Static.Known;
import dev.opsis.staging.eval.Static.Lambda;
import dev.opsis.staging.eval.Static.Partial;
import dev.opsis.staging.eval.Static.Slot;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Compiles a term to instructions by partial evaluation. Lifted code is mostly plumbing: thunks,
 * witnesses, tuples and {@code #match} instances. All of it unfolds here, once, so that staging
 * builds no closure for it. This class has the functions and the branches; {@link Expressions} has
 * the rest.
 */
final class Compiler {
  /** A function or a pair up to this weight may be copied to each of its uses. */
  private static final int LIGHT = 48;

  private final Procedures procedures;
  private final Map<Free, Slot> variables = new HashMap<>();
  private final Expressions expressions = new Expressions(this);
  private Emitter out = new Emitter();

  /**
   * How many more terms may be compiled before inlining stops, which bounds the size of the code.
   */
  private int budget = 20_000;

  /**
   * A recursive call on constants is unfolded one level, which is enough for the base case that
   * lifted code calls at every constructor.
   */
  private boolean unfolding;

  Compiler(Procedures procedures) {
    this.procedures = procedures;
  }

  /** The code of a term, with a parameter for each of its free variables. */
  Body open(Term term, List<Free> free) {
    free.forEach(variable -> variables.put(variable, out.parameter()));
    return procedure(term, 0);
  }

  /** The code of {@code definition} applied to this many parameters. */
  Body procedure(Term definition, int arity) {
    List<Static> parameters = Stream.<Static>generate(out::parameter).limit(arity).toList();
    return out.finish(block(definition, Env.EMPTY, parameters));
  }

  Static compile(Term term, Env env) {
    return compile(term, env, List.of());
  }

  /** A term applied to arguments. They go into each branch, where they may meet a λ. */
  private Static compile(Term term, Env env, List<Static> arguments) {
    budget--;
    if (term instanceof App t) {
      List<Static> all = new ArrayList<>(List.of(compile(t.argument(), env)));
      all.addAll(arguments);
      return compile(t.function(), env, all);
    } else if (term instanceof Let t) {
      return enter(t.body(), env, compile(t.value(), env), arguments);
    } else if (term instanceof Lam t && !arguments.isEmpty()) {
      return enter(t.body(), env, arguments.get(0), arguments.subList(1, arguments.size()));
    } else if (term instanceof If t) {
      return branch(t, env, arguments);
    } else if (term instanceof Match t) {
      return match(t.scrutinee(), t.arms(), env, arguments);
    } else if (term instanceof Case t) {
      return match(t.scrutinee(), List.of(t.onLeft(), t.onRight()), env, arguments);
    }
    return apply(head(term, env), arguments);
  }

  private Static head(Term term, Env env) {
    if (term instanceof Bound t) {
      return env.get(t.index());
    } else if (term instanceof Free t) {
      return requireNonNull(variables.get(t), t.name());
    } else if (term instanceof Lam t) {
      return new Lambda(t.body(), env);
    } else if (term instanceof Global t) {
      return call(procedures.function(t.name()), List.of());
    } else if (term instanceof OadtApp t) {
      return emit(
          Instruction.call(
              Opcode.CALL, procedures.oadt(t.oadt()), slots(List.of(compile(t.view(), env)))));
    }
    return expressions.compile(term, env);
  }

  private Static apply(Static function, List<Static> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    List<Static> rest = arguments.subList(1, arguments.size());
    if (function instanceof Lambda lambda) {
      return enter(lambda.body(), lambda.env(), arguments.get(0), rest);
    } else if (function instanceof Partial partial) {
      List<Static> more = new ArrayList<>(partial.arguments());
      more.add(arguments.get(0));
      return apply(call(partial.function(), more), rest);
    }
    return apply(emit(Instruction.of(Opcode.APPLY, slot(function), slot(arguments.get(0)))), rest);
  }

  private Static call(Procedure function, List<Static> arguments) {
    if (arguments.size() < function.arity()) {
      return new Partial(function, arguments);
    }
    Optional<Term> inlined = budget > 0 ? procedures.inlinable(function) : Optional.empty();
    if (inlined.isPresent()) {
      mark(function, true);
      Static result = compile(inlined.get(), Env.EMPTY, arguments);
      mark(function, false);
      return result;
    }
    boolean unfolds =
        budget > 0 && !unfolding && arguments.stream().allMatch(Known.class::isInstance);
    Optional<Term> definition = unfolds ? procedures.unfoldable(function) : Optional.empty();
    if (definition.isPresent()) {
      unfolding = true;
      Static result = compile(definition.get(), Env.EMPTY, arguments);
      unfolding = false;
      return result;
    }
    Opcode opcode = function.role() == Procedure.Role.RESHAPE ? Opcode.RESHAPE : Opcode.CALL;
    return emit(Instruction.call(opcode, function, slots(arguments)));
  }

  private void mark(Procedure function, boolean starts) {
    if (procedures.marksCalls) {
      out.emit(Instruction.of(new CallMark(function.name(), starts), out.constant(Bit.FALSE)));
    }
  }

  private Static enter(Scope scope, Env env, Static value, List<Static> arguments) {
    Static bound = isLight(value) || Sizes.uses(scope) <= 1 ? value : build(value);
    return compile(scope.body(), env.with(bound), arguments);
  }

  private Static branch(If test, Env env, List<Static> arguments) {
    Static condition = compile(test.condition(), env);
    if (condition instanceof Known known && known.value() instanceof Bit bit) {
      return compile(bit.wire() == Wires.TRUE ? test.onTrue() : test.onFalse(), env, arguments);
    }
    int slot = slot(condition);
    List<Static> shared = share(arguments);
    return out.branch(slot, block(test.onTrue(), env, shared), block(test.onFalse(), env, shared));
  }

  private Static match(Term scrutinee, List<Scope> arms, Env env, List<Static> arguments) {
    Static value = compile(scrutinee, env);
    if (value instanceof Known known && known.value() instanceof Constructed variant) {
      return compile(
          arms.get(variant.index).body(), env.with(new Known(variant.payload)), arguments);
    }
    int slot = slot(value);
    List<Static> shared = share(arguments);
    Slot result = out.reserve(Opcode.SWITCH);
    List<Block> blocks = new ArrayList<>();
    for (Scope arm : arms) {
      blocks.add(block(arm.body(), env.with(result.second()), shared));
    }
    return out.emit(Instruction.branch(Opcode.SWITCH, blocks, slot), result);
  }

  private Block block(Term term, Env env, List<Static> arguments) {
    return block(() -> compile(term, env, arguments));
  }

  Block block(Supplier<Static> result) {
    return out.block(() -> slot(result.get()));
  }

  /**
   * Builds each large value once, ahead of the branches that would otherwise each copy its code.
   */
  private List<Static> share(List<Static> values) {
    return values.stream().map(value -> isLight(value) ? value : build(value)).toList();
  }

  private boolean isLight(Static value) {
    return value.weight() <= (budget > 0 ? LIGHT : 0);
  }

  Slot emit(Instruction instruction) {
    return instruction.isShared() ? out.share(instruction) : out.emit(instruction);
  }

  /** Where the running code will find a value, which is built now if it was not yet. */
  int slot(Static value) {
    return value instanceof Known known ? out.constant(known.value()) : out.local(build(value));
  }

  private ImmutableIntArray slots(List<Static> values) {
    return ImmutableIntArray.copyOf(values.stream().mapToInt(this::slot).toArray());
  }

  private Slot build(Static value) {
    if (value instanceof Couple couple) {
      int left = slot(couple.left());
      int right = slot(couple.right());
      return emit(Instruction.of(couple.packed() ? Opcode.PACKED : Opcode.TUPLE, left, right));
    } else if (value instanceof Partial partial) {
      return emit(Instruction.call(Opcode.CLOSURE, partial.function(), slots(partial.arguments())));
    } else if (value instanceof Lambda lambda) {
      return close(lambda);
    }
    return (Slot) value;
  }

  private Slot close(Lambda lambda) {
    Emitter outer = out;
    Emitter inner = new Emitter();
    out = inner;
    Body body =
        inner.finish(block(lambda.body().body(), lambda.env().with(inner.parameter()), List.of()));
    out = outer;
    List<Static> captured = inner.captured();
    return emit(
        Instruction.call(
            Opcode.CLOSURE, procedures.lambda(body, captured.size() + 1), slots(captured)));
  }
}
