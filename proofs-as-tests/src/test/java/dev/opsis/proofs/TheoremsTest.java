package dev.opsis.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.proofs.theorems.AcceptedTermsAreSafe;
import dev.opsis.proofs.theorems.AdequacyOfRefinement;
import dev.opsis.proofs.theorems.AntiMonotonicity;
import dev.opsis.proofs.theorems.CoercionAxiom;
import dev.opsis.proofs.theorems.CompletenessOfAlgorithmicLifting;
import dev.opsis.proofs.theorems.CorrectnessOfCoercion;
import dev.opsis.proofs.theorems.CorrectnessOfLifting;
import dev.opsis.proofs.theorems.CorrectnessOfMergeability;
import dev.opsis.proofs.theorems.DeterminismUpToPadding;
import dev.opsis.proofs.theorems.ElimAxiom;
import dev.opsis.proofs.theorems.IntroAxiom;
import dev.opsis.proofs.theorems.JoinAxioms;
import dev.opsis.proofs.theorems.OadtAxioms;
import dev.opsis.proofs.theorems.Obliviousness;
import dev.opsis.proofs.theorems.Preservation;
import dev.opsis.proofs.theorems.PrintingThenParsing;
import dev.opsis.proofs.theorems.Progress;
import dev.opsis.proofs.theorems.RegularityOfCoercion;
import dev.opsis.proofs.theorems.RegularityOfLifting;
import dev.opsis.proofs.theorems.RegularityOfMergeability;
import dev.opsis.proofs.theorems.RuntimeAgreesWithInterpreter;
import dev.opsis.proofs.theorems.SoundnessOfAlgorithmicLifting;
import dev.opsis.proofs.theorems.Theorems;
import net.jqwik.api.Group;
import net.jqwik.api.lifecycle.AfterContainer;

/** Each theorem under the paper's rules, with the percentage of cases that may miss its premise. */
@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes.
class TheoremsTest {
  @AfterContainer
  static void everyRuleFired() {
    Coverage coverage = TheoremProperty.COVERAGE;
    System.out.println(coverage + ", seed " + RunSize.SEED);
    // A run of one theorem, or a short one, is not meant to cover the rules.
    if (coverage.theorems() > 1 && RunSize.CASES >= 10_000) {
      assertThat(coverage.theorems()).isEqualTo(Theorems.ALL.size());
      assertThat(coverage.cases()).isGreaterThanOrEqualTo(RunSize.CASES);
      assertThat(coverage.unfired()).as("rules that never fired").isEmpty();
    }
  }

  @Group
  class ProgressTest extends TheoremProperty<TermCase> {
    ProgressTest() {
      super(new Progress(), 0);
    }
  }

  @Group
  class PreservationTest extends TheoremProperty<TermCase> {
    PreservationTest() {
      super(new Preservation(), 0);
    }
  }

  @Group
  class DeterminismUpToPaddingTest extends TheoremProperty<TermCase> {
    DeterminismUpToPaddingTest() {
      super(new DeterminismUpToPadding(), 0);
    }
  }

  @Group
  class ObliviousnessTest extends TheoremProperty<TermCase> {
    ObliviousnessTest() {
      super(new Obliviousness(), 0);
    }
  }

  /** Most near misses are rejected, as they should be. */
  @Group
  class AcceptedTermsAreSafeTest extends TheoremProperty<TermCase> {
    AcceptedTermsAreSafeTest() {
      super(new AcceptedTermsAreSafe(), 85);
    }
  }

  /** The types include unmergeable ones, to catch a rule that merges them. */
  @Group
  class RegularityOfMergeabilityTest extends TheoremProperty<TypeCase> {
    RegularityOfMergeabilityTest() {
      super(new RegularityOfMergeability(), 35);
    }
  }

  @Group
  class CorrectnessOfMergeabilityTest extends TheoremProperty<TypeCase> {
    CorrectnessOfMergeabilityTest() {
      super(new CorrectnessOfMergeability(), 35);
    }
  }

  @Group
  class RegularityOfCoercionTest extends TheoremProperty<TypeCase> {
    RegularityOfCoercionTest() {
      super(new RegularityOfCoercion(), 15);
    }
  }

  @Group
  class CorrectnessOfCoercionTest extends TheoremProperty<TypeCase> {
    CorrectnessOfCoercionTest() {
      super(new CorrectnessOfCoercion(), 15);
    }
  }

  @Group
  class AntiMonotonicityTest extends TheoremProperty<TypeCase> {
    AntiMonotonicityTest() {
      super(new AntiMonotonicity(), 5);
    }
  }

  @Group
  class AdequacyOfRefinementTest extends TheoremProperty<TypeCase> {
    AdequacyOfRefinementTest() {
      super(new AdequacyOfRefinement(), 5);
    }
  }

  @Group
  class RegularityOfLiftingTest extends TheoremProperty<ProgramCase> {
    RegularityOfLiftingTest() {
      super(new RegularityOfLifting(), 15);
    }
  }

  @Group
  class CorrectnessOfLiftingTest extends TheoremProperty<ProgramCase> {
    CorrectnessOfLiftingTest() {
      super(new CorrectnessOfLifting(), 15);
    }
  }

  @Group
  class SoundnessOfAlgorithmicLiftingTest extends TheoremProperty<ProgramCase> {
    SoundnessOfAlgorithmicLiftingTest() {
      super(new SoundnessOfAlgorithmicLifting(), 15);
    }
  }

  @Group
  class CompletenessOfAlgorithmicLiftingTest extends TheoremProperty<ProgramCase> {
    CompletenessOfAlgorithmicLiftingTest() {
      super(new CompletenessOfAlgorithmicLifting(), 0);
    }
  }

  @Group
  class OadtAxiomsTest extends TheoremProperty<StructureCase> {
    OadtAxiomsTest() {
      super(new OadtAxioms(), 5);
    }
  }

  @Group
  class JoinAxiomsTest extends TheoremProperty<StructureCase> {
    JoinAxiomsTest() {
      super(new JoinAxioms(), 5);
    }
  }

  @Group
  class IntroAxiomTest extends TheoremProperty<StructureCase> {
    IntroAxiomTest() {
      super(new IntroAxiom(), 5);
    }
  }

  @Group
  class ElimAxiomTest extends TheoremProperty<StructureCase> {
    ElimAxiomTest() {
      super(new ElimAxiom(), 5);
    }
  }

  @Group
  class CoercionAxiomTest extends TheoremProperty<StructureCase> {
    CoercionAxiomTest() {
      super(new CoercionAxiom(), 5);
    }
  }

  @Group
  class RuntimeAgreesWithInterpreterTest extends TheoremProperty<ProgramCase> {
    RuntimeAgreesWithInterpreterTest() {
      super(new RuntimeAgreesWithInterpreter(), 15);
    }
  }

  @Group
  class PrintingThenParsingTest extends TheoremProperty<PrintingThenParsing.Printed> {
    PrintingThenParsingTest() {
      super(new PrintingThenParsing(), 0);
    }
  }
}
