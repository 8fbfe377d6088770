package dev.opsis.semantics;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a {@link Padding}, so that a run can be repeated. */
public sealed interface PaddingChoice {

  /** The padding, from its start. */
  Padding start();

  /** The spelling that {@link #parse} reads. */
  String text();

  /** Every word is the same. */
  enum Uniform implements PaddingChoice {
    ZEROS,
    ONES;

    @Override
    public Padding start() {
      return this == ZEROS ? Padding.ZEROS : Padding.ONES;
    }

    @Override
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Words from a seeded generator. */
  record Seeded(long seed) implements PaddingChoice {
    @Override
    public Padding start() {
      return Padding.random(seed);
    }

    @Override
    public String text() {
      return "random:" + seed;
    }
  }

  /** These words, and then zeros. A negative word is a true bit or a left tag. */
  record Words(List<Integer> words) implements PaddingChoice {
    public Words {
      words = List.copyOf(words);
    }

    @Override
    public Padding start() {
      Iterator<Integer> rest = words.iterator();
      return () -> rest.hasNext() ? rest.next() : 0;
    }

    @Override
    public String text() {
      return words.stream().map(String::valueOf).collect(Collectors.joining(",", "words:", ""));
    }
  }

  /** Reads {@code zeros}, {@code ones}, {@code random:SEED} or {@code words:N,N,...}. */
  static Optional<PaddingChoice> parse(String text) {
    String argument = text.substring(text.indexOf(':') + 1);
    try {
      if (text.startsWith("random:")) {
        return Optional.of(new Seeded(Long.parseLong(argument)));
      } else if (text.startsWith("words:")) {
        Stream<String> words =
            argument.isEmpty() ? Stream.empty() : Arrays.stream(argument.split(",", -1));
        return Optional.of(new Words(words.map(Integer::valueOf).toList()));
      }
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
    return Arrays.<PaddingChoice>stream(Uniform.values())
        .filter(uniform -> uniform.text().equals(text))
        .findFirst();
  }
}
