package dev.opsis.certifier.internal.prover;

import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.laws.JoinOrder;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides {@link JoinOrder} among some views: no chain of their joins comes back to its start. */
final class JoinGraph {
  /** For each view, the views that a join takes it to, each with one such join. */
  private final Map<Term, Map<Term, Term>> above = new HashMap<>();

  private final Set<Term> finished = new HashSet<>();
  private final List<Term> chain = new ArrayList<>();
  private final TestCase test;

  private JoinGraph(TestCase test) {
    this.test = test;
  }

  /** A cycle, which is found by the reference interpreter itself. */
  static Optional<FailedCase> findCycle(
      String oadt, List<Term> views, TestCase test, ProofBudget budget) {
    JoinGraph graph = new JoinGraph(test);
    for (Term a : views) {
      for (Term b : views) {
        Term join = Terms.apply(Method.JOIN.of(oadt), a, b);
        Outcome outcome = test.evaluator().run(join, Padding.ZEROS, budget.left());
        budget.spend(4 * outcome.steps());
        Term joined = outcome.result().orElseThrow(ProofBudget.Undecided::new);
        Stream.of(a, b)
            .filter(operand -> !operand.equals(joined))
            .forEach(
                operand ->
                    graph
                        .above
                        .computeIfAbsent(operand, k -> new LinkedHashMap<>())
                        .putIfAbsent(joined, join));
      }
    }
    return views.stream().map(graph::climb).flatMap(Optional::stream).findFirst();
  }

  private Optional<FailedCase> climb(Term view) {
    if (finished.contains(view)) {
      return Optional.empty();
    }
    chain.add(view);
    for (Map.Entry<Term, Term> edge : above.getOrDefault(view, Map.of()).entrySet()) {
      int seen = chain.indexOf(edge.getKey());
      Optional<FailedCase> cycle =
          seen < 0
              ? climb(edge.getKey())
              : Optional.of(
                  new FailedCase(
                      test,
                      JoinOrder.cycle(test, chain.subList(seen, chain.size()), edge.getValue())));
      if (cycle.isPresent()) {
        return cycle;
      }
    }
    chain.remove(chain.size() - 1);
    finished.add(view);
    return Optional.empty();
  }
}
