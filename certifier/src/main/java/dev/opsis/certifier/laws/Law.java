package dev.opsis.certifier.laws;

import static java.util.Objects.requireNonNull;

import dev.opsis.logrel.sampling.Generators;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A claim of the form "for all inputs that meet the premises, this equation holds". */
public record Law(List<Clause> clauses, Equation conclusion) {

  /** Two public terms; {@code actual} is the one under test. */
  public record Equation(Term actual, Term expected) {}

  /** A step toward the conclusion. Its terms may mention the variables of earlier steps. */
  public sealed interface Clause {}

  /** A way to draw an input that is likely to meet a later premise. */
  @FunctionalInterface
  public interface Hint {
    /** A closed value, given a way to evaluate terms over the earlier variables. */
    Term draw(Generators generators, UnaryOperator<Term> evaluate);
  }

  /** A universally quantified variable. */
  public sealed interface Input extends Clause {
    Free variable();
  }

  /** Any view of an OADT that is in its domain. */
  public record AnyView(Free variable, String oadt, List<Hint> hints) implements Input {}

  /** Any value of a type without functions. */
  public record AnyValue(Free variable, Term type, List<Hint> hints) implements Input {}

  /** Names the value of a term. The law says nothing where the term has none. */
  public record Derived(Free variable, Term term) implements Clause {

    /** Whether it only asks that a part of the conclusion terminates. */
    public boolean isOnlyForTermination() {
      return variable.name().equals("_");
    }
  }

  /**
   * Marks a derived value as a view. If the law {@code needsType} there, it says nothing where that
   * view is outside the domain. A stated {@code #valid} or {@code #leq} speaks of every view.
   */
  public record DerivedView(String oadt, Free view, boolean needsType) implements Clause {}

  public record Premise(Equation equation) implements Clause {}

  /** The terms that it evaluates, and the types of its inputs. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(List.of(conclusion.actual(), conclusion.expected()));
    for (Clause clause : clauses) {
      if (clause instanceof AnyView view) {
        terms.add(new OadtApp(view.oadt(), view.variable()));
      } else if (clause instanceof AnyValue value) {
        terms.add(value.type());
      } else if (clause instanceof Derived derived) {
        terms.add(derived.term());
      } else if (clause instanceof Premise premise) {
        Collections.addAll(terms, premise.equation().actual(), premise.equation().expected());
      }
    }
    return terms;
  }

  /** A term with values in the place of variables. */
  static Term substitute(Term term, Map<Free, Term> values) {
    if (!term.hasFree()) {
      return term;
    }
    return term instanceof Free x
        ? requireNonNull(values.get(x))
        : term.map((subterm, depth) -> substitute(subterm, values), 0);
  }

  /** States a law clause by clause. */
  public static final class Builder {
    private final List<Clause> clauses = new ArrayList<>();

    public Free anyView(String name, String oadt, List<Hint> hints) {
      return bind(name, x -> new AnyView(x, oadt, hints));
    }

    public Free anyValue(String name, Term type, List<Hint> hints) {
      return bind(name, x -> new AnyValue(x, type, hints));
    }

    Free let(String name, Term term) {
      return bind(name, x -> new Derived(x, term));
    }

    Free letView(String name, String oadt, Term term, boolean needsType) {
      Free view = let(name, term);
      clauses.add(new DerivedView(oadt, view, needsType));
      return view;
    }

    public void assume(Equation equation) {
      clauses.add(new Premise(equation));
    }

    public Law conclude(Equation equation) {
      return new Law(List.copyOf(clauses), equation);
    }

    private Free bind(String name, Function<Free, Clause> clause) {
      Free variable = Free.fresh(name);
      clauses.add(clause.apply(variable));
      return variable;
    }
  }
}
