package dev.opsis.staging.eval;

import com.google.common.primitives.ImmutableIntArray;
import dev.opsis.circuit.Ints;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The code of one procedure while it is being written, with the slots of its frame. */
final class Emitter {
  private final List<Value> constants = new ArrayList<>();
  private final Map<Value, Integer> constantSlots = new HashMap<>();
  private final Ints parameters = new Ints();

  /** The slots of enclosing procedures that this one uses, with its own slot for each. */
  private final Map<Static.Slot, Integer> captured = new LinkedHashMap<>();

  private final Map<Instruction, Static.Slot> available = new HashMap<>();

  /** The slots that hold the same value in every run. */
  private final BitSet invariant = new BitSet();

  private List<Instruction> instructions = new ArrayList<>();
  private Ints targets = new Ints();

  Static.Slot parameter() {
    Static.Slot slot = fresh();
    parameters.add(slot.index());
    return slot;
  }

  Static.Slot fresh() {
    constants.add(Zero.VALUE);
    return new Static.Slot(this, constants.size() - 1);
  }

  int constant(Value value) {
    return constantSlots.computeIfAbsent(
        value,
        key -> {
          invariant.set(constants.size());
          constants.add(value);
          return constants.size() - 1;
        });
  }

  int local(Static.Slot slot) {
    return slot.frame().equals(this)
        ? slot.index()
        : captured.computeIfAbsent(slot, key -> fresh().index());
  }

  /** Emits an instruction, or reuses the slot of an equal one in this block or an enclosing one. */
  Static.Slot share(Instruction instruction) {
    Static.Slot target = available.get(instruction);
    if (target == null) {
      target = emit(instruction);
      available.put(instruction, target);
    }
    return target;
  }

  /** Emits a call with these arguments. */
  Static.Slot call(Instruction call, ImmutableIntArray arguments) {
    if (!arguments.stream().allMatch(invariant::get)) {
      return share(call);
    }
    invariant.set(constants.size());
    return emit(new Control.Invariant(call, constants.size()));
  }

  Static.Slot emit(Instruction instruction) {
    Static.Slot target = fresh();
    instructions.add(instruction);
    targets.add(target.index());
    return target;
  }

  /** A block of what {@code result} emits while it finds its slot. */
  Block block(IntSupplier result) {
    List<Instruction> outerInstructions = instructions;
    Ints outerTargets = targets;
    instructions = new ArrayList<>();
    targets = new Ints();
    int slot = result.getAsInt();
    Block block = new Block(instructions, targets.toArray(), slot);
    instructions.stream().filter(Instruction::isShared).forEach(available::remove);
    instructions = outerInstructions;
    targets = outerTargets;
    return block;
  }

  List<Static> captured() {
    return List.copyOf(captured.keySet());
  }

  /** The finished procedure. What it captures comes before its parameters. */
  Body finish(Block block) {
    int[] slots =
        IntStream.concat(
                captured.values().stream().mapToInt(slot -> slot),
                IntStream.of(parameters.toArray()))
            .toArray();
    return new Body(constants.toArray(Value[]::new), slots, block);
  }
}
