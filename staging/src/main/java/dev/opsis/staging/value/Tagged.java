package dev.opsis.staging.value;

import dev.opsis.circuit.Wires;

/**
 * An oblivious sum, as a view of its payload from each side. In an input the two views overlap on
 * the same wires. A side that the tag is known to rule out is {@link Zero}, and costs nothing.
 */
public final class Tagged extends Value {
  public static final Tagged ZEROS = new Tagged(Wires.FALSE, Zero.VALUE, Zero.VALUE);

  /** The wire that is true on the left. */
  public final int tag;

  /**
   * A side may be {@link Deferred}. All code but the multiplexer uses {@link #forceLeft} and {@link
   * #forceRight}.
   */
  public final Value left;

  public final Value right;

  public Tagged(int tag, Value left, Value right) {
    super(mix(mix(wire(tag), left.hash), right.hash));
    this.tag = tag;
    this.left = left;
    this.right = right;
  }

  public Value forceLeft() {
    return Deferred.force(left);
  }

  public Value forceRight() {
    return Deferred.force(right);
  }

  /**
   * Whether neither side is ruled out. Only then can the sides share parts, which a traversal must
   * not visit twice.
   */
  public boolean hasTwoSides() {
    return !(left instanceof Zero) && !(right instanceof Zero);
  }

  @Override
  public ValueForm form() {
    return ValueForm.TAGGED;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Tagged that
        && tag == that.tag
        && left.equals(that.left)
        && right.equals(that.right);
  }
}
