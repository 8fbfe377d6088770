package dev.opsis.typing.derive;

import dev.opsis.semantics.Definition;

/** No OADT can be derived for a type. */
public final class Underivable extends RuntimeException {
  private final int line;
  private final String help;

  Underivable(Definition.Data data, String message, String help) {
    super(message, null, false, false);
    this.line = data.line();
    this.help = help;
  }

  /** The line of the data type at fault. */
  public int line() {
    return line;
  }

  /** What to do about it. */
  public String help() {
    return help;
  }
}
