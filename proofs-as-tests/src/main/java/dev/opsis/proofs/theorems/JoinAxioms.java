package dev.opsis.proofs.theorems;

import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Law;
import dev.opsis.proofs.generators.StructureCase;
import java.util.List;
import java.util.stream.Stream;

/** A-R1 to A-R4: order, join, monotonicity and reshape. */
public final class JoinAxioms extends OnStructures {
  @Override
  List<Law> laws(StructureCase subject, Axioms byDepth, Axioms byShape) {
    return Stream.of(
            byDepth.partialOrder(), byDepth.upperBound(), byDepth.monotonicity(), byDepth.reshape())
        .flatMap(List::stream)
        .toList();
  }
}
