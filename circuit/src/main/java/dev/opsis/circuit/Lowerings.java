package dev.opsis.circuit;

/** Chooses the bit gates that stand for each word operator. */
@FunctionalInterface
public interface Lowerings {
  Lowerings STANDARD = WordLowering::new;

  /** Operators that add their gates to {@code circuit}, and use this adder. */
  WordLowering into(Circuit circuit, Adder adder);
}
