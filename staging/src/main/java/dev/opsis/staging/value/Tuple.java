package dev.opsis.staging.value;

/** A public or an oblivious pair. Building one and taking it apart copy nothing. */
public sealed class Tuple extends Value permits Packed {
  public static final Tuple ZEROS = new Tuple(Zero.VALUE, Zero.VALUE);

  public final Value left;
  public final Value right;

  public Tuple(Value left, Value right) {
    super(mix(left.hash, right.hash));
    this.left = left;
    this.right = right;
  }

  @Override
  public final ValueForm form() {
    return ValueForm.TUPLE;
  }

  @Override
  final boolean sameParts(Value other) {
    return other instanceof Tuple that
        && (this instanceof Packed) == (that instanceof Packed)
        && left.equals(that.left)
        && right.equals(that.right);
  }
}
