package dev.opsis.proofs.mutation;

/** The theorems that bear on mergeability and coercion. */
class MutantsOfWitnesses extends MutantExperiment {
  MutantsOfWitnesses() {
    super(".*OfMergeability|.*OfCoercion|CompletenessOfWitnesses", 800, true);
  }
}
