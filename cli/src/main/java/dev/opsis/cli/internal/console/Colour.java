package dev.opsis.cli.internal.console;

/** The colours of the words that say how things went. */
public enum Colour {
  RED(31),
  GREEN(32),
  YELLOW(33),
  CYAN(36);

  private final int code;

  Colour(int code) {
    this.code = code;
  }

  public static Colour of(String word) {
    return switch (word) {
      case "error", "failed", "refuted" -> RED;
      case "warning", "inconclusive" -> YELLOW;
      case "proved", "tested", "certified" -> GREEN;
      default -> CYAN;
    };
  }

  public String paint(String text) {
    return "\033[1;" + code + "m" + text + "\033[0m";
  }
}
