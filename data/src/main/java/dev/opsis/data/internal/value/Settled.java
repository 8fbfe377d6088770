package dev.opsis.data.internal.value;

import java.util.Optional;

/**
 * What the user has settled for every column.
 *
 * @param point whether the decimal mark is a point
 * @param dayFirst whether a date has its day before its month
 */
public record Settled(Optional<Boolean> point, Optional<Boolean> dayFirst) {}
