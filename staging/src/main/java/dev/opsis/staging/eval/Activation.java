package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import org.jspecify.annotations.Nullable;

/** A call in progress, or a spare one that waits to be used again. */
final class Activation {
  /** Null for code that is not a procedure. */
  final @Nullable ProcedureState owner;

  final Value[] slots;

  /** The call that made this one, or the next spare. */
  @Nullable Activation link;

  /** The action at which it waits for a result, or for the innermost call the one to take next. */
  Action at;

  /** The hash of its arguments. */
  int hash;

  Activation(@Nullable ProcedureState owner, Linked code) {
    this.owner = owner;
    slots = code.newSlots();
    at = code.entry;
  }
}
