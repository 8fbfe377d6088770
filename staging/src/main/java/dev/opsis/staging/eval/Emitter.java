package dev.opsis.staging.eval;

import dev.opsis.circuit.Ints;
import dev.opsis.staging.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The code of one procedure while it is being written, with the slots of its frame. */
final class Emitter {
  private final List<@Nullable Value> constants = new ArrayList<>();
  private final Map<Value, Integer> constantSlots = new HashMap<>();
  private final Ints parameters = new Ints();

  /** The slots of enclosing procedures that this one uses, with its own slot for each. */
  private final Map<Static.Slot, Integer> captured = new LinkedHashMap<>();

  private final Map<Instruction, Static.Slot> available = new HashMap<>();

  /** The instruction that writes each slot, where there is one. */
  private final Map<Integer, Instruction> writers = new HashMap<>();

  private List<Instruction> instructions = new ArrayList<>();
  private Ints targets = new Ints();

  Static.Slot parameter() {
    Static.Slot slot = fresh();
    parameters.add(slot.index());
    return slot;
  }

  Static.Slot fresh() {
    constants.add(null);
    return new Static.Slot(this, constants.size() - 1);
  }

  int constant(Value value) {
    return constantSlots.computeIfAbsent(
        value,
        key -> {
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

  Static.Slot emit(Instruction instruction) {
    return emit(instruction, reserve(instruction.opcode()));
  }

  /** The first of the slots for an instruction whose blocks need to know them. */
  Static.Slot reserve(Opcode opcode) {
    Static.Slot target = fresh();
    for (int i = 1; i < opcode.results(); i++) {
      constants.add(null);
    }
    return target;
  }

  Static.Slot emit(Instruction instruction, Static.Slot target) {
    instructions.add(instruction);
    targets.add(target.index());
    writers.put(target.index(), instruction);
    return target;
  }

  /** A public {@code if}, which takes over a comparison of two {@code uint}s that it tests. */
  Static.Slot branch(int condition, Block onTrue, Block onFalse) {
    List<Block> blocks = List.of(onTrue, onFalse);
    Instruction test = writers.get(condition);
    if (test != null && (test.opcode() == Opcode.NAT_EQ || test.opcode() == Opcode.NAT_LE)) {
      Opcode fused = test.opcode() == Opcode.NAT_EQ ? Opcode.IF_EQ : Opcode.IF_LE;
      return emit(Instruction.branch(fused, blocks, test.operand(0), test.operand(1)));
    }
    return emit(Instruction.branch(Opcode.IF, blocks, condition));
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
    return new Body(constants.toArray(new Value[0]), slots, block);
  }
}
