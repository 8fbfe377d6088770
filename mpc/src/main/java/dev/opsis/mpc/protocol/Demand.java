package dev.opsis.mpc.protocol;

/**
 * The work that is coming, so that its correlated randomness can be made in few messages.
 *
 * @param andWords words of 32 AND gates
 * @param secondAndWords more such words, each of which has an operand in common with one of those
 * @param selectors distinct selectors of multiplexers, and one more for each 64-bit arithmetic one
 * @param multiplications of 32-bit words; one of 64 bits counts twice, here and in the conversions
 */
public record Demand(
    long andWords, long secondAndWords, long selectors, long multiplications, long toArithmetic) {}
