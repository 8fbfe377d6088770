package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Lets values whose lives do not overlap share a slot. A recursion over a table keeps the slots of
 * one call for each row, so they must be few.
 */
final class Registers {
  /** The target of an action that writes nothing. */
  static final int NONE = -1;

  private final Body body;

  /** For each slot of the compiled code, the one of the linked code, and the last action on it. */
  private final int[] renamed;

  private final int[] lastUse;
  private final List<Value> initial = new ArrayList<>();
  private final BitSet free = new BitSet();

  /** The parameters and the constants, which are never written. */
  private final BitSet fixed = new BitSet();

  Registers(Body body) {
    this.body = body;
    renamed = new int[body.slots()];
    lastUse = new int[body.slots()];
    Arrays.fill(renamed, NONE);
  }

  /** Renames the slots of actions whose jumps go forward. Returns what the slots hold at first. */
  Value[] assign(List<Action> actions) {
    for (int parameter : body.parameters) {
      fix(parameter, Zero.VALUE);
    }
    for (int at = 0; at < actions.size(); at++) {
      Action action = actions.get(at);
      for (int slot : action.operands) {
        lastUse[slot] = at;
        Value constant = body.constants[slot];
        if (constant != null && !fixed.get(slot)) {
          fix(slot, constant);
        }
      }
      if (action.target != NONE) {
        lastUse[action.target] = at;
        lastUse[action.second] = at;
      }
    }
    for (int at = 0; at < actions.size(); at++) {
      rename(actions.get(at), at);
    }
    return initial.toArray(new Value[0]);
  }

  int of(int slot) {
    return renamed[slot];
  }

  /** The results never share a slot with an operand, so an action may write before it has read. */
  private void rename(Action action, int at) {
    if (action.target != NONE) {
      int target = action.target;
      int second = action.second;
      action.target = take(target);
      action.second = take(second);
      release(target, at);
      release(second, at);
    }
    int[] operands = action.operands;
    for (int i = 0; i < operands.length; i++) {
      release(operands[i], at);
      operands[i] = renamed[operands[i]];
    }
    action.a = operands.length > 0 ? operands[0] : NONE;
    action.b = operands.length > 1 ? operands[1] : NONE;
    action.c = operands.length > 2 ? operands[2] : NONE;
  }

  private void fix(int slot, Value value) {
    fixed.set(slot);
    renamed[slot] = initial.size();
    initial.add(value);
  }

  private int take(int slot) {
    if (renamed[slot] == NONE) {
      if (free.isEmpty()) {
        free.set(initial.size());
        initial.add(Zero.VALUE);
      }
      renamed[slot] = free.nextSetBit(0);
      free.clear(renamed[slot]);
    }
    return renamed[slot];
  }

  private void release(int slot, int at) {
    if (lastUse[slot] == at && !fixed.get(slot)) {
      free.set(renamed[slot]);
    }
  }
}
