package dev.opsis.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the subcommands have in common. picocli fills in their fields. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Show this help.")
  boolean help;

  abstract Exit run(Terminal terminal);

  /** The constant that an option names in lower case. */
  static <E extends Enum<E>> E choice(String option, String value, E[] constants) {
    List<String> names =
        Arrays.stream(constants).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(value)) {
      throw Failure.usage(
          option + " must be one of " + String.join(", ", names) + ", found " + value);
    }
    return constants[names.indexOf(value)];
  }

  static long positive(String option, long value) {
    if (value < 1) {
      throw Failure.usage(option + " must be at least 1, found " + value);
    }
    return value;
  }
}
