package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;

/** A-C1: a coercion keeps the value. */
public final class CoercionAxiom extends OnStructures {
  @Override
  void check(StructureCase subject, CaseInputs inputs) {
    Related drawn = inputs.related(new Psi(subject.byShape()));
    Term coercion = Structures.coercion(subject.byShape(), subject.byDepth());
    PsiPair coerced = (PsiPair) inputs.call(coercion, drawn.target());
    Term kept =
        inputs.call(Method.RETRACTION.of(subject.byDepth()), coerced.view(), coerced.payload());
    require(kept.equals(drawn.source()), "A-C1", subject.byShape(), drawn.target());
  }
}
