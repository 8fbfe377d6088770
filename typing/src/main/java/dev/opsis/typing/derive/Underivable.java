package dev.opsis.typing.derive;

import dev.opsis.semantics.Definition;

/** No OADT can be derived for a type. */
public final class Underivable extends RuntimeException {
  private final String type;
  private final String help;

  Underivable(Definition.Data data, String message, String help) {
    super(message, null, false, false);
    this.type = data.name();
    this.help = help;
  }

  /** The data type at fault. */
  public String type() {
    return type;
  }

  /** What to do about it. */
  public String help() {
    return help;
  }
}
