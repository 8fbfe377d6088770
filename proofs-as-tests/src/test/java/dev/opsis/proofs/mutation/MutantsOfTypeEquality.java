package dev.opsis.proofs.mutation;

/** The theorems that bear on type equality. */
class MutantsOfTypeEquality extends MutantExperiment {
  MutantsOfTypeEquality() {
    super("AcceptedTermsAreSafe|.*TypeEquality.*", 3_000, true);
  }
}
