package dev.opsis.mpc.protocol;

/**
 * The work that is coming, so that its correlated randomness can be made in few messages.
 *
 * @param andWords words of 32 AND gates
 * @param selectors distinct selectors of multiplexers
 */
public record Demand(long andWords, long selectors, long multiplications, long toArithmetic) {}
