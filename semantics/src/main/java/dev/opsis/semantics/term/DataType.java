package dev.opsis.semantics.term;

/** The name of a {@code data} type. */
public record DataType(String name) implements Term {
  @Override
  public Form form() {
    return Form.DATA_TYPE;
  }
}
