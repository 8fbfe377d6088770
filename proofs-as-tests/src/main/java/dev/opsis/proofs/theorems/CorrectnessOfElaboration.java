package dev.opsis.proofs.theorems;

import dev.opsis.lifting.Compilation;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.SurfaceCase;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Operators and nested patterns mean what the manual says, in public, lifted, and written with
 * {@code ~}. A match is refused exactly when it misses a value or has an arm that none reaches.
 */
public final class CorrectnessOfElaboration implements Theorem<SurfaceCase> {
  @Override
  public Generator<SurfaceCase> cases() {
    return SurfaceCase::generate;
  }

  @Override
  public Verdict check(SurfaceCase subject, Trial trial) {
    Program program;
    try {
      program = Compilation.of(Source.of("surface.tp", subject.source())).program();
    } catch (DiagnosticException e) {
      String message = String.valueOf(e.getMessage());
      Violation.unless(
          !subject.isValid()
              && e.diagnostics().stream()
                  .allMatch(error -> error.message().matches(".*(match|arm).*")),
          () -> "it is refused:\n" + message);
      return Verdict.HELD;
    }
    Violation.unless(
        subject.isValid(), () -> "it misses a case or has an idle arm, and is accepted");
    Map<String, PrivateFunction> functions = new HashMap<>();
    for (SurfaceCase.Expectation call : subject.calls()) {
      PrivateFunction function =
          functions.computeIfAbsent(call.function(), name -> PrivateFunction.of(program, name));
      boolean isPlain = call.function().equals("f");
      List<Argument> arguments =
          call.arguments().stream()
              .map(
                  value ->
                      !isPlain && value instanceof Ctor
                          ? Argument.of(value).at(new UIntLit(3))
                          : Argument.of(value))
              .toList();
      Term result =
          function
              .run(isPlain ? Backend.INTERPRETER : Backend.PLAIN, arguments)
              .value()
              .orElseThrow();
      Violation.unless(
          result.equals(call.result()),
          () ->
              "%s on %s gives %s, not %s"
                  .formatted(
                      call.function(),
                      call.arguments().stream().map(Printer::plain).toList(),
                      Printer.plain(result),
                      Printer.plain(call.result())));
    }
    return Verdict.HELD;
  }
}
