package dev.opsis.lifting.pipeline;

import dev.opsis.lifting.rules.AlgorithmicRules;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.TypedMacros;
import dev.opsis.lifting.search.GoalSearch;
import dev.opsis.lifting.search.Instances;
import dev.opsis.lifting.search.SchemeTable;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Global;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.elab.MatchCopies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Puts the stages of lifting together. A subclass replaces a stage by overriding its method. */
public class Lifter {
  /**
   * Searches for the requested versions.
   *
   * @param requests the goal that each global name is to meet
   * @param copies the {@code #match} instances of the program
   */
  public final Lifting lift(Program program, MatchCopies copies, Map<String, Goal> requests) {
    List<Definition> standIns = new ArrayList<>();
    // A function that is defined by %lift can be lifted again; it means what its source does.
    requests.forEach(
        (name, goal) ->
            standIns.add(
                new Definition.Fn(name, goal.policy(), new Global(goal.function()), false, 0)));
    return new Lifting(this, program.with(standIns), copies, requests);
  }

  protected AlgorithmicRules rules() {
    return new AlgorithmicRules();
  }

  protected Instances instances(Program program, Predicate<String> matchMerges) {
    return new Instances(program, matchMerges);
  }

  protected GoalSearch search(SchemeTable schemes) {
    return new GoalSearch(schemes);
  }

  protected Witnesses witnesses(Structures structures) {
    return new Witnesses(structures);
  }

  protected TypedMacros macros(Witnesses witnesses, MatchCopies copies) {
    return new TypedMacros(witnesses, copies);
  }
}
