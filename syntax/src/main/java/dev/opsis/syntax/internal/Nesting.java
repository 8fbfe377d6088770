package dev.opsis.syntax.internal;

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
                "each item of a tuple, a chain of operators or a list of arguments counts as a level")
            .help("move parts of it into definitions of their own"));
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
