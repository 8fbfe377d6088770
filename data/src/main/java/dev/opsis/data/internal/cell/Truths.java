package dev.opsis.data.internal.cell;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words for true and false, with those that spreadsheets write in other languages. */
public final class Truths {
  private static final Set<String> TRUE =
      Set.of("true", "yes", "y", "1", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar");
  private static final Set<String> FALSE =
      Set.of("false", "no", "n", "0", "falsch", "faux", "falso", "onwaar");

  private Truths() {}

  public static Optional<Boolean> parse(String cell) {
    String word = Invisibles.remove(cell).toLowerCase(Locale.ROOT);
    // A column of ones and zeros with a gap in it comes out of pandas as 1.0 and 0.0.
    word = word.equals("1.0") || word.equals("0.0") ? word.substring(0, 1) : word;
    return TRUE.contains(word) || FALSE.contains(word)
        ? Optional.of(TRUE.contains(word))
        : Optional.empty();
  }
}
