package dev.opsis.staging.eval;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import dev.opsis.staging.value.Zero;

/** The operators. One instruction serves a public operator and its oblivious twin. */
final class Calculations {
  private Calculations() {}

  static Instruction of(BinaryOp op, Term type, int left, int right) {
    if (type == Base.UINT) {
      Opcode opcode =
          switch (op) {
            case EQ -> Opcode.NAT_EQ;
            case LE -> Opcode.NAT_LE;
            case ADD -> Opcode.NAT_ADD;
            case SUB -> Opcode.NAT_SUB;
            case MUL, DIV, AND, OR -> Opcode.OPERATE;
          };
      return Instruction.of(opcode, new OnNats(op), left, right);
    } else if (type == Base.INT || type == Base.OINT) {
      return Instruction.of(new OnInts(op, Width.INT), left, right);
    } else if (type == Base.LONG || type == Base.OLONG) {
      return Instruction.of(new OnInts(op, Width.LONG), left, right);
    } else if (type == Base.BOOL || type == Base.OBOOL) {
      return Instruction.of(new OnBits(op), left, right);
    }
    return Instruction.of(new Equal(), left, right);
  }

  record OnNats(BinaryOp op) implements Operation {
    @Override
    public Value run(Value left, Value right, Stager stager) {
      if (!(left instanceof Nat a && right instanceof Nat b)) {
        return stager.retry(this, left, right, left instanceof Nat, Zero.VALUE);
      }
      return known(a, b);
    }

    Value known(Nat a, Nat b) {
      return switch (op) {
        case EQ -> Bit.of(a.value == b.value);
        case LE -> Bit.of(a.value <= b.value);
        case SUB -> Nat.of(Math.max(0, a.value - b.value));
        case ADD -> Nat.of(Math.addExact(a.value, b.value));
        case MUL -> Nat.of(Math.multiplyExact(a.value, b.value));
        case DIV -> Nat.of(b.value == 0 ? 0 : a.value / b.value);
        case AND, OR -> throw new IllegalStateException(op + " on uint");
      };
    }
  }

  record OnInts(BinaryOp op, Width width) implements Operation {
    @Override
    public Value run(Value a, Value b, Stager stager) {
      if (a instanceof Int x && b instanceof Int y && !stager.circuit.keepsWraps()) {
        return known(x.value, y.value);
      } else if (!Word.isInteger(a) || !Word.isInteger(b)) {
        return stager.retry(this, a, b, Word.isInteger(a), Int.zero(width));
      }
      return gate(stager.circuit, Word.wireOf(stager.circuit, a), Word.wireOf(stager.circuit, b));
    }

    private Value known(long a, long b) {
      return switch (op) {
        case EQ -> Bit.of(a == b);
        case LE -> Bit.of(a <= b);
        case ADD -> Int.of(width, a + b);
        case SUB -> Int.of(width, a - b);
        case MUL -> Int.of(width, a * b);
        case DIV -> Int.of(width, b == 0 ? 0 : a / b);
        case AND, OR -> throw new IllegalStateException(op + " on int");
      };
    }

    private Value gate(Circuit circuit, int a, int b) {
      return switch (op) {
        case EQ -> Bit.of(circuit.equal(a, b));
        case LE -> Bit.of(circuit.lessOrEqual(a, b));
        case ADD -> Word.of(circuit, circuit.add(a, b));
        case SUB -> Word.of(circuit, circuit.subtract(a, b));
        case MUL -> Word.of(circuit, circuit.multiply(a, b));
        case DIV -> Word.of(circuit, circuit.divide(a, b));
        case AND, OR -> throw new IllegalStateException(op + " on int");
      };
    }
  }

  /** {@code to_long} or {@code to_int}. */
  record Convert(Width to) implements Operation {
    @Override
    public Value run(Value operand, Value unused, Stager stager) {
      Circuit circuit = stager.circuit;
      if (operand instanceof Int known && !circuit.keepsWraps()) {
        return Int.of(to, known.value);
      } else if (Word.isInteger(operand)) {
        int wire = Word.wireOf(circuit, operand);
        return Word.of(circuit, to == Width.LONG ? circuit.widen(wire) : circuit.narrow(wire));
      }
      return stager.retry(
          operand,
          Int.zero(to == Width.LONG ? Width.INT : Width.LONG),
          form -> run(form, form, stager));
    }
  }

  record OnBits(BinaryOp op) implements Operation {
    @Override
    public Value run(Value left, Value right, Stager stager) {
      if (!(left instanceof Bit a && right instanceof Bit b)) {
        return stager.retry(this, left, right, left instanceof Bit, Bit.FALSE);
      }
      return switch (op) {
        case AND -> Bit.of(stager.circuit.and(a.wire(), b.wire()));
        case OR -> Bit.of(stager.circuit.or(a.wire(), b.wire()));
        case EQ -> Bit.of(stager.circuit.equal(a.wire(), b.wire()));
        default -> throw new IllegalStateException(op + " on bool");
      };
    }
  }

  /** {@code =} on any other public type. Leaky code may compare data with wires in it. */
  record Equal() implements Operation {
    @Override
    public Value run(Value left, Value right, Stager stager) {
      return equal(left, right, stager);
    }

    private static Bit equal(Value a, Value b, Stager stager) {
      if (!a.hasWires() && !b.hasWires()) {
        return Bit.of(a.equals(b));
      }
      return (Bit)
          stager.cases(a, Zero.VALUE, x -> stager.cases(b, Zero.VALUE, y -> parts(x, y, stager)));
    }

    private static Bit parts(Value a, Value b, Stager stager) {
      Circuit circuit = stager.circuit;
      if (a instanceof Tuple x && b instanceof Tuple y) {
        int first = equal(x.left, y.left, stager).wire();
        return Bit.of(circuit.and(first, equal(x.right, y.right, stager).wire()));
      } else if (a instanceof Constructed x && b instanceof Constructed y) {
        return x.index == y.index ? equal(x.payload, y.payload, stager) : Bit.FALSE;
      } else if (a instanceof Bit x && b instanceof Bit y) {
        return Bit.of(circuit.equal(x.wire(), y.wire()));
      } else if (Word.isInteger(a)) {
        return Bit.of(circuit.equal(Word.wireOf(circuit, a), Word.wireOf(circuit, b)));
      }
      return Bit.of(a.equals(b));
    }
  }
}
