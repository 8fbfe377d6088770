package dev.opsis.certifier.laws;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.support.Equality;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Checks one case of a law on the reference interpreter. */
public final class LawCheck {
  private LawCheck() {}

  /** Where the values of a case come from. */
  public interface Instance {
    /** The value of an input, given those of the earlier variables. */
    Term input(Law.Input input, Map<Free, Term> earlier);

    /** Ends the case if the view is outside the domain. */
    void requireDomain(String oadt, Term view);

    /** The padding for one term of the law. */
    PaddingChoice padding(Term term, boolean concluding);
  }

  /** A case that is drawn from the generators. */
  public static Judgment sample(Law law, TestCase test) {
    return check(law, test, new Drawn(test));
  }

  /**
   * The given case. Terms run in the order of the clauses, the expected side of an equation first.
   */
  public static Judgment check(Law law, TestCase test, Instance instance) {
    Evaluator evaluator = test.evaluator();
    Map<Free, Term> values = new HashMap<>();
    UnaryOperator<Term> evaluate =
        term -> evaluator.value(Law.substitute(term, values), instance.padding(term, false));
    for (Law.Clause clause : law.clauses()) {
      if (clause instanceof Law.Input input) {
        values.put(
            input.variable(), test.show(input.variable().name(), instance.input(input, values)));
      } else if (clause instanceof Law.Derived derived) {
        values.put(
            derived.variable(),
            test.show(derived.variable().name(), evaluate.apply(derived.term())));
      } else if (clause instanceof Law.DerivedView view && view.needsType()) {
        instance.requireDomain(view.oadt(), Law.substitute(view.view(), values));
      } else if (clause instanceof Law.Premise premise
          && !Equality.holds(
              evaluate.apply(premise.equation().expected()),
              evaluate.apply(premise.equation().actual()))) {
        return new Judgment.PremiseUnmet();
      }
    }
    Term expected = evaluate.apply(law.conclusion().expected());
    Term actual = law.conclusion().actual();
    return evaluator.claim(
        Law.substitute(actual, values), instance.padding(actual, true), expected);
  }

  private record Drawn(TestCase test) implements Instance {
    @Override
    public Term input(Law.Input input, Map<Free, Term> earlier) {
      Generators generators = test.generators();
      List<Law.Hint> hints =
          input instanceof Law.AnyView view ? view.hints() : ((Law.AnyValue) input).hints();
      // Enumeration reaches every small input without hints, so only sampling takes them.
      // A stretched case is meant to have the views that it was given.
      boolean isGiven = generators.choices().isStretched() && input instanceof Law.AnyView;
      int way =
          (int)
              generators
                  .choices()
                  .draw(hints.size(), 0, r -> isGiven ? 0 : r.nextInt(hints.size() + 1));
      Term hinted =
          way == 0
              ? null
              : hints
                  .get(way - 1)
                  .draw(
                      generators,
                      term ->
                          test.evaluator()
                              .value(Law.substitute(term, earlier), test.premisePadding()));
      if (input instanceof Law.AnyView view) {
        return hinted == null
            ? generators.view(view.oadt())
            : generators.inDomain(view.oadt(), hinted);
      }
      return hinted == null
          ? generators.value(Law.substitute(((Law.AnyValue) input).type(), earlier))
          : hinted;
    }

    @Override
    public void requireDomain(String oadt, Term view) {
      test.derive(new OadtApp(oadt, view));
      test.generators().inDomain(oadt, view);
    }

    @Override
    public PaddingChoice padding(Term term, boolean concluding) {
      return concluding ? test.padding() : test.premisePadding();
    }
  }
}
