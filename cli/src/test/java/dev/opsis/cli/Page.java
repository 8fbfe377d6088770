package dev.opsis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The fenced blocks of a Markdown page. */
record Page(List<Block> blocks) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*) *([^\\n]*)\\n(.*?)^```$");

  /** A block such as {@code ```csv file=bids.csv}: its language, its attribute and its text. */
  record Block(String language, String attribute, String text) {
    /** The name to save it under. */
    Optional<String> file() {
      return value("file=");
    }

    /** The file of the project that it is quoted from. */
    Optional<String> origin() {
      return value("from=");
    }

    private Optional<String> value(String key) {
      return attribute.startsWith(key)
          ? Optional.of(attribute.substring(key.length()))
          : Optional.empty();
    }

    /**
     * The commands of a {@code console} block. A backslash continues a command on the next line.
     */
    List<Example> examples() {
      return Pattern.compile("(?m)^\\$ ")
          .splitAsStream(text.replace("\\\n", ""))
          .skip(1)
          .map(piece -> piece.split("\n", 2))
          .map(parts -> new Example(parts[0], parts[1]))
          .toList();
    }
  }

  /** A command and its output, in which {@code ...} stands for any text, or for any lines. */
  record Example(String command, String output) {
    boolean matches(String actual) {
      String regex =
          Arrays.stream(tidy(output).split("(?m)^ *\\.\\.\\.$\\n?|\\.\\.\\.", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      return Pattern.compile(regex, Pattern.DOTALL).matcher(tidy(actual)).matches();
    }

    private static String tidy(String text) {
      return text.replaceAll("(?m) +$", "").stripTrailing() + "\n";
    }
  }

  static Page read(Path file) throws IOException {
    return new Page(
        FENCE
            .matcher(Files.readString(file))
            .results()
            .map(m -> new Block(m.group(1), m.group(2), m.group(3)))
            .toList());
  }
}
