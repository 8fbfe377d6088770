package dev.opsis.proofs.mutation;

/** The theorems that bear on the L-rules. */
class MutantsOfLiftingRules extends MutantExperiment {
  MutantsOfLiftingRules() {
    super("SoundnessOfDeclarativeRules|SoundnessOfAlgorithmicLifting", 600, false);
  }
}
