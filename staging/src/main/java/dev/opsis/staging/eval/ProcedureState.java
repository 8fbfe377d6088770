package dev.opsis.staging.eval;

import static java.util.Objects.requireNonNull;

import dev.opsis.staging.value.Value;
import org.jspecify.annotations.Nullable;

/** What one stager keeps for one procedure: its memos, and activations to use again. */
final class ProcedureState {
  final Procedure procedure;

  /** Whether its calls are counted, watched and perhaps remembered. Those of a λ are not. */
  final boolean isNamed;

  /** How many of the arguments tell two calls apart. */
  final int compared;

  /** For calls with and without wires in their arguments. */
  private final @Nullable CallMemo onWires;

  private final @Nullable CallMemo onKnown;

  final @Nullable BaseCase baseCase;

  private final Linked code;
  private final int hot;

  /** A reused activation is in the processor's cache, and has its constants already. */
  private @Nullable Activation spare;

  ProcedureState(Procedure procedure, Stager stager) {
    this.procedure = procedure;
    Procedure.Role role = procedure.role();
    boolean isSize = role == Procedure.Role.OADT;
    isNamed = role != Procedure.Role.LAMBDA && (!isSize || stager.shortcuts.memoisesSizes());
    compared = stager.comparedArguments(procedure);
    code = procedure.code(stager.shortcuts.guardsReshape());
    // A public recursion on wires waits, whatever its arguments.
    baseCase = role == Procedure.Role.PUBLIC_RECURSION ? null : code.baseCase;
    hot = stager.callsBeforeBytecode();
    boolean inTheClear = stager.isInTheClear();
    boolean remembers = isNamed && !(inTheClear && role == Procedure.Role.FUNCTION);
    // Formats and alternatives share parts. Two copies of one would take very long to compare.
    onWires = remembers ? new CallMemo(compared, !isSize && !procedure.isLeaky()) : null;
    onKnown = remembers ? new CallMemo(compared, !isSize && inTheClear) : null;
  }

  /** The hash of a call's arguments. */
  int hash(Value[] slots) {
    int hash = 0;
    for (int i = 0; i < compared; i++) {
      hash = CallMemo.hash(hash, slots[i]);
    }
    return hash;
  }

  /** Puts a call in its memo, which has asked for it, and takes back the activation. */
  void keep(Activation call, int hash, Value result) {
    requireNonNull(memo(hash)).add(hash, call.slots, result);
    giveBack(call);
  }

  /** The memo for calls whose arguments have this hash, if they are remembered. */
  @Nullable CallMemo memo(int hash) {
    return (hash & 1) != 0 ? onWires : onKnown;
  }

  /** Counts a call, and returns the bytecode to run it with, if there is any. */
  @Nullable Bytecode bytecode() {
    return code.bytecode(procedure, hot);
  }

  Activation take() {
    Activation taken = spare;
    if (taken == null) {
      return new Activation(this, code);
    }
    spare = taken.link;
    taken.at = code.entry;
    return taken;
  }

  void giveBack(Activation finished) {
    finished.link = spare;
    spare = finished;
  }

  /** Lets go of the spare activations, and so of the values that were left in them. */
  void dropSpares() {
    spare = null;
  }
}
