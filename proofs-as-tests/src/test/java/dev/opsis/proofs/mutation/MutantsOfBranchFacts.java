package dev.opsis.proofs.mutation;

/** The theorem on what a branch knows, which bears on both the kernel and type equality. */
class MutantsOfBranchFacts extends MutantExperiment {
  MutantsOfBranchFacts() {
    super("CompletenessOfBranchFacts", 400, false);
  }
}
