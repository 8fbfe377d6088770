package dev.opsis.proofs.theorems;

import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Law;
import dev.opsis.proofs.generators.StructureCase;
import java.util.List;

/** A-E1: a match instance takes the branch of the hidden constructor, with the hidden fields. */
public final class ElimAxiom extends OnStructures {
  @Override
  List<Law> laws(StructureCase subject, Axioms byDepth, Axioms byShape) {
    return ofBoth(byDepth, byShape, Axioms::elimination);
  }
}
