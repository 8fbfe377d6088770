package dev.opsis.mpc.protocol;

/**
 * What the scheduler must know of a protocol. An AND and a multiplication take one round in all.
 *
 * @param arithmeticSelect the rounds of a multiplexer on arithmetic shares
 * @param toArithmetic the rounds of {@link Protocol#toArithmetic}
 * @param split the rounds of {@link Protocol#split}
 * @param vectorTriples whether one more bit for a selector costs less than an AND
 * @param wide the size of a batch from which a ripple adder beats a shallow one
 */
public record Costs(
    int arithmeticSelect,
    int toArithmetic,
    int split,
    boolean vectorTriples,
    int wide,
    Tariff tariff) {}
