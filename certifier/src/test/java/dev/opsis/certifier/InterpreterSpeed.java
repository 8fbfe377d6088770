package dev.opsis.certifier;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.Duties;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A benchmark, not a test: the interpreter's steps a second while it tests the axioms of a file.
 */
final class InterpreterSpeed extends Reductions {
  private static final int ROUNDS = 5;

  private long steps;

  @Override
  public Step reduce(Term redex, Program program, Padding padding) {
    steps++;
    return super.reduce(redex, program, padding);
  }

  public static void main(String[] args) throws IOException {
    Compilation compilation = Compilation.of(Source.read(Path.of(args[0])));
    List<Duty> axioms =
        Duties.of(compilation.program(), compilation.elaboration()).stream()
            .filter(duty -> duty.axiom().id().startsWith("A-"))
            .toList();
    for (int round = 1; round <= ROUNDS; round++) {
      InterpreterSpeed counter = new InterpreterSpeed();
      Examiner examiner =
          new Examiner(
              new Interpreter(compilation.program(), new Contexts(), counter),
              List.of(),
              Settings.DEFAULT.withBound(0));
      long start = System.nanoTime();
      DeepStack.call(() -> axioms.stream().map(examiner::examine).toList());
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "round %d: %,d steps in %.2f s, %.1f million a second%n",
          round,
          counter.steps,
          seconds,
          counter.steps / seconds / 1e6);
    }
  }
}
