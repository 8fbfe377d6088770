package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;

/**
 * A first-order private value refines one public value and no other, alone and as the result of a
 * function. At public types this is the paper's lemma that V_n is equality. Without it, a relation
 * that held of everything would pass every other theorem.
 */
public final class AdequacyOfRefinement extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    Term theta = firstOrder(subject.theta());
    return CaseInputs.check(
        trial,
        subject,
        inputs -> {
          Related own = inputs.related(theta);
          Term erased = subject.library().structures().erase(theta).orElseThrow();
          for (Term source :
              List.of(
                  own.source(),
                  inputs.generators().near(own.source(), erased),
                  inputs.related(theta).source())) {
            Related pair = new Related(source, own.target());
            Related thunks = pair.map(value -> new Lam(Base.UNIT, Scope.constant(value)));
            boolean expected = source.equals(own.source());
            Violation.unless(
                inputs.areRelated(1, theta, pair) == expected
                    && inputs.areRelated(2, Terms.arrow(Base.UNIT, theta), thunks) == expected,
                () -> CaseInputs.show(pair) + (expected ? " are not related" : " are related"));
          }
        });
  }

  @Override
  public int share() {
    return 2;
  }

  private static Term firstOrder(Term theta) {
    return Terms.rewrite(
        theta, type -> type instanceof Pi pi ? new Sum(pi.domain(), pi.codomain().body()) : type);
  }
}
