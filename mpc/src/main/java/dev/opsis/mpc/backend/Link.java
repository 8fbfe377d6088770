package dev.opsis.mpc.backend;

/**
 * The network between two parties.
 *
 * @param roundTrip in seconds
 * @param bytesPerSecond in each direction
 */
public record Link(double roundTrip, double bytesPerSecond) {
  /** 20 ms and 1 Gbit/s, as between two data centres on one continent. */
  public static final Link WIDE_AREA = of(20, 1000);

  public static Link of(double roundTripMillis, double megabitsPerSecond) {
    return new Link(roundTripMillis / 1e3, megabitsPerSecond * 1e6 / Byte.SIZE);
  }
}
