package dev.opsis.certifier.internal.induction;

import com.google.common.collect.Lists;
import dev.opsis.certifier.internal.translation.Denotation;
import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Law;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Guesses lemmas about one function, from its type. Those that survive a test on small values are
 * worth trying to prove; none is used before it is proved.
 */
final class Guesses {
  private static final int MOST_EQUATIONS = 3;

  private final Theory theory;
  private final Formulas formulas;
  private final ValueSizes sizes;
  private final Definition.Fn fn;
  private final List<Definition.Fn> others;
  private final Statement statement;
  private final List<Typed> parameters = new ArrayList<>();
  private final Term call;
  private final Term resultType;
  private final List<Conjecture> kept = new ArrayList<>();

  private record Typed(Term term, Term type) {}

  /**
   * {@code others} are the functions that a lemma may relate it to. Its type has no function in it.
   */
  Guesses(Theory theory, ValueSizes sizes, Definition.Fn fn, List<Definition.Fn> others) {
    this.theory = theory;
    this.formulas = theory.formulas;
    this.sizes = sizes;
    this.fn = fn;
    this.others = others;
    this.statement = new Statement(theory, sizes);
    Term applied = new Global(fn.name());
    Term type = fn.type();
    while (type instanceof Pi pi) {
      Free parameter = Free.fresh("x");
      statement.any(parameter, pi.domain());
      parameters.add(new Typed(parameter, pi.domain()));
      applied = new App(applied, parameter);
      type = pi.codomain().open(parameter);
    }
    this.call = applied;
    this.resultType = type;
    if (!Terms.any(type, Psi.class::isInstance)) {
      statement.inDomain(call, type);
    }
  }

  static boolean isFirstOrder(Definition.Fn fn) {
    Term type = fn.type();
    for (;
        type instanceof Pi pi && Reveal.isFirstOrder(pi.domain());
        type = pi.codomain().body()) {}
    return Reveal.isFirstOrder(type) && fn.type() instanceof Pi;
  }

  /**
   * That it ends with every cast true, unless that is plain. With it come bounds that it may need.
   */
  List<Conjecture> ending() {
    Formula ends = statement.translate(call).ends();
    if (resultType instanceof Psi psi) {
      ends =
          formulas.and(
              ends,
              statement.translate(new OadtApp(psi.oadt(), Terms.first(PairKind.PSI, call))).ends());
    }
    theory.admission.admit(ends);
    List<Invocation> calls =
        Invocation.allIn(List.of(ends)).stream()
            .filter(c -> c.routine().isCondition() && !c.routine().isTrivial())
            .toList();
    if (!calls.isEmpty()) {
      Formula admitted =
          formulas.substitute(
              theory.admission.precondition(calls.get(0).routine()), calls.get(0).bindings());
      Formula bounded = ends;
      for (Formula result : numbers(call)) {
        for (Formula bound : result.sort() == Sort.Basic.WORD ? bounds() : List.<Formula>of()) {
          Formula fits = formulas.atMost(result, bound);
          bounded =
              theory.survives(statement.given(formulas.implies(admitted, fits)))
                  ? formulas.and(bounded, fits)
                  : bounded;
        }
      }
      keep(formulas.implies(admitted, bounded));
    }
    return kept;
  }

  /** That an {@code int} which counts something is between 0 and the size of what it counts. */
  List<Conjecture> counting() {
    for (Formula result : numbers(call)) {
      List<Formula> data =
          parameters.stream()
              .flatMap(p -> leaves(p.term()).stream())
              .filter(leaf -> !sizes.isFeasibleData(leaf).equals(formulas.yes))
              .toList();
      if (result.sort() == Sort.Basic.WORD && !data.isEmpty()) {
        Formula total = data.stream().map(sizes::of).reduce(this::plus).orElseThrow();
        List<Formula> starts =
            parameters.stream()
                .flatMap(p -> numbers(p.term()).stream())
                .filter(n -> n.sort() == Sort.Basic.WORD)
                .toList();
        Formula zero = formulas.number(0, Sort.Basic.WORD);
        if (!keep(between(zero, result, total)) && starts.size() == 1) {
          Formula end = plus(total, starts.get(0));
          keep(
              formulas.implies(
                  formulas.and(formulas.atMost(zero, starts.get(0)), sizes.isFeasible(end)),
                  between(starts.get(0), result, end)));
        }
      }
    }
    return kept;
  }

  /** All that a law about its callers might need. */
  List<Conjecture> lemmas() {
    keep(statement.equal(value(call), value(call)));
    if (resultType == Base.BOOL) {
      asComparison();
    } else if (resultType instanceof OadtApp || resultType instanceof Psi) {
      Typed meant = revealed(new Typed(call, resultType));
      asValue(meant);
    } else if (resultType instanceof DataType) {
      asValue(new Typed(call, resultType));
      measures(new Typed(call, resultType)).forEach(this::asAmount);
      asAlgebra();
    } else {
      numbers(call).forEach(this::asAmount);
    }
    return kept;
  }

  /** The length of an append is the sum of the lengths, and the like. */
  private void asAmount(Formula amount) {
    List<Formula> atoms = atoms().stream().filter(atom -> !atom.equals(amount)).toList();
    List<Formula> candidates = new ArrayList<>(atoms);
    for (int i = 0; i < atoms.size(); i++) {
      Formula a = atoms.get(i);
      candidates.add(plus(a, formulas.number(1, Sort.Basic.NAT)));
      for (Formula b : atoms.subList(i + 1, atoms.size())) {
        Collections.addAll(
            candidates,
            plus(a, b),
            formulas.ite(formulas.atMost(a, b), b, a),
            formulas.ite(formulas.atMost(a, b), a, b),
            formulas.apply(Builtin.MONUS, a, b),
            formulas.apply(Builtin.MONUS, b, a));
      }
    }
    // Of several true equations, only one may be general enough to be its own hypothesis.
    if (candidates.stream()
        .filter(candidate -> keep(formulas.equal(amount, candidate)))
        .limit(MOST_EQUATIONS)
        .toList()
        .isEmpty()) {
      for (Formula atom : atoms) {
        keep(formulas.atMost(amount, atom));
        keep(formulas.atMost(atom, amount));
      }
    }
  }

  /** A test such as {@code fits xs k} may only compare a length with a number. */
  private void asComparison() {
    Formula test = leaves(call).get(0);
    for (Formula a : atoms()) {
      for (Formula b : atoms()) {
        if (!a.equals(b) && !keep(formulas.equal(test, formulas.atMost(a, b))) && a.isVariable()) {
          keep(formulas.equal(test, formulas.equal(a, b)));
        }
      }
    }
  }

  /** What it gives stands for a simple term over what its arguments stand for, if that fits. */
  private void asValue(Typed meant) {
    List<Typed> plain = parameters.stream().map(this::revealed).toList();
    List<Term> candidates = new ArrayList<>();
    plain.stream()
        .filter(p -> p.type().equals(meant.type()))
        .forEach(p -> candidates.add(p.term()));
    for (Constructor constructor :
        theory.program.data(((DataType) meant.type()).name()).constructors()) {
      choices(constructor.fields(), plain)
          .forEach(fields -> candidates.add(new Ctor(constructor, Terms.tuple(fields))));
    }
    applications(meant.type(), plain).stream()
        .filter(term -> !term.equals(call))
        .forEach(candidates::add);
    Denotation actual = value(meant.term());
    for (Term candidate : candidates) {
      Formula same = statement.equal(actual, value(candidate));
      for (Formula premise : premises(candidate)) {
        if (!theory.survives(statement.given(formulas.not(premise)))
            && keep(formulas.implies(premise, same))) {
          break;
        }
      }
    }
  }

  /** The conditions under which a result of an OADT may stand for {@code value}, weakest first. */
  private List<Formula> premises(Term value) {
    List<Formula> sides = new ArrayList<>(List.of(formulas.yes));
    List<Formula> counts = parameters.stream().flatMap(p -> numbers(p.term()).stream()).toList();
    counts.forEach(
        a ->
            counts.stream()
                .filter(b -> !a.equals(b))
                .forEach(b -> sides.add(formulas.atMost(a, b))));
    List<Formula> premises = new ArrayList<>(sides);
    for (Formula length :
        measures(new Typed(value, revealed(new Typed(call, resultType)).type()))) {
      counts.forEach(count -> premises.add(formulas.atMost(length, count)));
      counts.forEach(count -> premises.add(formulas.equal(length, count)));
    }
    if (resultType instanceof OadtApp type) {
      Law.Equation valid = new Axioms(theory.program, type.oadt()).valid(value, type.view());
      Formula fits = statement.equal(value(valid.actual()), value(valid.expected()));
      sides.forEach(side -> premises.add(formulas.and(fits, side)));
    }
    return premises;
  }

  /** A binary operation may have a unit on the right, commute, be idempotent, and associate. */
  private void asAlgebra() {
    if (parameters.size() == 2 && parameters.stream().allMatch(p -> p.type().equals(resultType))) {
      Term a = parameters.get(0).term();
      Term b = parameters.get(1).term();
      Free c = Free.fresh("x");
      statement.any(c, resultType);
      BinaryOperator<Term> op = (x, y) -> Terms.apply(new Global(fn.name()), x, y);
      for (Constructor constructor :
          theory.program.data(((DataType) resultType).name()).constructors()) {
        if (constructor.fields().isEmpty()) {
          keepEqual(op.apply(a, new Ctor(constructor, Unit.VALUE)), a);
        }
      }
      keepEqual(op.apply(a, a), a);
      keepEqual(op.apply(a, b), op.apply(b, a));
      keepEqual(op.apply(op.apply(a, b), c), op.apply(a, op.apply(b, c)));
    }
  }

  private void keepEqual(Term a, Term b) {
    keep(statement.equal(value(a), value(b)));
  }

  /** The numbers among its arguments, and the measures of the rest. */
  private List<Formula> atoms() {
    Set<Formula> atoms = new LinkedHashSet<>();
    for (Typed parameter : parameters) {
      atoms.addAll(numbers(parameter.term()));
      atoms.addAll(measures(revealed(parameter)));
    }
    return List.copyOf(atoms);
  }

  private List<Formula> bounds() {
    return parameters.stream()
        .flatMap(p -> leaves(p.term()).stream())
        .filter(
            leaf ->
                leaf.sort() == Sort.Basic.WORD || !sizes.isFeasibleData(leaf).equals(formulas.yes))
        .map(leaf -> leaf.sort().isNumber() ? leaf : sizes.of(leaf))
        .toList();
  }

  /** What the other functions count in a value. */
  private List<Formula> measures(Typed value) {
    return value.type() instanceof DataType
        ? Stream.of(Base.UINT, Base.INT)
            .flatMap(number -> applications(number, List.of(value)).stream())
            .flatMap(term -> numbers(term).stream())
            .toList()
        : List.of();
  }

  /** The calls of the other functions on some of these arguments that have this type. */
  private List<Term> applications(Term type, List<Typed> arguments) {
    List<Term> calls = new ArrayList<>();
    for (Definition.Fn other : others) {
      List<Term> domains = new ArrayList<>();
      Term result = other.type();
      for (; result instanceof Pi pi; result = pi.codomain().body()) {
        domains.add(pi.domain());
      }
      if (result.equals(type)) {
        choices(domains, arguments)
            .forEach(chosen -> calls.add(Terms.apply(new Global(other.name()), chosen)));
      }
    }
    return calls;
  }

  /** Each way to fill some places with different values of their types. */
  private static List<List<Term>> choices(List<Term> types, List<Typed> values) {
    return Lists.cartesianProduct(
            types.stream()
                .map(
                    type ->
                        values.stream()
                            .filter(v -> v.type().equals(type))
                            .map(Typed::term)
                            .toList())
                .toList())
        .stream()
        .filter(chosen -> Set.copyOf(chosen).size() == chosen.size())
        .toList();
  }

  /** The public value that a value stands for. */
  private Typed revealed(Typed value) {
    Structures structures = theory.program.structures();
    if (value.type() instanceof OadtApp type) {
      return new Typed(
          Terms.apply(Method.RETRACTION.of(type.oadt()), type.view(), value.term()),
          structures.publicType(type.oadt()));
    }
    return structures
        .erase(value.type())
        .map(plain -> new Typed(Reveal.of(structures, value.type(), value.term()), plain))
        .orElse(value);
  }

  private boolean keep(Formula guess) {
    boolean survives = !guess.equals(formulas.yes) && theory.survives(statement.given(guess));
    if (survives) {
      kept.add(statement.conclude("a lemma about " + fn.name(), guess));
    }
    return survives;
  }

  private Formula between(Formula low, Formula value, Formula high) {
    return formulas.and(formulas.atMost(low, value), formulas.atMost(value, high));
  }

  private Formula plus(Formula a, Formula b) {
    return formulas.apply(Builtin.PLUS, a, b);
  }

  private List<Formula> numbers(Term term) {
    return leaves(term).stream().filter(leaf -> leaf.sort().isNumber()).toList();
  }

  private List<Formula> leaves(Term term) {
    return Denotation.leaves(value(term));
  }

  private Denotation value(Term term) {
    return statement.translate(term).value();
  }
}
