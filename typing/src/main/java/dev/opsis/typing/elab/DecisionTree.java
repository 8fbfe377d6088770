package dev.opsis.typing.elab;

import com.google.common.collect.Lists;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.syntax.tree.TypeExpr;
import dev.opsis.typing.internal.problem.MatchProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rewrites a match with nested patterns as flat matches, each of which tests one value once. It
 * always makes the next test of the first arm that may still match, so a case with no arm left is
 * missing, and an arm that ends no path is unreachable.
 */
final class DecisionTree<B> {
  private final Checker checker;
  private final MatchForms<B> forms;
  private final Span span;
  private final boolean oblivious;
  private final List<MatchArm<B>> arms;
  private final Set<Integer> reached = new HashSet<>();

  /** The case that each value is in, on the path that is being built. */
  private final Map<Expr.Identifier, Decision> path = new HashMap<>();

  private final String stem;
  private final Expr scrutinee;

  /** The scrutinee if it is a local, or else a name for it, so that it is evaluated once. */
  private final Expr.Identifier root;

  private int names;

  private record Decision(PatternCase chosen, List<Expr.Identifier> parts) {}

  /** A pattern, and the value that stands against it. */
  private record Pairing(Expr.Identifier value, Pattern pattern) {}

  /** What is left to test of an arm, and what it binds once that has matched. */
  private record Candidate(int arm, List<Pairing> tests, List<Pairing> bindings) {
    Optional<Pairing> testOf(Expr.Identifier value) {
      return tests.stream().filter(test -> test.value().equals(value)).findFirst();
    }

    /** With {@code more} in the place of the test of {@code value}. */
    Candidate past(Expr.Identifier value, List<Pairing> more) {
      List<Pairing> left = new ArrayList<>();
      List<Pairing> bound = new ArrayList<>(bindings);
      more.forEach(pairing -> sort(pairing.value(), pairing.pattern(), left, bound));
      tests.stream().filter(test -> !test.value().equals(value)).forEach(left::add);
      return new Candidate(arm, left, bound);
    }

    private static void sort(
        Expr.Identifier value, Pattern pattern, List<Pairing> tests, List<Pairing> bindings) {
      if (pattern.alwaysMatches()) {
        bindings.add(new Pairing(value, pattern));
      } else if (pattern instanceof Pattern.Typed typed) {
        bindings.add(
            new Pairing(
                value,
                new Pattern.Typed(
                    typed.span(), new Pattern.Binder(typed.span(), "_"), typed.type())));
        sort(value, typed.pattern(), tests, bindings);
      } else {
        tests.add(new Pairing(value, pattern));
      }
    }
  }

  private DecisionTree(
      Checker checker,
      LocalScope env,
      MatchForms<B> forms,
      Span span,
      boolean oblivious,
      Expr scrutinee,
      List<MatchArm<B>> arms) {
    this.checker = checker;
    this.forms = forms;
    this.span = span;
    this.oblivious = oblivious;
    this.arms = arms;
    this.scrutinee = scrutinee;
    // The names that this makes up must hide none that the arms use.
    String unused = "p'";
    for (String text = span.text(); text.contains(unused); ) {
      unused += "'";
    }
    this.stem = unused;
    this.root =
        scrutinee instanceof Expr.Identifier name && env.find(name.name()).isPresent()
            ? name
            : new Expr.Identifier(scrutinee.span(), stem);
  }

  /** Whether each arm names one case, and tests nothing inside it. */
  static <B> boolean isFlat(List<MatchArm<B>> arms) {
    return arms.stream()
        .map(MatchArm::head)
        .allMatch(
            head ->
                (head instanceof Pattern.OnConstructor || head instanceof Pattern.OnInjection)
                    && new PatternCase(head).parts().stream().allMatch(Pattern::alwaysMatches));
  }

  static Expr of(Checker checker, LocalScope env, Expr.Match match) {
    return rewrite(
        checker,
        env,
        new MatchForms.OfExpressions(),
        match.span(),
        match.oblivious(),
        match.scrutinee(),
        match.arms());
  }

  static TypeExpr of(Checker checker, LocalScope env, TypeExpr.Match match) {
    return rewrite(
        checker,
        env,
        new MatchForms.OfTypes(),
        match.span(),
        false,
        match.scrutinee(),
        match.arms());
  }

  private static <B> B rewrite(
      Checker checker,
      LocalScope env,
      MatchForms<B> forms,
      Span span,
      boolean oblivious,
      Expr scrutinee,
      List<MatchArm<B>> arms) {
    MatchArm<B> first = arms.get(0);
    return arms.size() == 1 && first.head().alwaysMatches()
        ? forms.let(span, first.head(), scrutinee, first.body())
        : new DecisionTree<>(checker, env, forms, span, oblivious, scrutinee, arms).whole();
  }

  private B whole() {
    List<Candidate> all = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      all.add(
          new Candidate(i, List.of(), List.of())
              .past(root, List.of(new Pairing(root, arms.get(i).head()))));
    }
    B tree = decide(all);
    for (int i = 0; i < arms.size(); i++) {
      if (!reached.contains(i)) {
        throw new MatchProblem.UnreachableArm().at(arms.get(i).head().span());
      }
    }
    return scrutinee.equals(root)
        ? tree
        : forms.let(span, new Pattern.Binder(scrutinee.span(), stem), scrutinee, tree);
  }

  private B decide(List<Candidate> candidates) {
    if (candidates.isEmpty()) {
      throw new MatchProblem.MissingArms(List.of(show(root, false))).at(span);
    } else if (candidates.get(0).tests().isEmpty()) {
      return leaf(candidates.get(0));
    }
    Pairing test = candidates.get(0).tests().get(0);
    Expr.Identifier value = test.value();
    Pattern pattern = test.pattern();
    List<PatternCase> cases = new PatternCase(pattern).siblings(checker.globals());
    candidates.forEach(
        each -> each.testOf(value).ifPresent(own -> requireAmong(cases, own.pattern(), pattern)));
    List<MatchArm<B>> branches =
        cases.stream().map(each -> branch(value, each, candidates)).toList();
    B first = branches.get(0).body();
    Expr subject = value.equals(root) ? root : new Expr.Identifier(pattern.span(), value.name());
    if (pattern instanceof Pattern.Tuple) {
      return forms.let(span, branches.get(0).head(), subject, first);
    } else if (pattern instanceof Pattern.OnTruth) {
      return forms.conditional(span, subject, first, branches.get(1).body());
    } else if (pattern instanceof Pattern.OnNumber number) {
      Expr same =
          new Expr.Infix(
              pattern.span(),
              false,
              "=",
              subject,
              new Expr.Numeral(pattern.span(), number.value()));
      List<Candidate> others =
          candidates.stream()
              .filter(
                  each ->
                      each.testOf(value).filter(own -> isIn(cases.get(0), own.pattern())).isEmpty())
              .toList();
      return forms.conditional(span, same, first, decide(others));
    }
    boolean secret =
        value.equals(root)
            ? oblivious
            : pattern instanceof Pattern.OnInjection injection && injection.oblivious();
    return forms.match(span, secret, subject, branches);
  }

  /** The flat arm for one case of a value. */
  private MatchArm<B> branch(
      Expr.Identifier value, PatternCase chosen, List<Candidate> candidates) {
    List<Pattern> binders = new ArrayList<>();
    List<Expr.Identifier> parts = new ArrayList<>();
    for (Pattern part : chosen.parts()) {
      String name = stem + ++names;
      binders.add(new Pattern.Binder(part.span(), name));
      parts.add(new Expr.Identifier(part.span(), name));
    }
    List<Candidate> remaining = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Pattern own = candidate.testOf(value).map(Pairing::pattern).orElse(null);
      if (own == null) {
        remaining.add(candidate);
      } else if (isIn(chosen, own)) {
        List<Pattern> inner = new PatternCase(own).parts();
        if (inner.size() != parts.size()) {
          throw new TypeProblem.Arity(chosen.label(), parts.size(), inner.size()).at(own.span());
        }
        remaining.add(
            candidate.past(
                value,
                IntStream.range(0, parts.size())
                    .mapToObj(i -> new Pairing(parts.get(i), inner.get(i)))
                    .toList()));
      }
    }
    path.put(value, new Decision(chosen, parts));
    B body = decide(remaining);
    path.remove(value);
    return new MatchArm<>(chosen.with(binders), body);
  }

  private B leaf(Candidate chosen) {
    if (!reached.add(chosen.arm())) {
      checker.repeatArm(span);
    }
    List<Pairing> bindings = new ArrayList<>(chosen.bindings());
    bindings.removeIf(binding -> Patterns.isWildcard(binding.pattern()));
    bindings.sort(Comparator.comparingInt(binding -> binding.pattern().span().start()));
    B body = arms.get(chosen.arm()).body();
    for (Pairing binding : Lists.reverse(bindings)) {
      Span where = binding.pattern().span();
      body =
          forms.let(
              where, binding.pattern(), new Expr.Identifier(where, binding.value().name()), body);
    }
    return body;
  }

  private void requireAmong(List<PatternCase> cases, Pattern pattern, Pattern first) {
    if (pattern instanceof Pattern.OnConstructor named) {
      checker.globals().constructor(named.name(), named.span());
    }
    boolean numbers = pattern instanceof Pattern.OnNumber && first instanceof Pattern.OnNumber;
    if (!numbers && cases.stream().noneMatch(each -> isIn(each, pattern))) {
      throw new MatchProblem.MixedPatterns(first.span()).at(pattern.span());
    }
  }

  private static boolean isIn(PatternCase chosen, Pattern pattern) {
    return chosen.label().equals(new PatternCase(pattern).label());
  }

  /** A pattern for the values that take the current path. */
  private String show(Expr.Identifier value, boolean field) {
    Decision decision = path.get(value);
    if (decision == null) {
      return "_";
    }
    boolean applied = !(decision.chosen().pattern() instanceof Pattern.Tuple);
    return decision
        .chosen()
        .show(decision.parts().stream().map(part -> show(part, applied)).toList(), field);
  }
}
