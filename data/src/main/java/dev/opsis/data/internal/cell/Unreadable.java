package dev.opsis.data.internal.cell;

/** Why a cell has no value. The message goes on from the quoted cell, as in "is not a date". */
public final class Unreadable extends RuntimeException {
  public Unreadable(String reason) {
    // No stack trace: a reader tries rows as data to find the header, and drops these.
    super(reason, null, false, false);
  }
}
