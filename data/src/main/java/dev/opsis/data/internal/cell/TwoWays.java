package dev.opsis.data.internal.cell;

import org.jspecify.annotations.Nullable;

/**
 * What a cell means under each of two conventions: a decimal point or comma, or the day or the
 * month first. A side is null where the cell breaks that convention, and one side at least is not.
 */
public record TwoWays<T>(@Nullable T first, @Nullable T second) {
  static <T> TwoWays<T> same(T value) {
    return new TwoWays<>(value, value);
  }

  public @Nullable T under(boolean firstConvention) {
    return firstConvention ? first : second;
  }
}
