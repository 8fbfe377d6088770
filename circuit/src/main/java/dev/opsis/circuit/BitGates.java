package dev.opsis.circuit;

/**
 * Receives a circuit of AND, XOR and NOT gates, operands first. Each method returns the receiver's
 * own name for the new bit.
 */
public interface BitGates {
  /** Bit {@code index} of an input wire: 0 for a bit, and counted from the low end of a word. */
  int input(int wire, int index);

  int constant(boolean value);

  int and(int a, int b);

  int xor(int a, int b);

  int not(int a);
}
