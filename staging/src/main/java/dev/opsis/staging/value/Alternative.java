package dev.opsis.staging.value;

/**
 * One of two public values, chosen by a secret bit. Only leaky code makes one, and the reveal opens
 * the bit.
 */
public final class Alternative extends Value {
  public final int condition;
  public final Value onTrue;
  public final Value onFalse;

  public Alternative(int condition, Value onTrue, Value onFalse) {
    super(mix(mix(wire(condition), onTrue.hash), onFalse.hash));
    this.condition = condition;
    this.onTrue = onTrue;
    this.onFalse = onFalse;
  }

  @Override
  public ValueForm form() {
    return ValueForm.ALTERNATIVE;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Alternative that
        && condition == that.condition
        && onTrue.equals(that.onTrue)
        && onFalse.equals(that.onFalse);
  }
}
