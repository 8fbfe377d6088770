package dev.opsis.staging.value;

/** A constructor by its place in its data type, or a public injection: 0 is {@code inl}. */
public final class Constructed extends Value {
  public final int index;
  public final Value payload;

  public Constructed(int index, Value payload) {
    super(mix(known(index), payload.hash));
    this.index = index;
    this.payload = payload;
  }

  @Override
  public ValueForm form() {
    return ValueForm.CONSTRUCTED;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Constructed that && index == that.index && payload.equals(that.payload);
  }
}
