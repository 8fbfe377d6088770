package dev.opsis.semantics.term;

/** Which half of a pair or a sum. The tag of an oblivious sum is true on the left. */
public enum Side {
  LEFT,
  RIGHT;

  /** The side that a tag or a condition selects. */
  public static Side of(boolean isLeft) {
    return isLeft ? LEFT : RIGHT;
  }

  /** The paper's ite(b, left, right). */
  public <T> T pick(T left, T right) {
    return this == LEFT ? left : right;
  }

  /** The opposite side. */
  public Side other() {
    return pick(RIGHT, LEFT);
  }
}
