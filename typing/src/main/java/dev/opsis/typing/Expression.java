package dev.opsis.typing;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Diagnostic;
import java.util.List;

/** A checked expression, and the program to run it in, which has the instance copies it needs. */
public record Expression(Program program, Term term, Term type, List<Diagnostic> warnings) {
  public Expression {
    warnings = List.copyOf(warnings);
  }
}
