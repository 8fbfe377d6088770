package dev.opsis.cli.internal.cache;

import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Lam;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program as text that ignores comments, layout, encoding and the order of definitions. */
final class ProgramText {
  private ProgramText() {}

  static String of(Program program) {
    return program.definitions().stream()
            .map(ProgramText::of)
            .sorted()
            .collect(Collectors.joining("\n"))
        + of(program.cells());
  }

  /** Parties that read one column with different places would compute on different units. */
  private static String of(CellTypes cells) {
    if (cells.declared().isEmpty()) {
      return "";
    }
    return Stream.of(
            cells.declared(),
            cells.constructors(),
            cells.parameters(),
            cells.views(),
            cells.results())
        .map(table -> "\n" + new TreeMap<>(table))
        .collect(Collectors.joining());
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
