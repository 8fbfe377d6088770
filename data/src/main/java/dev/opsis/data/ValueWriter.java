package dev.opsis.data;

import dev.opsis.data.internal.value.Renderings;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.data.internal.value.Speller;
import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes public values as the command line does, in the notations that {@link ValueReader} reads.
 * Each method takes the value's type as {@link CellTypes#result} gives it, and throws {@link
 * IllegalArgumentException} for a term that is no public value.
 */
public final class ValueWriter {
  private final Program program;
  private final Speller speller;

  /** A writer that prints a text key as its text if one of the {@code inputs} had it. */
  public ValueWriter(Program program, List<Reading> inputs) {
    Map<Long, String> texts = new HashMap<>();
    inputs.forEach(input -> input.texts().forEach(texts::putIfAbsent));
    this.program = program;
    this.speller = new Speller(new Shapes(program), texts);
  }

  /** In source syntax, with lists in brackets. */
  public String literal(Term value, Term type) {
    return program.cells().declared().isEmpty()
        ? Printer.value(program, value)
        : DeepStack.call(() -> Renderings.literal(speller.datum(value, type)));
  }

  /** One line of JSON. */
  public String json(Term value, Term type) {
    return DeepStack.call(() -> Renderings.json(speller.datum(value, type)));
  }

  /** A line of CSV for each element of a list, or one for any other value. There is no header. */
  public String csv(Term value, Term type) {
    return DeepStack.call(() -> Renderings.csv(speller.rows(value, type)));
  }
}
