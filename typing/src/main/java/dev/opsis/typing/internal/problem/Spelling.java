package dev.opsis.typing.internal.problem;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
final class Spelling {
  private static final int LONGEST = 100;

  private Spelling() {}

  /** What to tell someone who wrote {@code name}, if one of the known names is near it. */
  static Optional<String> advice(String name, Collection<String> known) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    if (known.stream()
        .anyMatch(other -> Normalizer.normalize(other, Normalizer.Form.NFC).equals(composed))) {
      return Optional.of(
          "its definition looks the same, but composes its accents in another way; copy the name from there");
    }
    return closest(name, known).map(other -> "did you mean `" + other + "`?");
  }

  private static Optional<String> closest(String name, Collection<String> known) {
    int allowed = name.length() > LONGEST ? -1 : Math.min(2, name.length() / 3);
    return known.stream()
        .filter(
            other ->
                Math.abs(other.length() - name.length()) <= allowed
                    && distance(name, other) <= allowed)
        .min(
            Comparator.comparingInt((String other) -> distance(name, other))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The Levenshtein distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substituted = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
