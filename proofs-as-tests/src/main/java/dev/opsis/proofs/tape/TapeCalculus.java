package dev.opsis.proofs.tape;

import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Reductions;

/**
 * Runs leaky code without leaking. A step that would reveal a secret is put off, whatever uses its
 * result is pushed into both outcomes, and a section at the end cancels what was put off.
 */
public final class TapeCalculus extends Calculus {
  @Override
  public Contexts contexts() {
    return new WeakValues();
  }

  @Override
  public Reductions reductions() {
    return new TapeReductions();
  }
}
