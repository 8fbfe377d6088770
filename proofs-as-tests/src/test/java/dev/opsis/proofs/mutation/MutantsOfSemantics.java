package dev.opsis.proofs.mutation;

/** The theorems that bear on the reduction rules, the evaluation contexts and the observer. */
class MutantsOfSemantics extends MutantExperiment {
  MutantsOfSemantics() {
    super(
        "Progress|Determinism.*|Obliviousness|AcceptedTermsAreSafe|SemanticSoundness|OnlyWellTyped.*|AdequacyOfIndist.*|CompletenessOfTypeEquality|CorrectnessOfLifting",
        1_000,
        false);
  }
}
