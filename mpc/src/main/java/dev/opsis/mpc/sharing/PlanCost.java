package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.protocol.Demand;
import dev.opsis.mpc.protocol.Tariff;

/** Prices a plan. A 64-bit word is twice the bytes, and has twice the terms in a product. */
final class PlanCost {
  /** The table of the circuit, the shares, the plan and the arrays that it is made with. */
  private static final int BYTES_PER_GATE = 56;

  /** The pools and the messages of one round seldom pass this. */
  private static final int MOST_BUFFERED = 1 << 26;

  private PlanCost() {}

  static Cost of(Circuit circuit, Plan plan, Tariff tariff) {
    DemandTally tally = new DemandTally(plan);
    Demand demand = tally.demand(tariff);
    int rounds = tariff.message() == 0 ? 0 : plan.depth() + tariff.refills(demand);
    long bytes =
        demand.andWords() * tariff.andWord()
            + demand.secondAndWords() * tariff.secondAndWord()
            + demand.selectors() * tariff.selector()
            + (long) rounds * tariff.message();
    for (StepBatch batch : plan.batches()) {
      boolean packs = batch.code() == StepKind.SELECT_BIT.code();
      long steps = packs ? SelectSteps.packedWords(plan, batch) : batch.size();
      bytes += steps * bytes(plan, batch.code(), tariff);
    }
    long memory = (long) BYTES_PER_GATE * circuit.size() + Math.min(2 * bytes, MOST_BUFFERED);
    return new Cost(tally.gates(), rounds, bytes, memory, tariff.pace());
  }

  /** What a step sends beyond its ANDs and its selector. */
  private static int bytes(Plan plan, int code, Tariff tariff) {
    return switch (StepKind.of(code)) {
      case LOCAL, AND, MUX_BIT, DECODE -> 0;
      case SELECT_BIT, SELECT_BOOLEAN -> tariff.booleanSelect();
      case SELECT_LONG_BOOLEAN -> 2 * tariff.booleanSelect();
      case SELECT_ARITHMETIC -> tariff.arithmeticSelect();
      case SELECT_LONG_ARITHMETIC -> 2 * tariff.arithmeticSelect();
      case MULTIPLY -> tariff.multiplication();
      case TO_ARITHMETIC -> tariff.toArithmetic();
      case MULTIPLY_LONG ->
          tariff.hasPools() ? tariff.multiplication() * 8 / 3 : 2 * tariff.multiplication();
      case LONG_TO_ARITHMETIC -> tariff.toArithmetic() * (tariff.hasPools() ? 8 : 12) / 3;
      case GADGET -> {
        Gadget.Spec spec = plan.gadget(code).spec();
        yield spec.op() != Op.ADD ? 0 : tariff.split() * (spec.width() == Width.LONG ? 2 : 1);
      }
    };
  }
}
