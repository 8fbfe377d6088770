package dev.opsis.staging.value;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;

/**
 * An {@code ~int} or a {@code ~long} that is not known. In leaky code it also stands for the
 * revealed number.
 */
public final class Word extends Value {
  private Word(int wire) {
    super(wire(wire));
  }

  /** The value on a word wire: an {@link Int} if it is constant. */
  public static Value of(Circuit circuit, int wire) {
    return circuit.isConstant(wire)
        ? Int.of(circuit.width(wire), circuit.valueOf(wire))
        : new Word(wire);
  }

  /** Whether a value is an {@link Int} or a {@link Word}. */
  public static boolean isInteger(Value value) {
    return value instanceof Word || value instanceof Int;
  }

  /** The wire of an {@link Int} or a {@link Word}. */
  public static int wireOf(Circuit circuit, Value integer) {
    return integer instanceof Word word
        ? word.wire()
        : circuit.constant(((Int) integer).width(), ((Int) integer).value);
  }

  /** The width of an {@link Int} or a {@link Word}. */
  public static Width widthOf(Circuit circuit, Value integer) {
    return integer instanceof Word word ? circuit.width(word.wire()) : ((Int) integer).width();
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
