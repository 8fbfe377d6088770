package dev.opsis.proofs.mutation;

/** The theorems that bear on typing and kinding. */
class MutantsOfTheKernel extends MutantExperiment {
  MutantsOfTheKernel() {
    super(
        "Progress|AcceptedTermsAreSafe|Inversion|RegularityOfMergeability|SoundnessOfTypeEquality",
        2_000,
        false);
  }
}
