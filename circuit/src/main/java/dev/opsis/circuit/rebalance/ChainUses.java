package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;

/**
 * What the roots use once the chains are trees. A block is a link composed with those before it,
 * back to its {@link #start}. Most values along a chain are not used at all.
 */
final class ChainUses {
  private static final byte VALUE = 1;
  private static final byte BLOCK = 2;
  private static final byte LINK = 4;

  /** Some later link goes on from it. */
  private static final byte CONTINUED = 8;

  private final Circuit circuit;
  private final Chains chains;
  private final int[] starts;
  private final byte[] uses;

  /** The {@code links} are those of {@link Chains#needed}. */
  ChainUses(Depths depths, Chains chains, Ints links, int[] roots) {
    circuit = depths.circuit;
    this.chains = chains;
    starts = new int[circuit.size()];
    uses = new byte[circuit.size()];
    for (int i = links.size() - 1; i >= 0; i--) {
      int gate = links.get(i);
      int start = chains.from(gate);
      for (int size = 1; size < Integer.lowestOneBit(chains.position(gate)); size *= 2) {
        start = starts[start];
      }
      starts[gate] = start;
      uses[chains.from(gate)] |= chains.position(gate) > 1 ? CONTINUED : 0;
    }
    for (int root : roots) {
      uses[Wires.gate(root)] |= VALUE;
    }
    for (int i = depths.gates.length - 1; i >= 0; i--) {
      follow(depths.gates[i]);
    }
  }

  /** The gate that the block of this one is a function of. */
  int start(int gate) {
    return starts[gate];
  }

  /**
   * The gate to which blocks are applied to find the value of this one. At the end of a chain that
   * is where the chain starts: the short blocks are composed while the first is still being built.
   */
  int base(int gate) {
    int first = gate;
    while ((uses[gate] & CONTINUED) == 0 && Integer.bitCount(chains.position(first)) > 1) {
      first = starts[first];
    }
    return starts[first];
  }

  boolean needsValue(int gate) {
    return (uses[gate] & VALUE) != 0;
  }

  boolean needsBlock(int gate) {
    return (uses[gate] & BLOCK) != 0;
  }

  private void follow(int gate) {
    if (needsValue(gate) && chains.isShortened(gate)) {
      int base = base(gate);
      for (int part = gate; part != base; part = starts[part]) {
        uses[part] |= BLOCK;
      }
      uses[base] |= VALUE;
    } else if (needsValue(gate)) {
      for (int i = 0; i < 3; i++) {
        uses[operand(gate, i)] |= VALUE;
      }
    }
    if (needsBlock(gate)) {
      for (int part = chains.from(gate); part != starts[gate]; part = starts[part]) {
        uses[part] |= BLOCK;
      }
    }
    if ((uses[gate] & (BLOCK | LINK)) != 0) {
      followLink(gate);
    }
  }

  /** A link uses its sides, and a fork the links in its branches. A minimum compares afresh. */
  private void followLink(int gate) {
    int origin = chains.from(gate);
    int a = operand(gate, 0);
    int b = operand(gate, 1);
    if (chains.isFork(gate)) {
      uses[a] |= a == origin ? 0 : LINK;
      uses[b] |= b == origin ? 0 : LINK;
    } else {
      uses[a == origin ? b : a] |= VALUE;
    }
    if (chains.isFork(gate) || Fold.of(circuit, gate) == Fold.NONE) {
      uses[operand(gate, 2)] |= VALUE;
    }
  }

  private int operand(int gate, int index) {
    return Wires.gate(circuit.operand(gate, index));
  }
}
