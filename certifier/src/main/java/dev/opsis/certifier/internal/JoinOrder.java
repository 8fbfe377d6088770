package dev.opsis.certifier.internal;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.RecordedChoices;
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
public record JoinOrder(String oadt) implements Duty.Property {
  private static final int LONGEST_CHAIN = 12;

  @Override
  public Judgment check(Trial trial) {
    Generators generators = trial.generators();
    RecordedChoices choices = generators.choices();
    List<Term> chain = new ArrayList<>(List.of(generators.view(oadt)));
    long joins = 1 + choices.draw(LONGEST_CHAIN - 1, 1, r -> r.nextInt(LONGEST_CHAIN));
    for (int i = 0; i < joins; i++) {
      Term current = chain.get(chain.size() - 1);
      Term other = choices.chance(0.4) ? choices.pick(chain) : generators.view(oadt);
      Term join =
          choices.chance(0.5)
              ? Terms.apply(Method.JOIN.of(oadt), other, current)
              : Terms.apply(Method.JOIN.of(oadt), current, other);
      Term next = trial.evaluator().value(join, trial.padding());
      if (!next.equals(current) && chain.contains(next)) {
        return cycle(trial, chain.subList(chain.indexOf(next), chain.size()), join);
      } else if (!next.equals(current)) {
        chain.add(generators.inDomain(oadt, next));
      }
    }
    show(trial, chain);
    return new Judgment.Holds();
  }

  /** Each view of the chain lies below the next, and {@code join} takes the last to the first. */
  public static Judgment.Fails cycle(Trial trial, List<Term> chain, Term join) {
    show(trial, chain);
    trial.expect("a view other than k1, which lies below k" + chain.size() + " already");
    return new Judgment.Fails(
        join, trial.padding(), Optional.empty(), new Outcome.Value(chain.get(0), 0));
  }

  private static void show(Trial trial, List<Term> chain) {
    for (int i = 0; i < chain.size(); i++) {
      trial.show("k" + (i + 1), chain.get(i));
    }
  }
}
