package dev.opsis.cli;

import dev.opsis.lifting.Compilation;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;

/** Reads and compiles the programs that commands are given. */
final class Programs {
  private Programs() {}

  static Source read(Path file) {
    try {
      return Source.read(file);
    } catch (IOException e) {
      throw Failure.of("read", file, e);
    }
  }

  /** Compiles without a word, for commands that use a program rather than judge it. */
  static Compilation compile(Path file) {
    return Compilation.of(read(file));
  }

  /** Compiles, and prints the warnings. */
  static Compilation check(Path file, Terminal terminal) {
    Compilation compilation = compile(file);
    compilation.elaboration().warnings().forEach(warning -> terminal.remark(warning.render()));
    return compilation;
  }
}
