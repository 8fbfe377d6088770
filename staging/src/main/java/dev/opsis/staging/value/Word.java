package dev.opsis.staging.value;

import dev.opsis.circuit.Circuit;

/** An {@code ~int} that is not known. In leaky code it also stands for the revealed {@code int}. */
public final class Word extends Value {
  private Word(int wire) {
    super(wire(wire));
  }

  /** The value on a word wire: an {@link Int} if it is constant. */
  public static Value of(Circuit circuit, int wire) {
    return circuit.isConstant(wire) ? new Int(circuit.valueOf(wire)) : new Word(wire);
  }

  /** Whether a value is an {@link Int} or a {@link Word}. */
  public static boolean isInteger(Value value) {
    return value instanceof Word || value instanceof Int;
  }

  /** The wire of an {@link Int} or a {@link Word}. */
  public static int wireOf(Circuit circuit, Value integer) {
    return integer instanceof Word word ? word.wire() : circuit.constant(((Int) integer).value);
  }

  public int wire() {
    return hash >>> 1;
  }

  @Override
  public ValueForm form() {
    return ValueForm.WORD;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Word;
  }
}
