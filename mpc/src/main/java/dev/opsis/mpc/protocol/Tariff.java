package dev.opsis.mpc.protocol;

import dev.opsis.mpc.backend.Cost;

/**
 * The bytes that all parties together send for each operation of a protocol, on 32-bit words and
 * with its transfers.
 *
 * @param andWord for 32 AND gates
 * @param secondAndWord for 32 more that have an operand in common with those
 * @param selector for each distinct selector of multiplexers
 * @param message the framing of one round
 * @param hasPools whether correlated randomness is made in messages of its own
 */
public record Tariff(
    int andWord,
    int secondAndWord,
    int selector,
    int booleanSelect,
    int arithmeticSelect,
    int multiplication,
    int toArithmetic,
    int split,
    int message,
    boolean hasPools,
    Cost.Pace pace) {
  static final Tariff FREE =
      new Tariff(0, 0, 0, 0, 0, 0, 0, 0, 0, false, new Cost.Pace(1, 0, false));
  static final Tariff GMW =
      new Tariff(520, 8, 16, 8, 8, 768, 384, 0, 8, true, new Cost.Pace(2, 3, false));
  static final Tariff REP3 =
      new Tariff(12, 12, 0, 12, 36, 12, 396, 12, 12, false, new Cost.Pace(3, 5, false));

  /** The rounds that fill the pools of triples and of transfers for this demand. */
  public int refills(Demand demand) {
    if (!hasPools) {
      return 0;
    }
    return refills(demand.andWords() * Integer.SIZE, Triples.MAX_REFILL)
        + refills(Gmw.transfers(demand), RowPool.MAX_REFILL);
  }

  private static int refills(long transfers, int wordsEach) {
    long each = (long) wordsEach * Long.SIZE;
    return (int) ((transfers + each - 1) / each);
  }
}
