package dev.opsis.certifier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The seed and the budgets of a run. They count cases and steps, so any machine gives one report.
 */
public final class Settings {
  /** Seed 1, 400 cases, a million steps a case, and proofs up to view 6. */
  public static final Settings DEFAULT = new Settings(1, 400, 1_000_000, 6);

  private final long seed;
  private final int cases;
  private final long fuel;
  private final int bound;

  private Settings(long seed, int cases, long fuel, int bound) {
    checkArgument(cases > 0, "cases must be at least 1, not %s", cases);
    checkArgument(fuel > 0, "fuel must be at least 1, not %s", fuel);
    checkArgument(bound >= 0, "bound must be at least 0, not %s", bound);
    this.seed = seed;
    this.cases = cases;
    this.fuel = fuel;
    this.bound = bound;
  }

  /** Chooses the sampled cases. */
  public long seed() {
    return seed;
  }

  /** How many cases to test for each obligation, as far as the step budget goes. */
  public int cases() {
    return cases;
  }

  /** The most steps that one case may take. */
  public long fuel() {
    return fuel;
  }

  /** The largest view, or depth of a view, at which to try a proof. */
  public int bound() {
    return bound;
  }

  /** These settings with another seed. */
  public Settings withSeed(long seed) {
    return new Settings(seed, cases, fuel, bound);
  }

  /** These settings with another number of cases, which must be positive. */
  public Settings withCases(int cases) {
    return new Settings(seed, cases, fuel, bound);
  }

  /** These settings with another fuel, which must be positive. */
  public Settings withFuel(long fuel) {
    return new Settings(seed, cases, fuel, bound);
  }

  /** These settings with another bound, which must not be negative. */
  public Settings withBound(int bound) {
    return new Settings(seed, cases, fuel, bound);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that
        && seed == that.seed
        && cases == that.cases
        && fuel == that.fuel
        && bound == that.bound;
  }

  @Override
  public int hashCode() {
    return Objects.hash(seed, cases, fuel, bound);
  }

  @Override
  public String toString() {
    return "seed " + seed + ", " + cases + " cases, fuel " + fuel + ", bound " + bound;
  }
}
