package dev.opsis.proofs.theorems;

import dev.opsis.certifier.laws.Axioms;
import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.Law;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Program;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A family of axioms, as the certifier states them, on derived structures. A case holds only when
 * it has met the premises of every law in the family.
 */
abstract class OnStructures implements Theorem<StructureCase> {
  /** How often the inputs of a law are drawn, until they meet its premises. */
  private static final int DRAWS = 20;

  @Override
  public Generator<StructureCase> cases() {
    return StructureCase::generate;
  }

  @Override
  public Verdict check(StructureCase subject, Trial trial) {
    Verdict verdict = Verdict.HELD;
    Program program = trial.program(subject.library());
    SplittableRandom seeds = new SplittableRandom(subject.seed());
    for (Law law :
        laws(
            subject,
            new Axioms(program, subject.byDepth()),
            new Axioms(program, subject.byShape()))) {
      Verdict own = Verdict.DISCARDED;
      for (int draw = 0; draw < DRAWS && own == Verdict.DISCARDED; draw++) {
        TestCase test =
            new TestCase(
                trial.domain(subject.library()),
                RecordedChoices.random(seeds.nextLong(), subject.size()),
                new Evaluator(trial.interpreter(program), CaseInputs.FUEL));
        own = CaseInputs.verdict(Reached.judge(() -> Claim.allOf(List.of(law)).check(test)));
      }
      verdict = own == Verdict.HELD ? verdict : own;
    }
    return verdict;
  }

  abstract List<Law> laws(StructureCase subject, Axioms byDepth, Axioms byShape);

  /** The laws of each of two OADTs. */
  static List<Law> ofBoth(Axioms first, Axioms second, Function<Axioms, List<Law>> laws) {
    return Stream.of(first, second).flatMap(axioms -> laws.apply(axioms).stream()).toList();
  }
}
