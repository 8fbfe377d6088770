package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.mpc.protocol.Demand;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Shares;
import java.util.List;
import java.util.function.Consumer;

/** Runs a plan round by round, and releases each page of shares after its last use. */
final class Execution {
  private final Protocol protocol;
  private final Plan plan;
  private final ShareStore store;
  private final LocalSteps locals;
  private final LongSteps longs;
  private final SelectSteps selects;

  Execution(Circuit circuit, Protocol protocol, Plan plan, ShareStore store) {
    this.protocol = protocol;
    this.plan = plan;
    this.store = store;
    locals = new LocalSteps(circuit, protocol, plan, store);
    selects = new SelectSteps(protocol, plan, store);
    longs = new LongSteps(protocol, plan, store);
  }

  void run(Demand demand, PageReleases releases) {
    protocol.prepare(demand);
    int depth = plan.depth();
    List<StepBatch> batches = plan.batches();
    for (int round = 0, next = 0, released = 0; round <= depth; round++) {
      for (; next < batches.size() && batches.get(next).round() == round; next++) {
        launch(batches.get(next));
      }
      protocol.exchange();
      for (; releases.isDue(released, round); released++) {
        int page = releases.page(released);
        store.release(page);
        protocol.forgetSelectors(page * ShareStore.PAGE, ShareStore.PAGE);
      }
    }
    store.dropSpares();
  }

  private void launch(StepBatch batch) {
    store.open(plan.firstShare() + batch.first(), batch.size());
    switch (StepKind.of(batch.code())) {
      case LOCAL -> locals.run(batch);
      case AND -> and(batch);
      case MUX_BIT -> muxBits(batch);
      case SELECT_BIT -> selects.bits(batch);
      case SELECT_BOOLEAN -> selects.words(Ring.BOOLEAN, batch);
      case SELECT_ARITHMETIC -> selects.words(Ring.ARITHMETIC, batch);
      case MULTIPLY -> protocol.multiply(operands(batch, 0), operands(batch, 1), into(batch));
      case TO_ARITHMETIC -> protocol.toArithmetic(operands(batch, 0), into(batch));
      case SELECT_LONG_BOOLEAN -> longs.selectBoolean(batch, selects.selectors(batch, 2));
      case SELECT_LONG_ARITHMETIC -> longs.selectArithmetic(batch);
      case MULTIPLY_LONG -> longs.multiply(batch);
      case LONG_TO_ARITHMETIC -> longs.toArithmetic(batch);
      case DECODE -> plan.decoder(batch).start(protocol, store, into(batch));
      case GADGET -> gadget(plan.gadget(batch.code()), batch);
    }
  }

  private void gadget(Gadget gadget, StepBatch batch) {
    if (gadget.spec().width() == Width.LONG) {
      longs.gadget(gadget, batch);
    } else if (gadget.spec().op() == Op.ADD) {
      protocol.split(
          operands(batch, 0), (a, b) -> GadgetRun.start(gadget, protocol, a, b, into(batch)));
    } else {
      GadgetRun.start(gadget, protocol, operands(batch, 0), operands(batch, 1), into(batch));
    }
  }

  private void and(StepBatch batch) {
    long[] x = new long[Shares.wordsFor(batch.size())];
    long[] y = new long[x.length];
    for (int i = 0; i < batch.size(); i++) {
      x[i >>> 5] |= operand(batch, i, 0) << (i & 31);
      y[i >>> 5] |= operand(batch, i, 1) << (i & 31);
    }
    protocol.and(x, y, products -> unpack(batch, products));
  }

  /** b ⊕ c·(a ⊕ b) */
  private void muxBits(StepBatch batch) {
    long[] selectors = new long[Shares.wordsFor(batch.size())];
    long[] differences = new long[selectors.length];
    long[] otherwise = new long[selectors.length];
    for (int i = 0; i < batch.size(); i++) {
      long b = operand(batch, i, 1);
      otherwise[i >>> 5] |= b << (i & 31);
      selectors[i >>> 5] |= operand(batch, i, 2) << (i & 31);
      differences[i >>> 5] |= (operand(batch, i, 0) ^ b) << (i & 31);
    }
    protocol.and(
        selectors,
        differences,
        products -> {
          for (int i = 0; i < otherwise.length; i++) {
            otherwise[i] ^= products[i];
          }
          unpack(batch, otherwise);
        });
  }

  private void unpack(StepBatch batch, long[] bits) {
    store.setBits(plan.firstShare() + batch.first(), batch.size(), bits);
  }

  private long operand(StepBatch batch, int step, int index) {
    return store.get(plan.operand(batch.first() + step, index));
  }

  private long[] operands(StepBatch batch, int index) {
    long[] operands = new long[batch.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = operand(batch, i, index);
    }
    return operands;
  }

  private Consumer<long[]> into(StepBatch batch) {
    return shares -> store.setAll(plan.firstShare() + batch.first(), shares);
  }
}
