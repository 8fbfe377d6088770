package dev.opsis.data;

import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import java.util.List;

/** Writes a value as the JSON that {@link ValueReader} reads back. */
public final class JsonWriter {
  private JsonWriter() {}

  /**
   * One line of JSON for a public value of {@code program}. A cell type outside any constructor is
   * written as its bare number, since only {@link ValueWriter} is told the type.
   *
   * @throws IllegalArgumentException if the term is anything else, such as a secret or a function
   */
  public static String write(Program program, Term value) {
    return new ValueWriter(program, List.of()).json(value, CellTypes.PLAIN);
  }
}
