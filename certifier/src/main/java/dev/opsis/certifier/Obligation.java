package dev.opsis.certifier;

import java.util.Optional;

/**
 * One obligation, and what became of it.
 *
 * @param subject the OADT for an axiom or for a cast in an instance, and the function otherwise
 * @param instance the function that answers for it, which is defined on {@code line}
 * @param summary one line that says what was checked, or why that was not enough
 */
public record Obligation(
    Axiom axiom,
    String subject,
    String instance,
    int line,
    Status status,
    Cases cases,
    String summary,
    Optional<Proof> proof,
    Optional<Counterexample> counterexample) {

  /**
   * What became of the cases that were tested.
   *
   * @param checked the distinct inputs that met the premise and terminated
   * @param unmet those that missed the premise
   * @param unfinished those that ran out of fuel or passed the limit of {@code uint}
   * @param skipped those with a view outside the domain
   */
  public record Cases(int checked, int unmet, int unfinished, int skipped) {}

  /** The proof reaches to size {@code bound}; {@code scope} says exactly what that covers. */
  public record Proof(int bound, String scope) {}
}
