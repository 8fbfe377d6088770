package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import java.util.Arrays;

/** What the five families of axioms on derived structures have in common. */
abstract class OnStructures implements Theorem<StructureCase> {
  @Override
  public Generator<StructureCase> cases() {
    return StructureCase::generate;
  }

  @Override
  public Verdict check(StructureCase subject, Trial trial) {
    return CaseInputs.check(
        trial, subject.library(), subject.seed(), inputs -> check(subject, inputs));
  }

  abstract void check(StructureCase subject, CaseInputs inputs);

  static void require(boolean holds, String axiom, String oadt, Term... at) {
    Violation.unless(
        holds,
        () ->
            axiom + " of " + oadt + " fails at " + Arrays.stream(at).map(Printer::plain).toList());
  }
}
