package dev.opsis.proofs.mutation;

/** The theorems that bear on the L-rules. */
class MutantsOfLiftingRules extends Mutants {
  MutantsOfLiftingRules() {
    super("SoundnessOfDeclarativeRules|SoundnessOfAlgorithmicLifting", 600, false);
  }
}
