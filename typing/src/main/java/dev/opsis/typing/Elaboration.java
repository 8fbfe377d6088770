package dev.opsis.typing;

import dev.opsis.semantics.Program;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.List;
import java.util.Optional;

/**
 * A source file as a core program that the kernel accepts, before its {@code %lift}s are solved.
 * Only Opsis implements it, and it may gain methods.
 */
public interface Elaboration {
  /**
   * Parses and type-checks a source.
   *
   * @throws DiagnosticException with the first error of each definition that has one
   */
  static Elaboration of(Source source) {
    return ElaboratedFile.of(source);
  }

  /** The text that was elaborated. {@link SourceFiles} has those that it imports. */
  Source source();

  /** The definitions of the source, and the copies of {@code #match} instances that they call. */
  Program program();

  /** Every {@code %lift}, in source order. */
  List<LiftGoal> goals();

  /** A warning for each cast, in source order. */
  List<Diagnostic> warnings();

  /** Where a function of the source is defined, from its keyword to the end of its body. */
  Optional<Span> span(String function);

  /**
   * Checks an expression, in leaky mode, in the scope of this source.
   *
   * @param base the program to extend: {@link #program}, or that with its goals solved
   * @throws DiagnosticException when the expression is rejected
   */
  Expression expression(Source text, Program base);
}
