package dev.opsis.certifier.internal.prover;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.UnaryOp;

/** The built-ins on symbolic values. */
record Operations(SymbolicPaths paths) {

  Sym unary(UnaryOp op, Sym operand) {
    boolean secret = op.result().isSecret();
    return switch (op) {
      case NOT, ONOT ->
          paths.each(operand, Sym.Bit.class, bit -> new Sym.Bit(Wires.not(bit.wire()), secret));
      case BOOL_SECTION, BOOL_RETRACTION ->
          paths.each(operand, Sym.Bit.class, bit -> new Sym.Bit(bit.wire(), secret));
      case TO_LONG, OTO_LONG ->
          paths.each(
              operand,
              Sym.Word.class,
              word -> new Sym.Word(paths.circuit().widen(word.wire()), secret));
      case TO_INT, OTO_INT ->
          paths.each(
              operand,
              Sym.Word.class,
              word -> new Sym.Word(paths.circuit().narrow(word.wire()), secret));
      case INT_SECTION, INT_RETRACTION, LONG_SECTION, LONG_RETRACTION ->
          paths.each(operand, Sym.Word.class, word -> new Sym.Word(word.wire(), secret));
    };
  }

  Sym binary(BinaryOp op, Sym left, Sym right) {
    return paths.each(
        left,
        a ->
            paths.each(
                right,
                b -> {
                  if (a instanceof Sym.Natural x && b instanceof Sym.Natural y) {
                    return naturals(op, x.value(), y.value());
                  } else if (a instanceof Sym.Word x
                      && b instanceof Sym.Word y
                      && paths.algebra().sameWidth(x, y)) {
                    return wires(op, x.wire(), y.wire(), x.secret());
                  } else if (a instanceof Sym.Bit x && b instanceof Sym.Bit y) {
                    return wires(op, x.wire(), y.wire(), x.secret());
                  }
                  return op == BinaryOp.EQ
                      ? new Sym.Bit(paths.algebra().equal(a, b), false)
                      : paths.fail();
                }));
  }

  private Sym wires(BinaryOp op, int a, int b, boolean secret) {
    Circuit circuit = paths.circuit();
    return switch (op) {
      case ADD -> new Sym.Word(circuit.add(a, b), secret);
      case SUB -> new Sym.Word(circuit.subtract(a, b), secret);
      case MUL -> new Sym.Word(circuit.multiply(a, b), secret);
      case DIV -> new Sym.Word(circuit.divide(a, b), secret);
      case LE -> new Sym.Bit(circuit.lessOrEqual(a, b), secret);
      case EQ -> new Sym.Bit(circuit.equal(a, b), secret);
      case AND -> new Sym.Bit(circuit.and(a, b), secret);
      case OR -> new Sym.Bit(circuit.or(a, b), secret);
    };
  }

  private static Sym naturals(BinaryOp op, long a, long b) {
    try {
      Term result = Primitives.apply(op, new UIntLit(a), new UIntLit(b));
      return result instanceof UIntLit n
          ? new Sym.Natural(n.value())
          : new Sym.Bit(Wires.bit(((BoolLit) result).value()), false);
    } catch (ArithmeticException e) {
      throw new ProofBudget.Undecided();
    }
  }
}
