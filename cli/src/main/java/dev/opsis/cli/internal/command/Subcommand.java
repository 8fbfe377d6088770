package dev.opsis.cli.internal.command;

import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the subcommands have in common. picocli fills in their fields. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Show this help.")
  boolean help;

  public abstract Exit run(Terminal terminal);

  /** The constant that an option names in lower case. */
  public static <E extends Enum<E>> E choice(String option, String value, E[] constants) {
    List<String> names =
        Arrays.stream(constants).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(value)) {
      throw CommandFailure.usage(
          option + " must be one of " + String.join(", ", names) + ", found " + value);
    }
    return constants[names.indexOf(value)];
  }

  public static long positive(String option, long value) {
    if (value < 1) {
      throw CommandFailure.usage(option + " must be at least 1, found " + value);
    }
    return value;
  }
}
