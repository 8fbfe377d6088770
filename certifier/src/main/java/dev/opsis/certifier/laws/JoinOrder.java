package dev.opsis.certifier.laws;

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
public record JoinOrder(String oadt) implements Claim {
  private static final int LONGEST_CHAIN = 12;

  @Override
  public Judgment check(TestCase test) {
    Generators generators = test.generators();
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
      Term next = test.evaluator().value(join, test.padding());
      if (!next.equals(current) && chain.contains(next)) {
        return cycle(test, chain.subList(chain.indexOf(next), chain.size()), join);
      } else if (!next.equals(current)) {
        chain.add(generators.inDomain(oadt, next));
      }
    }
    show(test, chain);
    return new Judgment.Holds();
  }

  /** Each view of the chain lies below the next, and {@code join} takes the last to the first. */
  public static Judgment.Fails cycle(TestCase test, List<Term> chain, Term join) {
    show(test, chain);
    test.expect("a view other than k1, which lies below k" + chain.size() + " already");
    return new Judgment.Fails(
        join, test.padding(), Optional.empty(), new Outcome.Value(chain.get(0), 0));
  }

  private static void show(TestCase test, List<Term> chain) {
    for (int i = 0; i < chain.size(); i++) {
      test.show("k" + (i + 1), chain.get(i));
    }
  }
}
