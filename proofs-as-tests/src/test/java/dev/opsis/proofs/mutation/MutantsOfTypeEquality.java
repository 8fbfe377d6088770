package dev.opsis.proofs.mutation;

/** The theorems that bear on type equality. */
class MutantsOfTypeEquality extends Mutants {
  MutantsOfTypeEquality() {
    super("AcceptedTermsAreSafe|.*OfTypeEquality", 3_000, true);
  }
}
