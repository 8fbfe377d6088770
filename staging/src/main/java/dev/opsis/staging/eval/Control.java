package dev.opsis.staging.eval;

import com.google.common.primitives.ImmutableIntArray;
import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.Arrays;
import java.util.List;

/** The instructions that branch and call. */
final class Control {
  private Control() {}

  /** A public {@code if}. In leaky code its condition may be a wire, and then both branches run. */
  record Branch(int condition, Block onTrue, Block onFalse) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (!(frame[condition] instanceof Bit bit)) {
        return stager.retry(this, frame, condition, Bit.FALSE);
      } else if (bit.hasWires()) {
        return stager.merger.fork(
            bit.wire(), onTrue.run(frame, stager), onFalse.run(frame, stager));
      }
      return (bit.wire() == Wires.TRUE ? onTrue : onFalse).run(frame, stager);
    }
  }

  /** {@code ~if}. Both branches run, unless the condition is known. */
  record Select(int condition, Block onTrue, Block onFalse) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (!(frame[condition] instanceof Bit bit)) {
        return stager.retry(this, frame, condition, Bit.FALSE);
      } else if (bit.hasWires()) {
        return stager.merger.mux(bit.wire(), onTrue.run(frame, stager), onFalse.run(frame, stager));
      }
      return (bit.wire() == Wires.TRUE ? onTrue : onFalse).run(frame, stager);
    }
  }

  /** A public {@code match}. The chosen arm finds the fields in the slot {@code payload}. */
  record Switch(int scrutinee, int payload, List<Block> arms) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (frame[scrutinee] instanceof Constructed variant) {
        frame[payload] = variant.payload;
        return arms.get(variant.index).run(frame, stager);
      }
      return stager.retry(this, frame, scrutinee, Zero.VALUE);
    }
  }

  record Call(Procedure procedure, ImmutableIntArray arguments) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return stager.call(procedure, gather(frame, arguments));
    }
  }

  /**
   * A call whose arguments are constants. Frames are reused, so it runs only if its slot has no
   * earlier result.
   */
  record Invariant(Instruction call, int target) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return frame[target] instanceof Zero ? call.run(frame, stager) : frame[target];
    }
  }

  /**
   * Most calls of {@code #reshape} are between equal views, so the guard comes before any other
   * work.
   */
  record Reshape(Call call, int from, int to, int payload) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return stager.skipsReshape(frame[from], frame[to]) ? frame[payload] : call.run(frame, stager);
    }
  }

  record MakeClosure(Procedure procedure, ImmutableIntArray arguments) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return new Closure(procedure, gather(frame, arguments));
    }
  }

  record Apply(int function, int argument) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (!(frame[function] instanceof Closure closure)) {
        return stager.retry(this, frame, function, Zero.VALUE);
      }
      Value[] arguments = Arrays.copyOf(closure.arguments, closure.arguments.length + 1);
      arguments[closure.arguments.length] = frame[argument];
      return arguments.length < closure.code.arity()
          ? new Closure(closure.code, arguments)
          : stager.call((Procedure) closure.code, arguments);
    }
  }

  static Instruction call(Procedure procedure, ImmutableIntArray arguments) {
    Call call = new Call(procedure, arguments);
    return procedure.role() == Procedure.Role.RESHAPE
        ? new Reshape(call, arguments.get(0), arguments.get(1), arguments.get(2))
        : call;
  }

  private static Value[] gather(Value[] frame, ImmutableIntArray slots) {
    Value[] values = new Value[slots.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = frame[slots.get(i)];
    }
    return values;
  }
}
