package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Demand;
import dev.opsis.mpc.protocol.Shares;
import java.util.BitSet;

/** Counts the gates of a plan, and the correlated randomness that its batches will take. */
final class DemandTally {
  private final Circuit circuit;
  private final StepCatalogue catalogue;
  private final BitSet selectors = new BitSet();
  private final int[] sizes;
  private long gates;
  private long andWords;
  private long multiplications;
  private long toArithmetic;
  private long longSelections;

  DemandTally(Circuit circuit, StepCatalogue catalogue) {
    this.circuit = circuit;
    this.catalogue = catalogue;
    sizes = new int[catalogue.size()];
  }

  void addRound(int[] steps, int first, int end) {
    Ints codes = new Ints();
    for (int step = first; step < end; step++) {
      int code = steps[2 * step + 1];
      if (sizes[code]++ == 0) {
        codes.add(code);
      }
      if (code == StepKind.SELECT_BOOLEAN.code()
          || code == StepKind.SELECT_ARITHMETIC.code()
          || code == StepKind.SELECT_LONG_BOOLEAN.code()) {
        selectors.set(Wires.gate(circuit.operand(Slots.gate(steps[2 * step]), 2)));
      }
    }
    for (int code : codes.toArray()) {
      addBatch(code, sizes[code]);
      sizes[code] = 0;
    }
  }

  long gates() {
    return gates;
  }

  Demand demand() {
    return new Demand(
        andWords, selectors.cardinality() + longSelections, multiplications, toArithmetic);
  }

  private void addBatch(int code, int size) {
    StepKind kind = StepKind.of(code);
    if (kind == StepKind.GADGET) {
      gates += size * catalogue.gadget(code).ands();
      andWords += GadgetRun.andWords(catalogue.gadget(code), size);
    } else if (!StepKind.isLocal(code)) {
      gates += size;
      andWords += kind == StepKind.AND || kind == StepKind.MUX_BIT ? Shares.wordsFor(size) : 0;
      multiplications +=
          kind == StepKind.MULTIPLY ? size : kind == StepKind.MULTIPLY_LONG ? 2L * size : 0;
      toArithmetic +=
          kind == StepKind.TO_ARITHMETIC
              ? size
              : kind == StepKind.LONG_TO_ARITHMETIC ? 2L * size : 0;
      longSelections += kind == StepKind.SELECT_LONG_ARITHMETIC ? size : 0;
    }
  }
}
