package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TypeCase;

/** A theorem about specification types and their values. */
abstract class OnTypes implements Theorem<TypeCase> {
  @Override
  public Generator<TypeCase> cases() {
    return TypeCase::generate;
  }
}
