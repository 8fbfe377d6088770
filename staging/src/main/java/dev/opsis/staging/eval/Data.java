package dev.opsis.staging.eval;

import dev.opsis.circuit.Wires;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Packed;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;

/** The instructions that build values and take them apart. */
final class Data {
  private Data() {}

  record MakeTuple(int left, int right) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return new Tuple(frame[left], frame[right]);
    }
  }

  record MakePacked(int view, int payload) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return new Packed(frame[view], frame[payload]);
    }
  }

  record MakeVariant(int index, int payload) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return new Constructed(index, frame[payload]);
    }
  }

  record MakeTagged(boolean left, int payload) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return tagged(left, frame[payload]);
    }
  }

  record MakeHole() implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      return new Hole();
    }
  }

  record MakeFormat(boolean sum, int left, int right) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (frame[left] instanceof Format a && frame[right] instanceof Format b) {
        return sum ? Format.sum(a, b) : Format.product(a, b);
      }
      return stager.retry(this, frame, frame[left] instanceof Format ? right : left, Format.UNIT);
    }
  }

  record Project(boolean left, int pair) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (frame[pair] instanceof Tuple tuple) {
        return left ? tuple.left : tuple.right;
      }
      return stager.retry(this, frame, pair, Tuple.ZEROS);
    }
  }

  record Tag(int sum) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (frame[sum] instanceof Tagged tagged) {
        return Bit.of(tagged.tag);
      }
      return stager.retry(this, frame, sum, Tagged.ZEROS);
    }
  }

  record Payload(boolean left, int sum) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      if (frame[sum] instanceof Tagged tagged) {
        return left ? tagged.forceLeft() : tagged.forceRight();
      }
      return stager.retry(this, frame, sum, Tagged.ZEROS);
    }
  }

  /**
   * {@code ~bool#r} and {@code ~int#r}. The wire stays closed until the reveal; padding becomes a
   * real 0.
   */
  record Retract(Value zero, int secret) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      Value value = frame[secret];
      boolean plain = value instanceof Bit || Word.isInteger(value);
      return plain ? value : stager.retry(this, frame, secret, zero);
    }
  }

  record CheckCast(int operand, int from, int to, String owner, int line) implements Instruction {
    @Override
    public Value run(Value[] frame, Stager stager) {
      // A type that depends on a revealed value cannot be judged before the reveal.
      if (!frame[from].hasWires() && !frame[to].hasWires() && !frame[from].equals(frame[to])) {
        throw new StagingFailure.FalseCast(owner, line);
      }
      return frame[operand];
    }
  }

  static Tagged tagged(boolean left, Value payload) {
    return left
        ? new Tagged(Wires.TRUE, payload, Zero.VALUE)
        : new Tagged(Wires.FALSE, Zero.VALUE, payload);
  }
}
