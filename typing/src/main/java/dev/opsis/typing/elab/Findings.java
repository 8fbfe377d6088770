package dev.opsis.typing.elab;

import dev.opsis.semantics.term.Global;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.link.LinkedProgram;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.internal.problem.Rejection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The errors, warnings, lifting goals and instance copies that elaboration finds. All but the
 * errors are keyed by position, since trying another motive elaborates an expression again.
 */
final class Findings {
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Map<Span, Diagnostic> warnings = new HashMap<>();
  private final Map<Span, LiftGoal> goals = new HashMap<>();
  private final Map<Span, Global> copies = new LinkedHashMap<>();

  private final LinkedProgram linked;
  private final Comparator<Span> inSourceOrder;

  Findings(LinkedProgram linked) {
    this.linked = linked;
    Map<Source, Integer> files = new HashMap<>();
    linked.declarations().forEach(each -> files.putIfAbsent(each.span().source(), files.size()));
    this.inSourceOrder =
        Comparator.comparingInt((Span span) -> files.getOrDefault(span.source(), files.size()))
            .thenComparingInt(Span::start)
            .thenComparingInt(Span::end);
  }

  LinkedProgram linked() {
    return linked;
  }

  void reject(Rejection rejection) {
    if (!isFull()) {
      errors.add(linked.placed(rejection.diagnostic()));
    }
  }

  /** Runs one elaboration, and notes its error if it has one. */
  void attempt(Runnable elaboration) {
    try {
      if (!isFull()) {
        elaboration.run();
      }
    } catch (Rejection e) {
      reject(e);
    } catch (OnDemand.Spoiled e) {
      // The definition that this one needs has reported its own error.
    }
  }

  boolean isInRoot(Span span) {
    return span.source().equals(linked.sources().get(0));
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
    warnings.put(warning.span(), linked.placed(warning));
  }

  void add(LiftGoal goal) {
    goals.put(goal.span(), goal);
  }

  /** Notes a use of a copy of a {@code #match} instance, to build once every instance is known. */
  void needs(Global copy, Span use) {
    copies.put(use, copy);
  }

  List<Diagnostic> warnings() {
    return warnings.values().stream()
        .sorted(Comparator.comparing(Diagnostic::span, inSourceOrder))
        .toList();
  }

  List<LiftGoal> goals() {
    return goals.values().stream()
        .sorted(Comparator.comparing(LiftGoal::span, inSourceOrder))
        .toList();
  }

  Map<Span, Global> copies() {
    return new LinkedHashMap<>(copies);
  }
}
