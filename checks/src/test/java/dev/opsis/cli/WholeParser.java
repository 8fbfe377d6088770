package dev.opsis.cli;

import picocli.CommandLine;

/** Lends the command line's parser, which is not public, to the checks. */
public final class WholeParser {
  private WholeParser() {}

  public static CommandLine create() {
    return Main.parser("");
  }
}
