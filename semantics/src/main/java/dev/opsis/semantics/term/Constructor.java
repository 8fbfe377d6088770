package dev.opsis.semantics.term;

import java.util.List;

/** The constructor at position {@code index} of the data type {@code owner}. */
public record Constructor(String name, String owner, int index, List<Term> fields) {
  public Constructor {
    fields = List.copyOf(fields);
  }

  /** The type of the one argument that the core gives a constructor: the tuple of its fields. */
  public Term argumentType() {
    return Terms.product(fields);
  }
}
