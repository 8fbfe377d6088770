package dev.opsis.cli.internal.run;

import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.data.TableOptions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user may say about this party's files, where a file cannot say it. */
final class FileOptions {
  @Option(
      names = "--header-rows",
      paramLabel = "N",
      order = 90,
      description =
          "How many rows of each table, blank ones aside, come before the data (default: find out, and say).")
  @Nullable Integer headerRows;

  @Option(
      names = "--decimal-mark",
      paramLabel = "M",
      order = 91,
      description = "point or comma, where a column of decimals does not show which.")
  @Nullable String decimalMark;

  @Option(
      names = "--date-order",
      paramLabel = "O",
      order = 92,
      description = "dmy or mdy, where a column of dates does not show which.")
  @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 93,
      description = "The code page of files that are not Unicode, such as windows-1252.")
  @Nullable String encoding;

  TableOptions options() {
    if (headerRows != null && headerRows < 0) {
      throw CommandFailure.usage("--header-rows must be at least 0, found " + headerRows);
    }
    return new TableOptions(
        headerRows == null ? OptionalInt.empty() : OptionalInt.of(headerRows),
        List.of(),
        Optional.empty(),
        named("--decimal-mark", decimalMark, TableOptions.DecimalMark.values()),
        named("--date-order", dateOrder, TableOptions.DateOrder.values()),
        charset());
  }

  private Optional<Charset> charset() {
    try {
      return encoding == null ? Optional.empty() : Optional.of(Charset.forName(encoding));
    } catch (IllegalArgumentException unknown) {
      throw CommandFailure.usage(
          "--encoding must name a code page such as windows-1252, found " + encoding);
    }
  }

  private static <E extends Enum<E>> Optional<E> named(
      String flag, @Nullable String name, E[] all) {
    return Optional.ofNullable(name).map(given -> Subcommand.choice(flag, given, all));
  }
}
