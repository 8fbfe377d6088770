package dev.opsis.proofs.theorems;

import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Law;
import dev.opsis.proofs.generators.StructureCase;
import java.util.List;

/** A-C1: a coercion keeps the value. */
public final class CoercionAxiom extends OnStructures {
  @Override
  List<Law> laws(StructureCase subject, Axioms byDepth, Axioms byShape) {
    return byShape.coercion(subject.byDepth());
  }
}
