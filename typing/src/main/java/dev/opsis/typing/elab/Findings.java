package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Global;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.internal.problem.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The errors, warnings, lifting goals and instance copies that elaboration finds. All but the
 * errors are keyed by position, since trying another motive elaborates an expression again.
 */
final class Findings {
  private final List<Diagnostic> errors = new ArrayList<>();
  private final SortedMap<Integer, Diagnostic> warnings = new TreeMap<>();
  private final SortedMap<Integer, LiftGoal> goals = new TreeMap<>();
  private final Map<Span, Global> copies = new LinkedHashMap<>();

  void reject(Rejection rejection) {
    if (!isFull()) {
      errors.add(rejection.diagnostic());
    }
  }

  boolean isFull() {
    return errors.size() >= Parsing.MAX_ERRORS;
  }

  void throwIfRejected() {
    if (!errors.isEmpty()) {
      throw new DiagnosticException(errors);
    }
  }

  void warn(Diagnostic warning) {
    warnings.put(warning.span().start(), warning);
  }

  void add(LiftGoal goal) {
    goals.put(goal.span().start(), goal);
  }

  /** Notes a use of a copy of a {@code #match} instance, to build once every instance is known. */
  void needs(Global copy, Span use) {
    copies.put(use, copy);
  }

  List<Diagnostic> warnings() {
    return List.copyOf(warnings.values());
  }

  List<LiftGoal> goals() {
    return List.copyOf(goals.values());
  }

  Map<Span, Global> copies() {
    return new LinkedHashMap<>(copies);
  }
}
