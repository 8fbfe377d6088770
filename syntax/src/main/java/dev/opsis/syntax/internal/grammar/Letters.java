package dev.opsis.syntax.internal.grammar;

/** The Unicode categories that names are made of. */
public final class Letters {
  private Letters() {}

  /** Whether a name that starts with this is a constructor. */
  public static boolean isUpper(int character) {
    int category = Character.getType(character);
    return category == Character.UPPERCASE_LETTER || category == Character.TITLECASE_LETTER;
  }

  /** A letter without case counts as lower case. */
  static boolean isLower(int character) {
    return Character.isLetter(character) && !isUpper(character);
  }

  /** Whether it is a letter, a mark or a number. */
  static boolean continuesName(int character) {
    return switch (Character.getType(character)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER ->
          true;
      default -> Character.isLetter(character);
    };
  }
}
