package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.typing.internal.problem.MatchProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that the arms of a match on {@code type} must have, and the fields that each binds. */
record Alternatives(Term type, List<String> names, List<List<Term>> fields) {

  /** The arms in declared order, each with its fields in scope. */
  <B> List<CaseSplit.OpenArm<B>> open(
      Checker checker, LocalScope env, List<MatchArm<B>> arms, Span span) {
    Map<String, MatchArm<B>> byName = new HashMap<>();
    for (MatchArm<B> arm : arms) {
      String name = name(arm.head());
      if (!names.contains(name)) {
        throw new MatchProblem.ForeignArm(type, names).at(arm.head().span());
      } else if (byName.put(name, arm) != null) {
        throw new MatchProblem.RepeatedArm(name).at(arm.head().span());
      }
    }
    if (byName.size() < names.size()) {
      throw new MatchProblem.MissingArms(
              names.stream().filter(name -> !byName.containsKey(name)).toList())
          .at(span);
    }
    List<CaseSplit.OpenArm<B>> branches = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      branches.add(open(checker, env, requireNonNull(byName.get(names.get(i))), fields.get(i)));
    }
    return branches;
  }

  private static <B> CaseSplit.OpenArm<B> open(
      Checker checker, LocalScope env, MatchArm<B> arm, List<Term> types) {
    List<Pattern> patterns =
        arm.head() instanceof Pattern.OnInjection head
            ? List.of(head.payload())
            : ((Pattern.OnConstructor) arm.head()).fields();
    if (patterns.size() != types.size()) {
      throw new TypeProblem.Arity(name(arm.head()), types.size(), patterns.size())
          .at(arm.head().span());
    }
    Bindings bindings = new Bindings(env);
    if (patterns.size() == 1) {
      Free only = checker.patterns().parameter(patterns.get(0), types.get(0));
      checker.patterns().destructure(bindings, patterns.get(0), only, types.get(0));
      return new CaseSplit.OpenArm<>(only, bindings, arm.body());
    }
    Free tuple = checker.locals().assume("p", Terms.product(types));
    List<Term> projections = Terms.untuple(tuple, types.size());
    for (int i = 0; i < types.size(); i++) {
      checker.patterns().component(bindings, patterns.get(i), projections.get(i), types.get(i));
    }
    return new CaseSplit.OpenArm<>(tuple, bindings, arm.body());
  }

  private static String name(Pattern head) {
    return head instanceof Pattern.OnInjection injection
        ? injection.keyword()
        : ((Pattern.OnConstructor) head).name();
  }
}
