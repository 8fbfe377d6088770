package dev.opsis.staging.value;

import dev.opsis.circuit.Wires;

/** A {@code bool} or an {@code ~bool}: a wire, which is a constant when the value is known. */
public final class Bit extends Value {
  public static final Bit FALSE = new Bit(Wires.FALSE);
  public static final Bit TRUE = new Bit(Wires.TRUE);

  private Bit(int wire) {
    super(wire(wire));
  }

  public static Bit of(int wire) {
    return wire > Wires.TRUE ? new Bit(wire) : of(wire == Wires.TRUE);
  }

  public static Bit of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public int wire() {
    return hash >>> 1;
  }

  @Override
  public ValueForm form() {
    return ValueForm.BIT;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Bit;
  }
}
