package dev.opsis.staging.eval;

import dev.opsis.circuit.Circuit;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Evaluates terms into one circuit. Equal calls are evaluated once: both branches of a secret test
 * run, so without that a recursive call in both would take exponential time. Subclass it to replace
 * a rule.
 */
public class Stager {
  final Circuit circuit;
  final Merger merger;
  final Shortcuts shortcuts;
  final CallDriver calls = new CallDriver(this);
  private final Procedures procedures;
  private boolean inTheClear;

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
    this.shortcuts = shortcuts;
  }

  /**
   * Says that every secret will be known. Only one branch then runs, so private calls do not
   * repeat.
   */
  public final Stager inTheClear() {
    inTheClear = true;
    return this;
  }

  final boolean isInTheClear() {
    return inTheClear;
  }

  /** Reports the calls of all later evaluations. */
  public final void watch(CallWatcher watcher) {
    calls.watcher = watcher;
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
    return withinLimits(
        () ->
            calls.run(
                Linker.link(procedures.compile(term, names), shortcuts.guardsReshape()), values));
  }

  /** The same for a call of a global function, which is compiled only once. */
  public final Value call(String function, List<Value> arguments) {
    return withinLimits(
        () ->
            calls.run(
                procedures.call(function, arguments.size(), shortcuts.guardsReshape()),
                arguments.toArray(new Value[0])));
  }

  /** The result of a call that was left waiting for revealed values. */
  public final Value force(Closure call) {
    return withinLimits(() -> calls.force(call));
  }

  /** Whether any value from this stager may hold a call that waits for revealed values. */
  public final boolean hasLeftCallsWaiting() {
    return calls.leftCallsWaiting;
  }

  /**
   * Stages a waiting call after all. Empty if it makes more than {@code maxCalls} recursive calls
   * on wires, branches on an {@link Alternative}, or fails, perhaps on a path that no run takes.
   */
  public final Optional<Value> unroll(Closure call, long maxCalls) {
    try {
      return Optional.of(withinLimits(() -> calls.unroll(call, maxCalls)));
    } catch (StagingFailure e) {
      return Optional.empty();
    }
  }

  final boolean skipsReshape(Value from, Value to) {
    return shortcuts.guardsReshape() && sameView(from, to);
  }

  /** Whether a {@code #reshape} between these views can be skipped. */
  protected boolean sameView(Value from, Value to) {
    return from.equals(to);
  }

  /** How many arguments, from the first, tell the calls of a procedure apart in its memo. */
  protected int comparedArguments(Procedure procedure) {
    return procedure.arity();
  }

  /** How often a procedure is called before it pays to write it as {@link Bytecode}. */
  protected int callsBeforeBytecode() {
    return 10_000;
  }

  /**
   * Applies {@code use} to each form of an operand that it cannot take; padding is {@code zero}.
   */
  final Value retry(Value operand, Value zero, UnaryOperator<Value> use) {
    if (!isIndirect(operand) && !(operand instanceof Zero && !(zero instanceof Zero))) {
      throw new IllegalStateException("the program is ill-typed at a " + operand.form());
    }
    return cases(operand, zero, use);
  }

  /** Runs an operation on each form of {@code b} if {@code a} is ready, and else of {@code a}. */
  final Value retry(Operation operation, Value a, Value b, boolean aIsReady, Value zero) {
    return aIsReady
        ? retry(b, zero, form -> operation.run(a, form, this))
        : retry(a, zero, form -> operation.run(form, b, this));
  }

  /** Applies {@code use} to each form that a value can take, and merges the results. */
  final Value cases(Value value, Value zero, UnaryOperator<Value> use) {
    if (value instanceof Alternative choice) {
      if (calls.isUnrolling()) {
        throw new StagingFailure.Limit("a public recursion inspects a value whose shape is secret");
      }
      return merger.fork(
          choice.condition, cases(choice.onTrue, zero, use), cases(choice.onFalse, zero, use));
    } else if (isIndirect(value)) {
      return cases(
          value instanceof Closure call ? calls.force(call) : Hole.close(value), zero, use);
    }
    return use.apply(value instanceof Zero ? zero : value);
  }

  private static boolean isIndirect(Value value) {
    return value instanceof Alternative
        || value instanceof Hole
        || (value instanceof Closure closure && closure.isCall());
  }

  private Value withinLimits(Supplier<Value> work) {
    try {
      return work.get();
    } catch (StackOverflowError e) {
      throw calls.inProgress().tooDeep();
    } catch (ArithmeticException e) {
      throw new StagingFailure.Limit(
          "a uint passes 2^63 - 1"
              + calls.inProgress().innermost().map(name -> " in " + name).orElse(""));
    } finally {
      calls.clear();
    }
  }
}
