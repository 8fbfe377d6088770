package dev.opsis.cli.internal.input;

/** Input that cannot be read as a value of its type. The message is a complete diagnostic. */
public final class ValueException extends RuntimeException {
  ValueException(String diagnostic) {
    super(diagnostic);
  }

  ValueException withHelp(String help) {
    return new ValueException(getMessage() + "\n  help: " + help);
  }
}
