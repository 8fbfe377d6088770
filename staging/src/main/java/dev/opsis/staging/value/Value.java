package dev.opsis.staging.value;

import dev.opsis.circuit.Wires;
import org.jspecify.annotations.Nullable;

/**
 * A value during staging. A secret whose value is known is the same object as its public twin, so a
 * section costs nothing and conceal can run in the clear on the same evaluator.
 *
 * <p>Equality is structural. Hashes depend on nothing but the program and its public inputs,
 * because all parties must share the same calls.
 */
public abstract sealed class Value
    permits Zero,
        Int,
        Nat,
        Bit,
        Word,
        Tuple,
        Tagged,
        Constructed,
        Alternative,
        Deferred,
        Hole,
        Closure,
        Format {
  /** The lowest bit says whether there may be a wire inside; a field would enlarge every value. */
  final int hash;

  Value(int hash) {
    this.hash = hash;
  }

  public abstract ValueForm form();

  /** False only when the value is known in full. */
  public final boolean hasWires() {
    return (hash & 1) != 0;
  }

  /** Compares with a value that has the same hash. */
  abstract boolean sameParts(Value other);

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Value value && hash == value.hash && sameParts(value));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  /** The hash of a number that is not a wire. */
  static int known(int number) {
    return number << 1;
  }

  static int wire(int wire) {
    return wire << 1 | (wire > Wires.TRUE ? 1 : 0);
  }

  /** Combines two hashes. The lowest bit of the result is set if that of either is. */
  public static int mix(int a, int b) {
    int mixed = (Integer.rotateLeft(a * 0x9E3779B1, 13) + b + 0x7F4A7C15) * 0x85EBCA6B;
    return ((mixed ^ mixed >>> 16) & ~1) | ((a | b) & 1);
  }
}
