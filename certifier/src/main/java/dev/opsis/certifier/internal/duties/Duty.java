package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.Law;
import dev.opsis.certifier.laws.Refinement;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An obligation that is still to be checked.
 *
 * @param laws the same claim in the form that the provers take; empty when it has none
 */
public record Duty(
    Axiom axiom, String subject, Definition.Fn instance, Basis basis, List<Law> laws) {
  /** What the obligation rests on. */
  public sealed interface Basis {}

  /** It is true by how the missing {@code relation} is defined. */
  public record ByDefinition(Method relation) implements Basis {}

  /** It must be checked. */
  public record ToCheck(Claim claim) implements Basis {}

  /** What is to be checked, unless it holds by definition. */
  public Claim claim() {
    return ((ToCheck) basis).claim();
  }

  /** The terms from which all that checking it runs can be reached. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(List.of(new Global(instance.name())));
    laws.forEach(law -> terms.addAll(law.terms()));
    if (claim() instanceof Refinement refinement) {
      Collections.addAll(
          terms, refinement.pair().source(), refinement.pair().target(), refinement.theta());
    } else if (claim() instanceof DisclosureCheck) {
      terms.add(Method.SECTION.of(subject));
    }
    return terms;
  }

  public boolean isByDefinition() {
    return basis instanceof ByDefinition;
  }
}
