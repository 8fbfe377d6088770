package dev.opsis.solver.logic;

/** Ends an attempt at a proof. The message says why, in words that a report can quote. */
public final class NotProved extends RuntimeException {
  private final String reason;

  public NotProved(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
