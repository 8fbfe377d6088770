package dev.opsis.mpc.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** One party that holds every value in the clear. It runs the same schedule as the real ones. */
public class Plain implements Protocol {
  public static final Costs COSTS = new Costs(1, 1, 0, false, 1024, Tariff.FREE);

  private List<Runnable> waiting = new ArrayList<>();

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public long constant(int value) {
    return Shares.of(value, 0);
  }

  @Override
  public void share(Ring ring, int[] words, Consumer<long[]> then) {
    later(words.length, i -> words[i], then);
  }

  @Override
  public void prepare(Demand demand) {}

  @Override
  public void and(long[] x, long[] y, Consumer<long[]> then) {
    later(x.length, i -> Shares.low(x[i] & y[i]), then);
  }

  @Override
  public void multiply(long[] x, long[] y, Consumer<long[]> then) {
    later(x.length, i -> Shares.low(x[i]) * Shares.low(y[i]), then);
  }

  @Override
  public void select(Ring ring, Selectors selectors, long[] words, Consumer<long[]> then) {
    multiply(selectors.byWord(), words, then);
  }

  @Override
  public void toArithmetic(long[] x, Consumer<long[]> then) {
    later(x.length, i -> Shares.low(x[i]), then);
  }

  @Override
  public void split(long[] x, BiConsumer<long[], long[]> then) {
    then.accept(x, new long[x.length]);
  }

  @Override
  public LongArithmetic longs() {
    return new PlainLongs();
  }

  private final class PlainLongs implements LongArithmetic {
    @Override
    public void share(long[] words, Consumer<long[]> then) {
      Plain.this.share(Ring.BOOLEAN, LongShares.halves(words), then);
    }

    @Override
    public void multiply(long[] x, long[] y, Consumer<long[]> then) {
      long[] products = new long[x.length / 2];
      Arrays.setAll(products, i -> LongShares.low(x, i) * LongShares.low(y, i));
      share(products, then);
    }

    @Override
    public void select(long[] bits, long[] words, Consumer<long[]> then) {
      multiply(LongShares.inLowLanes(bits), words, then);
    }

    @Override
    public void toArithmetic(long[] x, Consumer<long[]> then) {
      Plain.this.toArithmetic(x, then);
    }

    @Override
    public void split(long[] x, BiConsumer<long[], long[]> then) {
      Plain.this.split(x, then);
    }
  }

  @Override
  public void exchange() {
    List<Runnable> due = waiting;
    waiting = new ArrayList<>();
    due.forEach(Runnable::run);
  }

  @Override
  public Optional<int[]> open(long[] shares, int booleans, int longs, Set<Integer> recipients) {
    if (!recipients.contains(0)) {
      return Optional.empty();
    }
    return Optional.of(Arrays.stream(shares).mapToInt(Shares::low).toArray());
  }

  private void later(int count, IntUnaryOperator word, Consumer<long[]> then) {
    int[] words = new int[count];
    Arrays.setAll(words, word);
    waiting.add(() -> then.accept(Shares.inLowLanes(words)));
  }
}
