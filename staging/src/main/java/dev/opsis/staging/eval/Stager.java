package dev.opsis.staging.eval;

import dev.opsis.circuit.Circuit;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates terms into one circuit. Equal calls are evaluated once: both branches of a secret test
 * run, so without that a recursive call in both would take exponential time. Subclass it to replace
 * a rule.
 */
public class Stager {
  private static final long NOT_UNROLLING = -1;

  final Circuit circuit;
  final Merger merger;

  private final Procedures procedures;
  private final boolean guardsReshape;
  private final boolean memoisesSizes;
  private final CallMemo memo = new CallMemo();
  private final CallStack stack = new CallStack();

  private boolean inTheClear;
  private boolean leftCallsWaiting;

  /** During {@link #unroll}, the calls that it may still make; otherwise {@link #NOT_UNROLLING}. */
  private long callsLeft = NOT_UNROLLING;

  /** By the number of their procedure. */
  private @Nullable Frames[] frames = new Frames[0];

  /**
   * Work that may be skipped.
   *
   * @param guardsReshape whether {@code #reshape} between equal views is skipped
   * @param memoisesSizes whether an oblivious type is unfolded once for each view
   */
  public record Shortcuts(boolean guardsReshape, boolean memoisesSizes) {
    public static final Shortcuts ALL = new Shortcuts(true, true);
  }

  public Stager(Procedures procedures, Merger merger, Shortcuts shortcuts) {
    this.procedures = procedures;
    this.merger = merger;
    circuit = merger.circuit;
    guardsReshape = shortcuts.guardsReshape();
    memoisesSizes = shortcuts.memoisesSizes();
  }

  /**
   * Says that every secret will be known. Only one branch then runs, so private calls do not
   * repeat.
   */
  public final Stager inTheClear() {
    inTheClear = true;
    return this;
  }

  /** A stager of the same program, with the standard rules and an empty circuit. */
  public final Stager onNewCircuit() {
    return new Stager(procedures, new Merger(new Circuit()), Shortcuts.ALL);
  }

  /**
   * A stager on this circuit for which every arbitrary value is 0. It shares no memoised call with
   * this one, where an arbitrary value may have become a secret. It takes no shortcut either, since
   * those depend on how a value was reached.
   */
  public Stager withZeroPadding() {
    return new Stager(procedures, Merger.plain(circuit), new Shortcuts(false, true));
  }

  public final Circuit circuit() {
    return circuit;
  }

  /**
   * The value of a well-typed term or oblivious type.
   *
   * @throws StagingFailure.Limit when a recursion does not end or a {@code uint} overflows
   */
  public final Value evaluate(Term term, Map<Free, Value> variables) {
    List<Free> names = List.copyOf(variables.keySet());
    Value[] values = names.stream().map(variables::get).toArray(Value[]::new);
    return withinLimits(() -> new Frames(procedures.compile(term, names)).run(values, this));
  }

  /** The result of a call that was left waiting for revealed values. */
  public final Value force(Closure call) {
    return withinLimits(() -> shared(call));
  }

  /** Whether any value from this stager may hold a call that waits for revealed values. */
  public final boolean hasLeftCallsWaiting() {
    return leftCallsWaiting;
  }

  /**
   * Stages a waiting call after all. Empty if it makes more than {@code maxCalls} recursive calls
   * on wires, branches on an {@link Alternative}, or fails, perhaps on a path that no run takes.
   */
  public final Optional<Value> unroll(Closure call, long maxCalls) {
    callsLeft = maxCalls;
    try {
      return Optional.of(force(call));
    } catch (StagingFailure e) {
      return Optional.empty();
    } finally {
      callsLeft = NOT_UNROLLING;
    }
  }

  final Value call(Procedure procedure, Value[] arguments) {
    Procedure.Role role = procedure.role();
    if (role == Procedure.Role.LAMBDA || (role == Procedure.Role.OADT && !memoisesSizes)) {
      return frames(procedure).run(arguments, this);
    }
    Closure call = new Closure(procedure, arguments);
    if (callsLeft == NOT_UNROLLING && waits(call)) {
      leftCallsWaiting = true;
      return call;
    }
    return shared(call);
  }

  /**
   * A public recursion on wires may have no public bound, so it can wait until they are revealed.
   */
  private static boolean waits(Closure call) {
    return ((Procedure) call.code).role() == Procedure.Role.PUBLIC_RECURSION && call.hasWires();
  }

  final boolean skipsReshape(Value from, Value to) {
    return guardsReshape && sameView(from, to);
  }

  /** Whether a {@code #reshape} between these views can be skipped. */
  protected boolean sameView(Value from, Value to) {
    return from.equals(to);
  }

  /** The key of a call in the memo table. */
  protected Closure key(Closure call) {
    return call;
  }

  /** Runs an instruction on each form of the operand in {@code slot}; padding is {@code zero}. */
  final Value retry(Instruction instruction, Value[] frame, int slot, Value zero) {
    Value operand = frame[slot];
    if (!isIndirect(operand) && !(operand instanceof Zero && !(zero instanceof Zero))) {
      throw new IllegalStateException("the program is ill-typed at " + instruction);
    }
    Value result =
        cases(
            operand,
            zero,
            form -> {
              frame[slot] = form;
              return instruction.run(frame, this);
            });
    frame[slot] = operand;
    return result;
  }

  /** Applies {@code use} to each form that a value can take, and merges the results. */
  final Value cases(Value value, Value zero, UnaryOperator<Value> use) {
    if (value instanceof Alternative choice) {
      if (callsLeft != NOT_UNROLLING) {
        throw new StagingFailure.Limit("a public recursion inspects a value whose shape is secret");
      }
      return merger.fork(
          choice.condition, cases(choice.onTrue, zero, use), cases(choice.onFalse, zero, use));
    } else if (isIndirect(value)) {
      return cases(value instanceof Closure call ? shared(call) : Hole.close(value), zero, use);
    }
    return use.apply(value instanceof Zero ? zero : value);
  }

  private static boolean isIndirect(Value value) {
    return value instanceof Alternative
        || value instanceof Hole
        || (value instanceof Closure closure && closure.isCall());
  }

  private Value shared(Closure call) {
    Procedure procedure = (Procedure) call.code;
    boolean remembers = !inTheClear || procedure.role() != Procedure.Role.FUNCTION;
    Value result = remembers ? memo.get(key(call)) : null;
    if (result == null) {
      if (callsLeft != NOT_UNROLLING && waits(call) && callsLeft-- == 0) {
        throw new StagingFailure.Limit(
            "a public recursion makes more calls than its data has parts");
      }
      stack.enter(call);
      result = frames(procedure).run(call.arguments, this);
      stack.leave();
      if (remembers) {
        memo.put(key(call), result);
      }
    }
    return result;
  }

  private Frames frames(Procedure procedure) {
    if (procedure.number >= frames.length) {
      frames = Arrays.copyOf(frames, 2 * procedure.number + 1);
    }
    Frames found = frames[procedure.number];
    if (found == null) {
      found = new Frames(procedure.body());
      frames[procedure.number] = found;
    }
    return found;
  }

  private Value withinLimits(Supplier<Value> work) {
    try {
      return work.get();
    } catch (StackOverflowError e) {
      throw stack.tooDeep();
    } catch (ArithmeticException e) {
      throw new StagingFailure.Limit(
          "a uint passes 2^63 - 1" + stack.innermost().map(name -> " in " + name).orElse(""));
    } finally {
      stack.clear();
    }
  }
}
