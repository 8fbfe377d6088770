package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code that is ready to run. Its arguments are in its first slots, which it never writes. */
final class Linked {
  /** Every jump goes forward in this list. */
  final List<Action> actions;

  final Action entry;
  final int parameters;
  final @Nullable BaseCase baseCase;
  private final Value[] constants;
  private final BitSet written = new BitSet();

  /** Threads may race on these two. At worst, the bytecode comes late or is written twice. */
  private int calls;

  private @Nullable Bytecode bytecode;

  Linked(List<Action> actions, int parameters, Value[] constants) {
    this.actions = actions;
    this.entry = actions.get(0);
    this.parameters = parameters;
    this.constants = constants;
    for (Action action : actions) {
      if (action.target != Registers.NONE) {
        written.set(action.target);
        written.set(action.second);
      }
    }
    baseCase = BaseCase.at(entry, this);
  }

  int slots() {
    return constants.length;
  }

  boolean isWritten(int slot) {
    return written.get(slot);
  }

  /** What a slot always holds; null for a parameter, and for one that an action writes. */
  @Nullable Value constant(int slot) {
    return slot < parameters || isWritten(slot) ? null : constants[slot];
  }

  /** Slots for one call at a time. They can be used again, since the constants stay. */
  Value[] newSlots() {
    return constants.clone();
  }

  /** Counts a call. Null until there have been {@code hot} of them, or if the code is too long. */
  @Nullable Bytecode bytecode(Procedure procedure, int hot) {
    return bytecode != null ? bytecode : count(procedure, hot);
  }

  private @Nullable Bytecode count(Procedure procedure, int hot) {
    if (calls >= 0 && calls++ >= hot) {
      calls = -1;
      bytecode = BytecodeWriter.write(this, procedure).orElse(null);
    }
    return bytecode;
  }
}
