package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.protocol.Shares;
import java.util.Arrays;

/** Says after which round each page of a job's shares can be used again. */
final class PageReleases {
  /** Keeps every share, so that a later job computes nothing twice. */
  static final PageReleases NONE = new PageReleases(new long[0]);

  private static final int KEPT = Integer.MAX_VALUE;

  /** Each page below its last round, in order. */
  private final long[] schedule;

  private PageReleases(long[] schedule) {
    this.schedule = schedule;
  }

  /**
   * Keeps the pages of the {@code roots} and those of their operands, which the gates of a reveal
   * simplify against. A later job that needs any other share computes it again.
   */
  static PageReleases of(Circuit circuit, int[] roots, Plan plan, ShareStore store) {
    int end = plan.firstShare() + plan.steps();
    int[] last = new int[(end + ShareStore.PAGE - 1) / ShareStore.PAGE];
    for (StepBatch batch : plan.batches()) {
      markReads(plan, batch, last);
    }
    for (StepBatch batch : plan.batches()) {
      int first = plan.firstShare() + batch.first();
      for (int page = first / ShareStore.PAGE;
          page * ShareStore.PAGE < first + batch.size();
          page++) {
        last[page] = Math.max(last[page], batch.ready());
      }
    }
    for (int root : roots) {
      keep(root, store, last);
      for (int i = 0; i < circuit.op(Wires.gate(root)).operands(); i++) {
        keep(circuit.operand(Wires.gate(root), i), store, last);
      }
    }
    int firstPage = plan.firstShare() / ShareStore.PAGE;
    long[] schedule = new long[last.length - firstPage];
    for (int i = 0; i < schedule.length; i++) {
      schedule[i] = Shares.of(firstPage + i, last[firstPage + i]);
    }
    Arrays.sort(schedule);
    return new PageReleases(schedule);
  }

  /** Whether the release with this number comes at the end of this round. */
  boolean isDue(int release, int round) {
    return release < schedule.length && Shares.high(schedule[release]) == round;
  }

  int page(int release) {
    return Shares.low(schedule[release]);
  }

  private static void markReads(Plan plan, StepBatch batch, int[] last) {
    boolean isLocal = batch.code() == StepKind.LOCAL.code();
    int most = batch.code() == StepKind.DECODE.code() ? 1 : Plan.OPERANDS;
    for (int step = batch.first(); step < batch.first() + batch.size(); step++) {
      int reads = isLocal ? LocalSteps.references(plan.operand(step, 2)) : most;
      for (int i = 0; i < reads; i++) {
        last[ShareStore.page(plan.operand(step, i))] = batch.round();
      }
    }
  }

  private static void keep(int wire, ShareStore store, int[] last) {
    last[ShareStore.page(store.reference(wire, Slots.BOOLEAN))] = KEPT;
    last[ShareStore.page(store.reference(wire, Slots.ARITHMETIC))] = KEPT;
  }
}
