package dev.opsis.cli.internal.party;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a plainly written {@code party} command line without picocli, whose start-up is a quarter
 * of a short run. It declines anything else, so picocli alone gives help and reports mistakes.
 */
public final class PlainArguments {
  private PlainArguments() {}

  /** The command that picocli would make of the words after {@code party}, if they are plain. */
  public static Optional<PartyCommand> parse(List<String> words) {
    try {
      return read(words);
    } catch (NumberFormatException | InvalidPathException mistake) {
      return Optional.empty();
    }
  }

  private static Optional<PartyCommand> read(List<String> words) {
    PartyCommand command = new PartyCommand();
    List<String> positional = new ArrayList<>();
    Set<String> options = new HashSet<>();
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (isValue(word)) {
        positional.add(word);
      } else if (!options.add(word)) {
        return Optional.empty();
      } else if (!command.output.setFlag(word)) {
        at++;
        if (at == words.size() || !isValue(words.get(at)) || !set(command, word, words.get(at))) {
          return Optional.empty();
        }
      }
    }
    if (positional.size() < 2 || !options.contains("--id") || !options.contains("--hosts")) {
      return Optional.empty();
    }
    command.setPositional(positional);
    return Optional.of(command);
  }

  private static boolean isValue(String word) {
    return !word.isEmpty() && !word.startsWith("-");
  }

  private static boolean set(PartyCommand command, String option, String value) {
    switch (option) {
      case "--id" -> command.id = Integer.parseInt(value);
      case "--hosts" -> command.hostsFile = Path.of(value);
      case "--keys" -> command.keys = Path.of(value);
      case "--timeout" -> command.timeout = Integer.parseInt(value);
      case "--listen" -> command.listen = value;
      case "--backend" -> command.backendName = value;
      case "--reveal-to" -> {
        for (String party : value.split(",", -1)) {
          command.revealTo.add(Integer.parseInt(party));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }
}
