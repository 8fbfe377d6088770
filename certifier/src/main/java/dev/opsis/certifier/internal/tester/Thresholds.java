package dev.opsis.certifier.internal.tester;

import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.laws.Refinement;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** The sizes at which a library could change its behaviour, because it names them. */
public final class Thresholds {
  /** A larger literal is seldom a size, and a case that large is slow. */
  private static final long LARGEST = 4096;

  private Thresholds() {}

  /** The sizes just below, at and above each literal of the code that a duty can run. */
  public static NavigableSet<Long> of(Duty duty, CallGraph graph, Program program) {
    List<Term> roots = new ArrayList<>(duty.terms());
    for (CallGraph.Node node : graph.reach(duty.terms())) {
      if (node instanceof CallGraph.Oadt) {
        roots.add(Method.RETRACTION.of(node.name()));
      }
    }
    NavigableSet<Long> sizes = new TreeSet<>();
    for (CallGraph.Node node : graph.reach(roots)) {
      Terms.forEach(
          graph.body(node),
          term ->
              constant(term, program, 0)
                  .map(Math::abs)
                  .filter(n -> 2 <= n && n <= LARGEST)
                  .ifPresent(n -> Collections.addAll(sizes, n - 1, n, n + 1)));
    }
    if (duty.claim() instanceof Refinement && duty.laws().isEmpty()) {
      // A callback can seldom be made to change its answer at just one place, so it gets room to.
      List.copyOf(sizes).stream()
          .filter(n -> sizes.contains(n + 1) && sizes.contains(n - 1) && 3 * n <= LARGEST)
          .forEach(n -> Collections.addAll(sizes, 2 * n, 3 * n));
    }
    return sizes;
  }

  /** The value of a number that is spelled with literals, as in {@code 10 * limit}. */
  private static Optional<Long> constant(Term term, Program program, int depth) {
    if (term instanceof IntLit n) {
      return Optional.of((long) n.value());
    } else if (term instanceof LongLit n) {
      return Optional.of(n.value());
    } else if (term instanceof UIntLit n) {
      return Optional.of(n.value());
    } else if (depth > 8) {
      return Optional.empty();
    } else if (term instanceof Global global) {
      return constant(program.function(global.name()).body(), program, depth + 1);
    } else if (term instanceof Unary section && section.op().result().erased().wraps()) {
      return constant(section.operand(), program, depth + 1);
    } else if (term instanceof Binary binary) {
      return constant(binary.left(), program, depth + 1)
          .flatMap(
              a ->
                  constant(binary.right(), program, depth + 1)
                      .flatMap(b -> apply(binary.op(), a, b)));
    }
    return Optional.empty();
  }

  private static Optional<Long> apply(BinaryOp op, long a, long b) {
    return switch (op) {
      case ADD -> Optional.of(a + b);
      case SUB -> Optional.of(a - b);
      case MUL -> Optional.of(a * b);
      case DIV -> Optional.of(b == 0 ? 0 : a / b);
      case LE, EQ, AND, OR -> Optional.empty();
    };
  }
}
