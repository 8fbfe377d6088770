package dev.opsis.semantics;

import dev.opsis.semantics.internal.print.Style;
import dev.opsis.semantics.internal.print.TermWriter;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Writes terms and types in the concrete syntax. */
public final class Printer {
  private Printer() {}

  /**
   * For people: no annotations, π1 and π2 for projections, and secrets in boxes, as {@code [3]}.
   */
  public static String plain(Term term) {
    return new TermWriter(Style.PLAIN).write(term);
  }

  /** Like {@link #plain}, with {@code [?]} in place of every secret. */
  public static String observed(Term term) {
    return new TermWriter(Style.OBSERVED).write(term);
  }

  /** As an expression that the type checker accepts; a secret is the code that builds it. */
  public static String source(Term term) {
    return new TermWriter(Style.SOURCE).write(term);
  }

  /** A value as the command line shows it: source syntax, with lists as {@code [1, 2]}. */
  public static String value(Program program, Term value) {
    Map<String, Optional<ListShape>> known = new HashMap<>();
    Function<String, Optional<ListShape>> shape =
        name -> ListShape.of(program.data(name).constructors());
    return new TermWriter(Style.VALUE, name -> known.computeIfAbsent(name, shape)).write(value);
  }
}
