package dev.opsis.certifier.internal.induction;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import dev.opsis.certifier.internal.translation.Denotation;
import dev.opsis.certifier.internal.translation.Sorts;
import dev.opsis.certifier.internal.translation.Translation;
import dev.opsis.certifier.laws.Law;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.NotProved;
import dev.opsis.solver.logic.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a conjecture clause by clause: for all inputs, under the premises, the claims hold. */
final class Statement {
  private final Theory theory;
  private final Formulas formulas;
  private final Sorts sorts;
  private final ValueSizes sizes;
  private final Map<Free, Denotation> values = new HashMap<>();
  private final List<Formula> inputs = new ArrayList<>();
  private Formula premises;
  private Formula claims;

  Statement(Theory theory, ValueSizes sizes) {
    this.theory = theory;
    this.formulas = theory.formulas;
    this.sorts = theory.routines.sorts();
    this.sizes = sizes;
    this.premises = formulas.yes;
    this.claims = formulas.yes;
  }

  /** A law, with the claim that each term in it ends, and that each view it computes has a type. */
  static Conjecture of(String name, Law law, Theory theory, ValueSizes sizes) {
    Statement statement = new Statement(theory, sizes);
    for (Law.Clause clause : law.clauses()) {
      if (clause instanceof Law.AnyView view) {
        statement.anyView(view.variable(), view.oadt());
      } else if (clause instanceof Law.AnyValue value) {
        statement.any(value.variable(), value.type());
      } else if (clause instanceof Law.Derived derived) {
        if (!derived.isOnlyForTermination()) {
          statement.let(derived.variable(), derived.term());
        }
      } else if (clause instanceof Law.DerivedView view) {
        if (view.needsType()) {
          statement.run(new OadtApp(view.oadt(), view.view()));
        }
      } else {
        statement.assume(statement.holds(((Law.Premise) clause).equation()));
      }
    }
    return statement.conclude(name, statement.holds(law.conclusion()));
  }

  /**
   * Any value of a type without functions, each oblivious part of which has a type with a value.
   */
  Denotation any(Free variable, Term type) {
    Sorts.Spelling spelling = sorts.of(type);
    List<Formula> leaves =
        spelling.sorts().stream().map(sort -> formulas.fresh(variable.name(), sort)).toList();
    inputs.addAll(leaves);
    Denotation value = sorts.build(spelling, leaves.iterator());
    values.put(variable, value);
    inDomain(variable, type);
    assumeFeasible(value);
    return value;
  }

  Denotation anyView(Free variable, String oadt) {
    Denotation view = any(variable, theory.program.oadt(oadt).view());
    inDomain(variable, new OadtApp(oadt, variable));
    return view;
  }

  void let(Free variable, Term term) {
    Denotation value = run(term);
    values.put(variable, value);
    assumeFeasible(value);
  }

  /** The value of a term, with the claim that it has one. */
  Denotation run(Term term) {
    Translation.Translated translated = translate(term);
    claim(translated.ends());
    return translated.value();
  }

  /** A term as the total routines give it, with no claim about its run. */
  Translation.Translated translate(Term term) {
    return Translation.of(theory.routines, term, values);
  }

  Formula holds(Law.Equation equation) {
    Denotation expected = run(equation.expected());
    return equal(run(equation.actual()), expected);
  }

  Formula equal(Denotation a, Denotation b) {
    return formulas.equal(Denotation.leaves(a), Denotation.leaves(b));
  }

  void assume(Formula premise) {
    premises = formulas.and(premises, premise);
  }

  void claim(Formula claim) {
    claims = formulas.and(claims, formulas.implies(premises, claim));
  }

  /** The conjecture so far, with one more claim. The statement can go on to another. */
  Conjecture conclude(String name, Formula conclusion) {
    Formula claim = formulas.and(claims, formulas.implies(premises, conclusion));
    theory.admission.admit(claim);
    return Conjecture.of(name, claim, List.copyOf(inputs), formulas);
  }

  /** That the premises so far give the conclusion. */
  Formula given(Formula conclusion) {
    Formula claim = formulas.implies(premises, conclusion);
    theory.admission.admit(claim);
    return claim;
  }

  /** Assumes that the oblivious types in the type of {@code value} have values. */
  void inDomain(Term value, Term type) {
    if (type instanceof Product product) {
      inDomain(Terms.first(PairKind.PUBLIC, value), product.left());
      inDomain(Terms.second(PairKind.PUBLIC, value), product.right());
    } else if (type instanceof Psi psi) {
      inDomain(value, new OadtApp(psi.oadt(), Terms.first(PairKind.PSI, value)));
    } else if (sorts.of(type).sorts().equals(List.of(sorts.secret))) {
      Formula hasValue = translate(type).ends();
      theory.admission.admit(hasValue);
      requireExact(type, hasValue);
      assume(hasValue);
      assume(isFeasible(hasValue));
    }
  }

  /** That no type which this one is built from has more levels than any run could hold. */
  private Formula isFeasible(Formula hasValue) {
    if (hasValue.is(Head.Builtin.ITE)) {
      return formulas.ite(
          hasValue.operand(0), isFeasible(hasValue.operand(1)), isFeasible(hasValue.operand(2)));
    } else if (hasValue.is(Head.Builtin.AND)) {
      return formulas.and(isFeasible(hasValue.operand(0)), isFeasible(hasValue.operand(1)));
    }
    return Invocation.in(hasValue)
        .flatMap(call -> theory.admission.levels(call.routine()).map(call.bindings()::get))
        .map(sizes::isFeasible)
        .orElse(formulas.yes);
  }

  /** To assume more of a view than that its type has a value would leave some views out. */
  private void requireExact(Term type, Formula hasValue) {
    boolean casts =
        Stream.concat(
                Stream.of(type), theory.graph.reach(List.of(type)).stream().map(theory.graph::body))
            .anyMatch(body -> Terms.any(body, Cast.class::isInstance));
    boolean guesses =
        Streams.stream(
                Traverser.<Routine>forGraph(routine -> Admission.called(routine.body()))
                    .breadthFirst(Admission.called(List.of(hasValue))))
            .anyMatch(
                routine ->
                    routine.role() != Routine.Role.DOMAIN
                        && !theory.admission.precondition(routine).equals(formulas.yes));
    if (casts || guesses) {
      throw new NotProved("the views at which its type has a value are not known");
    }
  }

  private void assumeFeasible(Denotation value) {
    Denotation.leaves(value).forEach(leaf -> assume(sizes.isFeasibleData(leaf)));
  }
}
