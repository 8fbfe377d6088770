package dev.opsis.cli.internal.command;

import dev.opsis.cli.internal.cache.CompiledProgram;
import dev.opsis.cli.internal.cache.ProgramCache;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.lifting.Compilation;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;

/** Reads and compiles the programs that commands are given. */
public final class ProgramFiles {
  private ProgramFiles() {}

  public static Source read(Path file) {
    try {
      return Source.read(file);
    } catch (IOException e) {
      throw CommandFailure.of("read", file, e);
    }
  }

  /** The compiled program, which may be one that an earlier run kept. */
  public static CompiledProgram load(Path file) {
    return ProgramCache.load(read(file));
  }

  /** Compiles and prints no warnings. */
  public static Compilation compile(Path file) {
    return Compilation.of(read(file));
  }

  /** Compiles, and prints the warnings. */
  public static Compilation check(Path file, Terminal terminal) {
    Compilation compilation = compile(file);
    compilation.elaboration().warnings().forEach(warning -> terminal.remark(warning.render()));
    return compilation;
  }
}
