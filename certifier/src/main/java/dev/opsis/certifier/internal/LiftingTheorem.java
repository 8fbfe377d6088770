package dev.opsis.certifier.internal;

import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.induction.Induction;
import dev.opsis.certifier.laws.Refinement;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.elab.MatchCopies;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The premise of the paper's correctness theorem. Where it holds, a lifted function computes what
 * its source does whenever it ends.
 */
record LiftingTheorem(Program program, CallGraph graph, List<LiftGoal> goals, List<Duty> duties) {
  /**
   * The axioms that a duty rests on; empty unless it is a {@code %lift} that rests on axioms alone.
   */
  Optional<List<Duty>> premises(Duty duty) {
    if (!(duty.claim() instanceof Refinement refinement
            && refinement.pair().target() instanceof Global target)
        || goals.stream()
            .noneMatch(
                goal ->
                    goal.name().equals(target.name())
                        && refinement.pair().source().equals(new Global(goal.function())))) {
      return Optional.empty();
    }
    Set<CallGraph.Node> reached = graph.reach(List.of(target));
    Set<String> functions = new HashSet<>();
    reached.stream()
        .filter(CallGraph.Fn.class::isInstance)
        .forEach(fn -> functions.add(MatchCopies.original(fn.name())));
    boolean isByHand =
        functions.stream().anyMatch(name -> name.contains("#lift#") && !name.equals(target.name()));
    // A false cast in the source, or in an instance that it calls, stops the lifted function too.
    boolean casts =
        graph.reach(List.of(refinement.pair().source())).stream()
            .anyMatch(node -> Terms.any(graph.body(node), Cast.class::isInstance));
    if (isByHand || casts) {
      return Optional.empty();
    }
    return Optional.of(
        duties.stream()
            .filter(
                axiom ->
                    Induction.covers(axiom)
                        && reached.contains(new CallGraph.Oadt(axiom.subject()))
                        && isNeeded(axiom, functions))
            .toList());
  }

  private static boolean isNeeded(Duty axiom, Set<String> functions) {
    return switch (axiom.axiom()) {
      case A_O1, A_O2 -> true;
      case A_R1, A_R2, A_R3, A_R4 -> functions.contains(Method.RESHAPE.of(axiom.subject()).name());
      case A_O3, A_I1, A_E1, A_C1 -> functions.contains(axiom.instance().name());
      case CAST, REFINEMENT, OBLIVIOUSNESS, DISCLOSURE -> false;
    };
  }
}
