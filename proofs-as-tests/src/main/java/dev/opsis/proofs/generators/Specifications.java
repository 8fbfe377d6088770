package dev.opsis.proofs.generators;

import dev.opsis.lifting.rules.Former;
import dev.opsis.logrel.Choices;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;

/** Random specification types that erase to a given simple type. */
record Specifications(Choices choices, Library library) {
  /** A policy that tends to be feasible: what comes out is more often private than what goes in. */
  Term policy(Term simple) {
    return choices.nested(() -> of(simple, true, 1));
  }

  /** A type with no such leaning. */
  Term any(Term simple) {
    return choices.nested(() -> of(simple, true, 0));
  }

  /** The policy that hides most, by depth. */
  Term hidden(Term simple) {
    return Terms.rewrite(
        simple,
        type -> members(type).get(members(type).size() == 4 ? 2 : members(type).size() - 1));
  }

  private Term of(Term simple, boolean covariant, int leaning) {
    Former.Parts parts = Former.split(simple);
    if (parts != null) {
      Term left = of(parts.left(), covariant != (parts.former() == Former.ARROW), leaning);
      return parts.former().of(left, of(parts.right(), covariant, leaning));
    }
    int eagerness = leaning * (covariant ? 6 : 1);
    return new Options<Term>()
        .add(2, () -> choices.pick(members(simple)))
        .add(eagerness, () -> hidden(simple))
        .choose(choices);
  }

  /** For a data type: itself, and its OADTs by shape, by depth and the partial one. */
  private List<Term> members(Term type) {
    if (type instanceof DataType data) {
      String stem = "~" + data.name();
      return List.of(
          type, new Psi(stem + "_shape"), new Psi(stem + "_depth"), new Psi(stem + "_partial"));
    }
    return UnaryOp.section(type)
        .map(section -> List.of(type, section.result()))
        .orElse(List.of(type));
  }
}
