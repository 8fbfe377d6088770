package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import java.util.List;

/** A-O1 to A-O3: section, retraction and view. */
public final class OadtAxioms extends OnStructures {
  @Override
  void check(StructureCase subject, CaseInputs inputs) {
    for (String oadt : subject.oadts()) {
      Term valid = Method.VALID.of(oadt);
      Term v = inputs.generators().value(subject.type());
      Term own = inputs.call(Method.VIEW.of(oadt), v);
      require(inputs.test(valid, v, own), "A-O3", oadt, v);

      Related drawn = inputs.related(new Psi(oadt));
      Term other = ((PsiPair) drawn.target()).view();
      require(inputs.test(valid, drawn.source(), other), "A-O2", oadt, drawn.target());

      for (Term k : List.of(own, other)) {
        if (inputs.test(valid, v, k)) {
          Term hidden = inputs.call(Method.SECTION.of(oadt), k, v);
          require(inputs.call(Method.RETRACTION.of(oadt), k, hidden).equals(v), "A-O1", oadt, k, v);
        }
      }
    }
  }
}
