package dev.opsis.proofs.theorems;

import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Law;
import dev.opsis.proofs.generators.StructureCase;
import java.util.List;
import java.util.stream.Stream;

/** A-O1 to A-O3: section, retraction and view. */
public final class OadtAxioms extends OnStructures {
  @Override
  List<Law> laws(StructureCase subject, Axioms byDepth, Axioms byShape) {
    return ofBoth(
        byDepth,
        byShape,
        axioms ->
            Stream.of(axioms.section(), axioms.retraction(), axioms.view())
                .flatMap(List::stream)
                .toList());
  }
}
