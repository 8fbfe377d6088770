package dev.opsis.proofs.bugs;

import dev.opsis.proofs.Calculus;
import java.util.List;
import java.util.stream.Stream;

/** One fault, put into the calculus by overriding one rule. */
record Bug(String area, String description, Calculus calculus) {
  static List<Bug> all() {
    return Stream.of(
            SemanticsBugs.all(),
            TypingBugs.all(),
            WitnessBugs.all(),
            LiftingBugs.all(),
            RelationBugs.all(),
            StructureBugs.all(),
            RuntimeBugs.all())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String toString() {
    return area + ": " + description;
  }
}
