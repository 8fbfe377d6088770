package dev.opsis.lifting;

import java.time.Duration;

/**
 * What a compilation took.
 *
 * @param functions source functions that constraints were generated for
 * @param versions functions that lifting defined
 * @param queries calls of the solver
 * @param solverTime time in the solver
 * @param totalTime time from the source text to the checked program
 */
public record Statistics(
    int functions, int versions, int queries, Duration solverTime, Duration totalTime) {}
