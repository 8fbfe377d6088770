package dev.opsis.certifier.internal.induction;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.DisclosureCheck;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.translation.Denotation;
import dev.opsis.certifier.internal.translation.Translation;
import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.JoinOrder;
import dev.opsis.certifier.laws.Law;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The obligations of an OADT as conjectures, and the lemmas about its views that most proofs need.
 */
record Formulations(Theory theory, ValueSizes sizes) {
  /**
   * The ways to prove a duty, the likeliest first. All the conjectures of one way together imply
   * it.
   */
  List<List<Conjecture>> of(Duty duty) {
    String name = duty.axiom().id() + " of " + duty.instance().name();
    if (duty.claim() instanceof JoinOrder order) {
      return List.of(joinsRaise(name, order.oadt()), semilattice(name, order.oadt()));
    } else if (duty.claim() instanceof DisclosureCheck disclosure) {
      return List.of(List.of(disclosure(name, disclosure.oadt())));
    }
    return List.of(
        duty.laws().stream()
            .map(
                law ->
                    Statement.of(
                        name,
                        duty.axiom() == Axiom.A_R3 ? forAnyValue(law, duty.subject()) : law,
                        theory,
                        sizes))
            .toList());
  }

  /**
   * That a value stays valid when the numbers in its view grow, all or one of them; failing that,
   * on other padding. Each list is in the order of strength, and one of it is enough.
   */
  List<Conjecture> growth(String oadt) {
    if (theory.program.structures().has(oadt, Method.VALID)
        && !theory.graph.below(new CallGraph.Fn(Method.VALID.of(oadt).name())).stream()
            .anyMatch(theory.graph::isRecursive)) {
      return List.of();
    }
    Formulas formulas = theory.formulas;
    Axioms axioms = new Axioms(theory.program, oadt);
    Statement statement = new Statement(theory, sizes);
    Free from = Free.fresh("k");
    Free to = Free.fresh("j");
    Free v = Free.fresh("v");
    List<Formula> k = Denotation.leaves(statement.anyView(from, oadt));
    List<Formula> j = Denotation.leaves(statement.anyView(to, oadt));
    statement.any(v, axioms.structures().publicType(oadt));
    statement.assume(statement.holds(axioms.valid(v, from)));
    Formula stays = statement.holds(axioms.valid(v, to));
    List<Integer> numbers =
        IntStream.range(0, k.size()).filter(i -> k.get(i).sort().isNumber()).boxed().toList();
    List<List<Integer>> growing = new ArrayList<>(List.of(numbers));
    numbers.forEach(i -> growing.add(List.of(i)));
    if (stays.variables().stream().anyMatch(x -> x.sort() == Sort.Basic.PAD)) {
      growing.add(List.of());
    }
    List<Conjecture> guesses = new ArrayList<>();
    for (List<Integer> grown : growing.stream().distinct().toList()) {
      Formula order =
          formulas.all(
              IntStream.range(0, k.size())
                  .mapToObj(
                      i ->
                          grown.contains(i)
                              ? formulas.atMost(k.get(i), j.get(i))
                              : formulas.equal(k.get(i), j.get(i)))
                  .toList());
      Conjecture guess =
          statement.conclude("a lemma about the views of " + oadt, formulas.implies(order, stays));
      if (!grown.isEmpty()
          || guess.calls().stream().anyMatch(call -> call.routine().takesPadding())) {
        guesses.add(guess);
      }
    }
    return guesses;
  }

  boolean hasNumericViews(String oadt) {
    return theory.program.oadt(oadt).view() instanceof Base base
        && (base == Base.UINT || base == Base.INT);
  }

  /** That a type has a value when no {@code int} in its view is below some floor. */
  List<Conjecture> domain(String oadt) {
    Formulas formulas = theory.formulas;
    Statement statement = new Statement(theory, sizes);
    Free k = Free.fresh("k");
    List<Formula> view = Denotation.leaves(statement.any(k, theory.program.oadt(oadt).view()));
    Formula hasValue = statement.translate(new OadtApp(oadt, k)).ends();
    return LongStream.of(0, 1)
        .mapToObj(
            floor ->
                formulas.all(
                    view.stream()
                        .filter(x -> x.sort() == Sort.Basic.WORD)
                        .map(x -> formulas.atMost(formulas.number(floor, Sort.Basic.WORD), x))
                        .toList()))
        .map(
            above ->
                statement.conclude(
                    "a lemma about the domain of " + oadt, formulas.implies(above, hasValue)))
        .filter(guess -> !guess.calls().isEmpty())
        .toList();
  }

  /**
   * The law takes v from a retraction, to have valid ones to try. As a lemma it is wanted for all.
   */
  private Law forAnyValue(Law law, String oadt) {
    Term type = theory.program.structures().publicType(oadt);
    return new Law(
        law.clauses().stream()
            .filter(
                clause ->
                    !(clause instanceof Law.AnyValue secret && secret.type() instanceof OadtApp))
            .map(
                clause ->
                    clause instanceof Law.Derived derived && derived.variable().name().equals("v")
                        ? new Law.AnyValue(derived.variable(), type, List.of())
                        : clause)
            .toList(),
        law.conclusion());
  }

  /** What a reveal opens is a function of its trace and its result. */
  private Conjecture disclosure(String name, String oadt) {
    Statement statement = new Statement(theory, sizes);
    Free k = Free.fresh("k");
    statement.anyView(k, oadt);
    List<Translation.Translated> runs = new ArrayList<>();
    for (Free secret : List.of(Free.fresh("~v1"), Free.fresh("~v2"))) {
      statement.any(secret, new OadtApp(oadt, k));
      runs.add(statement.translate(Terms.apply(Method.RETRACTION.of(oadt), k, secret)));
    }
    runs.forEach(run -> statement.claim(run.ends()));
    statement.assume(statement.equal(runs.get(0).value(), runs.get(1).value()));
    return statement.conclude(
        name, theory.formulas.equal(runs.get(0).trace(), runs.get(1).trace()));
  }

  /** No chain of joins comes back if each join is its operand or is larger than it. */
  private List<Conjecture> joinsRaise(String name, String oadt) {
    Formulas formulas = theory.formulas;
    Statement statement = new Statement(theory, sizes);
    Free a = Free.fresh("k1");
    Free b = Free.fresh("k2");
    List<Denotation> operands = List.of(statement.anyView(a, oadt), statement.anyView(b, oadt));
    Denotation joined = statement.run(Terms.apply(Method.JOIN.of(oadt), a, b));
    return List.of(
        statement.conclude(
            name,
            formulas.all(
                operands.stream()
                    .map(
                        k ->
                            formulas.or(
                                statement.equal(k, joined), formulas.less(rank(k), rank(joined))))
                    .toList())));
  }

  /**
   * Nor if the join is idempotent, commutative and associative: a ⊔ b = b is then a partial order.
   */
  private List<Conjecture> semilattice(String name, String oadt) {
    BinaryOperator<Term> join = (x, y) -> Terms.apply(Method.JOIN.of(oadt), x, y);
    List<Free> k = List.of(Free.fresh("k1"), Free.fresh("k2"), Free.fresh("k3"));
    List<Law.Equation> equations =
        List.of(
            new Law.Equation(join.apply(k.get(0), k.get(0)), k.get(0)),
            new Law.Equation(join.apply(k.get(0), k.get(1)), join.apply(k.get(1), k.get(0))),
            new Law.Equation(
                join.apply(join.apply(k.get(0), k.get(1)), k.get(2)),
                join.apply(k.get(0), join.apply(k.get(1), k.get(2)))));
    List<Conjecture> conjectures = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      Statement statement = new Statement(theory, sizes);
      // A join may leave the domain, so these are claimed of all views.
      k.subList(0, i + 1).forEach(view -> statement.any(view, theory.program.oadt(oadt).view()));
      conjectures.add(statement.conclude(name, statement.holds(equations.get(i))));
    }
    return conjectures;
  }

  private Formula rank(Denotation view) {
    return Denotation.leaves(view).stream()
        .map(leaf -> leaf.sort() == Sort.Basic.WORD ? leaf : sizes.weight(leaf))
        .reduce((x, y) -> theory.formulas.apply(Builtin.PLUS, x, y))
        .orElse(theory.formulas.number(0, Sort.Basic.NAT));
  }
}
