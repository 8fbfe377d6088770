package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.Duties;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.induction.Induction;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.solver.SmtInterpolSolver;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Expression;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The programs that the tests certify, and ways to spoil them. */
final class Libraries {
  /** Enough to find shallow faults quickly. */
  static final Settings QUICK = Settings.DEFAULT.withCases(60).withBound(3);

  private Libraries() {}

  static String text(String path) {
    try {
      return Files.readString(Path.of("..", path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with the first {@code from} replaced. */
  static String edit(String text, String from, String to) {
    int at = text.indexOf(from);
    assertThat(at).as(from).isNotNegative();
    return text.substring(0, at) + to + text.substring(at + from.length());
  }

  /** The obligations of one kind, each settled by itself. */
  static List<Obligation> examine(String text, Axiom axiom, Settings settings) {
    Compilation compilation = Compilation.of(Source.of("a.tp", text));
    Examiner examiner =
        new Examiner(
            new Interpreter(compilation.program()), compilation.elaboration().goals(), settings);
    return DeepStack.call(
        () ->
            duties(compilation).stream()
                .filter(duty -> duty.axiom() == axiom)
                .map(duty -> examiner.examine(duty).obligation())
                .toList());
  }

  static List<Duty> duties(Compilation compilation) {
    return Duties.of(compilation.program(), compilation.elaboration());
  }

  /** The axioms that induction does not prove for every view. */
  static List<String> unsettled(String text) {
    List<String> open = new ArrayList<>();
    induce(text, open::add);
    return open;
  }

  private static void induce(String text, Consumer<String> open) {
    Compilation compilation = Compilation.of(Source.of("a.tp", text));
    Program program = compilation.program();
    DeepStack.call(
        () -> {
          new Induction(program, new CallGraph(program), new SmtInterpolSolver(), QueryLog.NONE)
              .prove(
                  duties(compilation),
                  (duty, result) -> {
                    if (result instanceof Induction.Unsettled) {
                      open.accept(duty.axiom().id());
                    }
                  });
          return program;
        });
  }

  /** Whether induction leaves some duty of an axiom open. The later axioms are not tried. */
  static boolean leavesOpen(String text, String axiom) {
    final class Found extends RuntimeException {}
    try {
      induce(
          text,
          open -> {
            if (open.equals(axiom)) {
              throw new Found();
            }
          });
      return false;
    } catch (Found e) {
      return true;
    }
  }

  /** Whether an expression gives {@code true} on the plain interpreter, on several paddings. */
  static boolean holds(String text, String condition, long fuel) {
    Compilation compilation = Compilation.of(Source.of("a.tp", text));
    Expression expression =
        compilation.elaboration().expression(Source.of("e", condition), compilation.program());
    for (Padding padding : List.of(Padding.random(1), Padding.ZEROS)) {
      Outcome outcome =
          DeepStack.call(
              () -> new Interpreter(expression.program()).run(expression.term(), padding, fuel));
      if (!outcome.result().equals(Optional.of(new BoolLit(true)))) {
        return false;
      }
    }
    return true;
  }

  /** Checks that a counterexample's expression, read as source, gives its actual value again. */
  static void assertReplays(String text, Counterexample example) {
    Compilation compilation = Compilation.of(Source.of("a.tp", text));
    Expression expression =
        compilation
            .elaboration()
            .expression(Source.of("e", example.expression()), compilation.program());
    Outcome outcome =
        new Interpreter(expression.program())
            .run(expression.term(), example.padding().start(), 10_000_000);
    if (outcome instanceof Outcome.Value done) {
      assertThat(Printer.value(expression.program(), done.value()))
          .isEqualTo(example.actual())
          .isNotEqualTo(example.expected());
    } else {
      assertThat(outcome).isInstanceOf(Outcome.Stuck.class);
      assertThat(example.actual()).startsWith("stuck");
    }
  }
}
