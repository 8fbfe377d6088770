package dev.opsis.staging.eval;

import static java.util.Objects.requireNonNull;

import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the calls and the returns. The calls in progress are a list on the heap: a recursion over a
 * table is as deep as the table is long, and the collector would walk a stack that deep again and
 * again. {@link Bytecode} does recurse on the stack, but only so far, and then moves to the heap.
 */
final class CallDriver {
  private static final long NOT_UNROLLING = -1;

  /** The most calls of bytecode that are on the thread's stack at once. */
  private static final int MAX_ON_STACK = 2048;

  private final Stager stager;
  private int onStack;

  /** The calls that the watcher has heard of, and that have no activation. */
  private int watchedOnStack;

  /** By the number of their procedure. */
  private @Nullable ProcedureState[] states = new ProcedureState[0];

  private @Nullable Activation innermost;

  /** The call that last gave its caller no result, because it is still in progress. */
  private @Nullable Activation unfinished;

  /** The calls of named procedures in progress, and the number at which to look for a runaway. */
  private int depth;

  private int checkedAt = Runaway.FIRST_CHECK;

  /** During {@link #unroll}, the calls that it may still make; otherwise {@link #NOT_UNROLLING}. */
  private long callsLeft = NOT_UNROLLING;

  boolean leftCallsWaiting;
  @Nullable CallWatcher watcher;

  CallDriver(Stager stager) {
    this.stager = stager;
  }

  /** Runs code that is not a procedure. */
  Value run(Linked code, Value[] arguments) {
    Activation activation = new Activation(null, code);
    System.arraycopy(arguments, 0, activation.slots, 0, arguments.length);
    push(activation);
    return finish(activation);
  }

  /** The result of a call, which does not wait even if it has wires. */
  Value force(Closure call) {
    return call((Procedure) call.code, call.arguments, false);
  }

  /** The same, but no call inside it waits, and at most this many that would have waited run. */
  Value unroll(Closure call, long maxCalls) {
    callsLeft = maxCalls;
    try {
      return force(call);
    } finally {
      callsLeft = NOT_UNROLLING;
    }
  }

  boolean isUnrolling() {
    return callsLeft != NOT_UNROLLING;
  }

  /** The calls that are in progress, or that a failure left behind. */
  Runaway inProgress() {
    return new Runaway(innermost, depth);
  }

  /** Forgets those calls, and the values that earlier ones left in their slots. */
  void clear() {
    for (depth += watchedOnStack; watcher != null && depth > 0; depth--) {
      watcher.leave();
    }
    innermost = null;
    unfinished = null;
    depth = 0;
    onStack = 0;
    watchedOnStack = 0;
    checkedAt = Runaway.FIRST_CHECK;
    for (ProcedureState state : states) {
      if (state != null) {
        state.dropSpares();
      }
    }
  }

  private Value call(Procedure procedure, Value[] arguments, boolean mayWait) {
    ProcedureState state = state(procedure);
    Activation callee = state.take();
    System.arraycopy(arguments, 0, callee.slots, 0, arguments.length);
    Value result = start(state, callee, mayWait);
    return result != null ? result : finish(callee);
  }

  /** Runs until this call returns. Each call that is inside it waits for the next. */
  @SuppressWarnings("ReferenceEquality")
  private Value finish(Activation first) {
    Activation running = requireNonNull(innermost);
    Action next = running.at;
    while (true) {
      Action stop = Stepper.run(next, running.slots, stager);
      if (stop.opcode == Opcode.RETURN) {
        Value result = running.slots[stop.a];
        pop(running, result);
        if (running == first) {
          return result;
        }
        running = requireNonNull(innermost);
        next = running.at.give(running.slots, result);
      } else {
        running.at = stop;
        Value result =
            stop.opcode == Opcode.APPLY
                ? apply(running.slots[stop.a], running.slots[stop.b])
                : start(stop, running.slots);
        running = requireNonNull(innermost);
        next = result == null ? running.at : stop.give(running.slots, result);
      }
    }
  }

  private @Nullable Value start(Action call, Value[] slots) {
    Activation callee = take(requireNonNull(call.procedure));
    int[] operands = call.operands;
    for (int i = 0; i < operands.length; i++) {
      callee.slots[i] = slots[operands[i]];
    }
    return start(callee);
  }

  /** A call that still needs its arguments. */
  Activation take(Procedure procedure) {
    return state(procedure).take();
  }

  /** The result of a call that has its arguments, or null if the call is now in progress. */
  @Nullable Value start(Activation callee) {
    return start(requireNonNull(callee.owner), callee, true);
  }

  /** The same for a closure and one more argument. */
  @Nullable Value apply(Value function, Value argument) {
    if (!(function instanceof Closure closure)) {
      return stager.retry(function, Zero.VALUE, form -> applyNow((Closure) form, argument));
    } else if (closure.arguments.length + 1 < closure.code.arity()) {
      return closure.with(argument);
    }
    ProcedureState state = state((Procedure) closure.code);
    Activation callee = state.take();
    for (int i = 0; i < closure.arguments.length; i++) {
      callee.slots[i] = closure.arguments[i];
    }
    callee.slots[closure.arguments.length] = argument;
    return start(state, callee, true);
  }

  private Value applyNow(Closure function, Value argument) {
    Closure applied = function.with(argument);
    return applied.isCall() ? call((Procedure) applied.code, applied.arguments, true) : applied;
  }

  private @Nullable Value start(ProcedureState state, Activation callee, boolean mayWait) {
    Value result = state.baseCase == null ? null : state.baseCase.result(callee.slots);
    if (result == null && state.isNamed) {
      result = recall(state, callee, mayWait);
    }
    if (result != null) {
      state.giveBack(callee);
      return result;
    }
    push(callee);
    if (state.isNamed) {
      entered(state.procedure);
    }
    return runBytecode(state, callee);
  }

  /** The result of a named call that need not run. */
  private @Nullable Value recall(ProcedureState state, Activation callee, boolean mayWait) {
    int hash = state.hash(callee.slots);
    boolean hasWires = (hash & 1) != 0;
    // A public recursion on wires may have no public bound, so it can wait until they are revealed.
    boolean unbounded = hasWires && state.procedure.role() == Procedure.Role.PUBLIC_RECURSION;
    if (unbounded && mayWait && !isUnrolling()) {
      leftCallsWaiting = true;
      return new Closure(state.procedure, Arrays.copyOf(callee.slots, state.procedure.arity()));
    }
    CallMemo memo = state.memo(hash);
    Value result = memo == null ? null : memo.get(hash, callee.slots);
    if (result == null && unbounded && isUnrolling() && callsLeft-- == 0) {
      throw new StagingFailure.Limit("a public recursion makes more calls than its data has parts");
    }
    callee.hash = hash;
    return result;
  }

  /** At the limit, every call on the stack moves to the heap, which makes room for as many more. */
  private @Nullable Value runBytecode(ProcedureState state, Activation callee) {
    Bytecode bytecode = state.bytecode();
    if (bytecode == null || onStack == MAX_ON_STACK) {
      unfinished = callee;
      return null;
    }
    onStack++;
    Value result = bytecode.run(callee, stager);
    onStack--;
    if (result != null) {
      pop(callee, result);
    }
    return result;
  }

  /** Whether bytecode may call itself, with no activation, on arguments that have this hash. */
  boolean entersDirectly(ProcedureState state, int hash) {
    CallMemo memo = state.memo(hash);
    if (onStack == MAX_ON_STACK
        || state.compared != state.procedure.arity()
        || (memo != null && memo.mayHave(hash))) {
      return false;
    } else if (watcher != null && state.isNamed) {
      watcher.enter(state.procedure.name());
      watchedOnStack++;
    }
    onStack++;
    return true;
  }

  /** Ends such a call, and says whether its memo wants it. Without a result, it has been left. */
  boolean returnsDirectly(ProcedureState state, int hash, @Nullable Value result) {
    onStack--;
    if (watcher != null && state.isNamed) {
      watchedOnStack--;
      if (result != null) {
        watcher.leave();
      }
    }
    if (result == null) {
      requireNonNull(unfinished).hash = hash;
      return false;
    }
    CallMemo memo = state.memo(hash);
    return memo != null && memo.wantsNext();
  }

  /**
   * Takes a call over from its bytecode, at an action that waits or that only the stepper can take.
   * Returns the slots for the bytecode to fill.
   */
  Value[] leave(Action at, ProcedureState state, @Nullable Activation own) {
    Activation call = own != null ? own : insert(at, state);
    call.at = at;
    unfinished = call;
    return call.slots;
  }

  /** Gives a direct call its place among the calls in progress: below any that it waits for. */
  private Activation insert(Action at, ProcedureState state) {
    Activation call = state.take();
    if (at.arms.length > 0) {
      push(call);
    } else {
      Activation callee = requireNonNull(unfinished);
      call.link = callee.link;
      callee.link = call;
    }
    depth += state.isNamed ? 1 : 0;
    return call;
  }

  private void entered(Procedure procedure) {
    if (watcher != null) {
      watcher.enter(procedure.name());
    }
    if (++depth >= checkedAt) {
      inProgress().check();
      checkedAt = 2 * Integer.highestOneBit(depth);
    }
  }

  private void push(Activation callee) {
    callee.link = innermost;
    innermost = callee;
  }

  private void pop(Activation finished, Value result) {
    innermost = finished.link;
    ProcedureState owner = finished.owner;
    if (owner == null) {
      return;
    }
    CallMemo memo = owner.memo(finished.hash);
    if (memo != null && memo.wantsNext()) {
      memo.add(finished.hash, finished.slots, result);
    }
    if (owner.isNamed) {
      depth--;
      if (watcher != null) {
        watcher.leave();
      }
    }
    owner.giveBack(finished);
  }

  private ProcedureState state(Procedure procedure) {
    ProcedureState state = procedure.number < states.length ? states[procedure.number] : null;
    if (state == null) {
      states = Arrays.copyOf(states, Math.max(states.length, 2 * procedure.number + 1));
      state = new ProcedureState(procedure, stager);
      states[procedure.number] = state;
    }
    return state;
  }
}
