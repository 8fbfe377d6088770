package dev.opsis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints a section of {@code jvm.options} for the launcher. The file is kept in the jar so that the
 * script and the jar are all that a user has to copy.
 */
final class JvmOptions {
  private JvmOptions() {}

  public static void main(String[] args) throws IOException {
    System.out.println(String.join(" ", of(args[0])));
  }

  /** The options under each heading that lists {@code section}, as {@code [brief compute]} does. */
  static List<String> of(String section) throws IOException {
    List<String> options = new ArrayList<>();
    boolean applies = false;
    for (String line :
        Resources.readLines(Resources.getResource(JvmOptions.class, "jvm.options"), UTF_8)) {
      if (line.startsWith("[")) {
        applies = line.replace('[', ' ').replace(']', ' ').contains(" " + section + " ");
      } else if (applies && line.startsWith("-")) {
        options.add(line);
      }
    }
    return options;
  }
}
