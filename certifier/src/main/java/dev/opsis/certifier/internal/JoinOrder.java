package dev.opsis.certifier.internal;

import dev.opsis.logrel.Choices;
import dev.opsis.logrel.Generators;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A-R1 where ⊑ is the least preorder that puts each operand of a join below it. That is a partial
 * order unless a chain of joins leaves a view and comes back to it.
 */
record JoinOrder(String oadt) implements Duty.Property {
  private static final int LONGEST_CHAIN = 12;

  @Override
  public Judgment check(Trial trial) {
    Generators generators = trial.generators();
    Choices choices = generators.choices();
    List<Term> chain = new ArrayList<>(List.of(trial.show("k1", generators.view(oadt))));
    long joins = 1 + choices.draw(LONGEST_CHAIN - 1, 1, r -> r.nextInt(LONGEST_CHAIN));
    for (int i = 0; i < joins; i++) {
      Term current = chain.get(chain.size() - 1);
      Term other = choices.chance(0.4) ? choices.pick(chain) : generators.view(oadt);
      Term join =
          choices.chance(0.5)
              ? Terms.apply(Method.JOIN.of(oadt), other, current)
              : Terms.apply(Method.JOIN.of(oadt), current, other);
      Term next = trial.evaluator().value(join, trial.padding());
      if (!next.equals(current)) {
        if (chain.contains(next)) {
          trial.expect(
              "a view other than k"
                  + (chain.indexOf(next) + 1)
                  + ", which lies below k"
                  + chain.size()
                  + " already");
          return new Judgment.Fails(
              join, trial.padding(), Optional.empty(), new Outcome.Value(next, 0));
        } else if (Judgment.of(() -> admit(generators, next))
            instanceof Judgment.OutsideDomain outside) {
          return i == 0 ? outside : new Judgment.Holds();
        }
        chain.add(trial.show("k" + (chain.size() + 1), next));
      }
    }
    return new Judgment.Holds();
  }

  private Judgment admit(Generators generators, Term view) {
    generators.inDomain(oadt, view);
    return new Judgment.Holds();
  }
}
