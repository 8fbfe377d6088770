package dev.opsis.mpc.sharing;

import dev.opsis.mpc.protocol.Demand;
import java.util.List;

/**
 * The slots to fill, by the round in which each starts. Within a round, operands come first.
 *
 * @param steps a slot and then the code of its {@link StepKind}, for each step
 * @param ends for each round, the number of steps up to its end
 * @param gates the operations that need a message
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Plan(int[] steps, int[] ends, List<Gadget> gadgets, Demand demand, long gates) {
  /** The longest chain of messages. The last entry of {@link #ends} is for local work alone. */
  int depth() {
    return ends.length - 1;
  }

  Gadget gadget(int code) {
    return gadgets.get(code - StepKind.gadget(0));
  }
}
