package dev.opsis.syntax.parse;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Span;
import java.util.function.Supplier;

/** Bounds the depth of the surface tree, since every later pass recurses over it. */
final class Nesting {
  static final int LIMIT = 10_000;

  /** The outermost expression or type of a definition is not nested in anything. */
  private int depth = -1;

  static DiagnosticException tooDeep(Span span) {
    return DiagnosticException.limit(
        Diagnostic.error(span, "this is nested over the limit of 10,000 deep")
            .note(
                "each link in a chain of operators, and each item of a tuple or a list, counts as a level")
            .help("move parts of it into definitions of their own"));
  }

  /** Builds a flat list of items, which the tree nests one inside the other. */
  <T> T wide(int items, Span span, Supplier<T> build) {
    if (items > LIMIT) {
      throw tooDeep(span);
    }
    return build.get();
  }

  /** Builds something that stands {@code levels} deeper. */
  <T> T deeper(int levels, Span span, Supplier<T> build) {
    depth += levels;
    if (depth > LIMIT) {
      throw tooDeep(span);
    }
    T built = build.get();
    depth -= levels;
    return built;
  }
}
