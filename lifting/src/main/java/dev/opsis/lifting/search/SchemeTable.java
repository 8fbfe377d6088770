package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.AlgorithmicRules;
import dev.opsis.lifting.rules.Anf;
import dev.opsis.lifting.rules.AnfConversion;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.NotSimple;
import dev.opsis.lifting.rules.Scheme;
import dev.opsis.lifting.rules.Site;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The paper's ℱ: the constraints of each function, made when the search first depends on it, and
 * the private versions of it that exist already.
 */
public final class SchemeTable {
  static final String LIFT = "#lift#";

  private final Program program;

  private final Instances instances;
  private final AlgorithmicRules rules;
  private final Function<String, Term> bodies;
  private final Predicate<Gap> waived;
  private final Map<String, List<Solution.Given>> byHand;
  private final Map<String, Optional<EncodedScheme>> encoded = new HashMap<>();
  private final Map<String, Gap.Opaque> opaque = new HashMap<>();

  public SchemeTable(
      Program program,
      Instances instances,
      AlgorithmicRules rules,
      Map<String, List<Solution.Given>> byHand,
      Function<String, Term> bodies,
      Predicate<Gap> waived) {
    this.program = program;
    this.instances = instances;
    this.rules = rules;
    this.byHand = byHand;
    this.bodies = bodies;
    this.waived = waived;
  }

  /**
   * The {@code #lift#} instances of each function. One that is itself made by lifting the function
   * to the same policy is left out, or it would be defined as itself.
   */
  public static Map<String, List<Solution.Given>> byHand(Program program, Map<String, Goal> goals) {
    Map<String, List<Solution.Given>> instances = new HashMap<>();
    for (Definition.Fn fn : program.functions()) {
      int at = fn.name().indexOf(LIFT);
      if (at < 0 || fn.leaky()) {
        continue;
      }
      Goal goal = new Goal(fn.name().substring(0, at), fn.type());
      Set<String> reached = new Dependencies(program).of(List.of(fn.name()), goals.keySet());
      if (reached.stream().noneMatch(name -> goal.equals(goals.get(name)))) {
        instances
            .computeIfAbsent(goal.function(), unused -> new ArrayList<>())
            .add(new Solution.Given(fn.name(), fn.type()));
      }
    }
    return instances;
  }

  /** The policy of a goal, as a set. */
  Policies exactly(Goal goal) {
    return Policies.exactly(goal.policy(), program.function(goal.function()).type(), instances);
  }

  /** The function at its own type, and then its versions that were written by hand. */
  List<Solution.Given> given(String function) {
    List<Solution.Given> given = new ArrayList<>();
    given.add(new Solution.Given(function, program.function(function).type()));
    given.addAll(byHand.getOrDefault(function, List.of()));
    return given;
  }

  /** The constraints of a function, or empty when its body is not simply typed. */
  Optional<EncodedScheme> encoded(String function) {
    return encoded.computeIfAbsent(
        function, name -> encode(name, bodies.apply(name), Anf.Use.PLAIN));
  }

  /** The constraints of a body that only names the function, and coerces it to the policy. */
  public EncodedScheme mention(String function) {
    return encode(function, new Global(function), Anf.Use.POLICY).orElseThrow();
  }

  /**
   * The stand-in solution for a function that is not simply typed, when an explanation waives that.
   */
  Optional<Solution> supposed(String function) {
    return Optional.ofNullable(opaque.get(function)).filter(waived).map(Solution.Supposed::new);
  }

  /** The functions whose constraints have been asked for. */
  public Set<String> functions() {
    return encoded.keySet();
  }

  private Optional<EncodedScheme> encode(String function, Term body, Anf.Use use) {
    try {
      Anf anf = new AnfConversion(program).normalize(body, use, Site.of(function));
      Scheme scheme = rules.generate(anf, program.function(function).type());
      return Optional.of(SchemeEncoder.encode(scheme, instances, waived));
    } catch (NotSimple e) {
      opaque.put(function, new Gap.Opaque(e.site));
      return Optional.empty();
    }
  }
}
