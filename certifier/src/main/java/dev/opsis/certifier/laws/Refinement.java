package dev.opsis.certifier.laws;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.LogicalRelation;
import dev.opsis.logrel.Related;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kind;
import java.util.List;
import java.util.Optional;

/** The claim that a source term and a private one are in E_n⟦θ⟧ for every n. */
public record Refinement(Related pair, Term theta) implements Claim {

  @Override
  public Judgment check(TestCase test) {
    LogicalRelation relation = new LogicalRelation(test.generators(), test.padding());
    Judgment judgment = relation.expressions(Long.MAX_VALUE, theta, pair);
    List<Related> arguments = relation.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      Related argument = arguments.get(i);
      if (!argument.source().equals(argument.target())) {
        test.show("~x" + (i + 1), argument.target());
      }
      test.show("x" + (i + 1), argument.source());
    }
    return judgment;
  }

  /** The same claim as an equation, which it is when the policy is first-order. */
  public Optional<Law> law(Structures structures) {
    Law.Builder law = new Law.Builder();
    Related applied = pair;
    Term result = theta;
    for (int i = 1; result instanceof Pi pi; i++) {
      Term domain = pi.domain();
      if (!Reveal.isFirstOrder(domain)) {
        return Optional.empty();
      }
      boolean isPublic = Kind.of(domain).fits(Kind.PUBLIC);
      Free target = law.anyValue((isPublic ? "x" : "~x") + i, domain, List.of());
      Free source = isPublic ? target : law.let("x" + i, Reveal.of(structures, domain, target));
      applied = applied.zip(new Related(source, target), App::new);
      result = pi.codomain().body();
    }
    return Reveal.isFirstOrder(result)
        ? Optional.of(
            law.conclude(
                new Law.Equation(
                    Reveal.of(structures, result, applied.target()), applied.source())))
        : Optional.empty();
  }
}
