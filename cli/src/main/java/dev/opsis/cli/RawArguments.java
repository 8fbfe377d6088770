package dev.opsis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Recovers the characters that the JVM drops from its arguments in an ASCII locale. */
final class RawArguments {
  private static final int REPLACEMENT = 0xFFFD;

  private RawArguments() {}

  static String[] recover(String[] args) {
    if (String.join("", args).indexOf(REPLACEMENT) < 0) {
      return args;
    }
    try {
      String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
      List<String> all = Splitter.on('\0').splitToList(line.substring(0, line.length() - 1));
      return all.subList(all.size() - args.length, all.size()).toArray(String[]::new);
    } catch (IOException | IndexOutOfBoundsException notLinux) {
      return args;
    }
  }
}
