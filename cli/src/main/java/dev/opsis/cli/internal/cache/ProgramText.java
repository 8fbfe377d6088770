package dev.opsis.cli.internal.cache;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Lam;
import java.util.stream.Collectors;

/** A program as text that ignores comments, layout, encoding and the order of definitions. */
final class ProgramText {
  private ProgramText() {}

  static String of(Program program) {
    return program.definitions().stream()
        .map(ProgramText::of)
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private static String of(Definition definition) {
    if (definition instanceof Definition.Fn fn) {
      return "fn "
          + fn.name()
          + " : "
          + Printer.source(fn.type())
          + " = "
          + Printer.source(fn.body());
    } else if (definition instanceof Definition.Obliv obliv) {
      return "obliv " + obliv.name() + " = " + Printer.source(new Lam(obliv.view(), obliv.body()));
    } else if (definition instanceof Definition.Data data) {
      return data.constructors().stream()
          .map(c -> c.name() + " " + c.fields().stream().map(Printer::source).toList())
          .collect(Collectors.joining(" | ", "data " + definition.name() + " = ", ""));
    }
    throw new IllegalStateException("no text for the definition of " + definition.name());
  }
}
