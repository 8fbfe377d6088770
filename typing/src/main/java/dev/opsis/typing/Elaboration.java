package dev.opsis.typing;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.internal.DeepStack;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.internal.Parsing;
import dev.opsis.typing.internal.MatchCopies;
import dev.opsis.typing.internal.elab.FileChecker;
import java.util.List;
import java.util.Optional;

/**
 * A source file as a core program that the kernel accepts, before its {@code %lift}s are solved.
 */
public final class Elaboration {
  private final Source source;
  private final FileChecker file;
  private final Program program;

  private Elaboration(Source source) {
    this.source = source;
    this.file = new FileChecker(Parsing.file(source));
    this.program = file.program();
  }

  /**
   * Parses and type-checks a source.
   *
   * @throws DiagnosticException with the first error of each definition that has one
   */
  public static Elaboration of(Source source) {
    return DeepStack.call(() -> new Elaboration(source));
  }

  public Source source() {
    return source;
  }

  public Program program() {
    return program;
  }

  /** Every {@code %lift}, in source order. */
  public List<LiftGoal> goals() {
    return file.goals();
  }

  public List<Diagnostic> warnings() {
    return file.warnings();
  }

  /** The body of a function of the source, with an {@link At} around each expression. */
  public Term marked(String function) {
    return file.marked(function);
  }

  /** Where a function of the source is defined, from its keyword to the end of its body. */
  public Optional<Span> span(String function) {
    return file.span(function);
  }

  /** A new supply of copies of the {@code #match} instances, for the lifter. */
  public MatchCopies matchCopies() {
    return file.matchCopies();
  }

  /**
   * Checks an expression, in leaky mode, in the scope of this source.
   *
   * @param base the program to extend: {@link #program}, or that with its goals solved
   * @throws DiagnosticException when the expression is rejected
   */
  public Expression expression(Source text, Program base) {
    return DeepStack.call(() -> file.expression(Parsing.expression(text), base));
  }
}
