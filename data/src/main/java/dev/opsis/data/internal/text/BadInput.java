package dev.opsis.data.internal.text;

/** Input that is refused. The message is a complete diagnostic, which starts with the place. */
public final class BadInput extends RuntimeException {
  BadInput(String diagnostic) {
    // No stack trace: the readers try several readings of a row, and most refusals are dropped.
    super(diagnostic, null, false, false);
  }

  /** A fault of the whole file, which has no line to show. */
  public static BadInput ofFile(String name, String message) {
    return new BadInput(name + ":1:1: error: " + message);
  }

  public BadInput withHelp(String help) {
    return new BadInput(getMessage() + "\n  help: " + Text.printable(help));
  }
}
