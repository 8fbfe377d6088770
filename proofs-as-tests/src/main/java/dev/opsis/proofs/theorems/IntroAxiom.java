package dev.opsis.proofs.theorems;

import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Law;
import dev.opsis.proofs.generators.StructureCase;
import java.util.List;

/** A-I1: a constructor instance refines its constructor. */
public final class IntroAxiom extends OnStructures {
  @Override
  List<Law> laws(StructureCase subject, Axioms byDepth, Axioms byShape) {
    return ofBoth(byDepth, byShape, axioms -> axioms.introduction(subject.constructor()));
  }
}
