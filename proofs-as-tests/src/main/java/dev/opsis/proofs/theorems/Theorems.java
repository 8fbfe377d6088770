package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import java.util.List;

/** Every theorem. */
public final class Theorems {
  /** The theorems that an experiment tries unless it is given others. */
  public static final List<Theorem<?>> ALL =
      List.of(
          new Progress(),
          new Preservation(),
          new DeterminismUpToPadding(),
          new Obliviousness(),
          new AcceptedTermsAreSafe(),
          new Inversion(),
          new SemanticSoundness(),
          new SoundnessOfTypeEquality(),
          new SoundnessOfBranchFacts(),
          new CompletenessOfBranchFacts(),
          new CompletenessOfTypeEquality(),
          new TypeEqualityIsBounded(),
          new OnlyWellTypedRedexesStep(),
          new AdequacyOfIndistinguishability(),
          new CompletenessOfWitnesses(),
          new RegularityOfMergeability(),
          new CorrectnessOfMergeability(),
          new RegularityOfCoercion(),
          new CorrectnessOfCoercion(),
          new AntiMonotonicity(),
          new AdequacyOfRefinement(),
          new RegularityOfLifting(),
          new CorrectnessOfLifting(),
          new ObliviousnessOfLiftedPrograms(),
          new SoundnessOfDeclarativeRules(),
          new SoundnessOfAlgorithmicLifting(),
          new CompletenessOfAlgorithmicLifting(),
          new OadtAxioms(),
          new JoinAxioms(),
          new IntroAxiom(),
          new ElimAxiom(),
          new CoercionAxiom(),
          new PrintingThenParsing(),
          new CorrectnessOfElaboration(),
          new RuntimeAgreesWithInterpreter());

  private Theorems() {}
}
