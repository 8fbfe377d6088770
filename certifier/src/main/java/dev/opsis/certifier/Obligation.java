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

  /** How the summary starts when the obligation is open only because another failed. */
  public static final String FOLLOWS = "follows from ";

  /** The failed obligation that this one's counterexample runs into, in words, if there is one. */
  public Optional<String> cause() {
    return summary.startsWith(FOLLOWS)
        ? Optional.of(summary.substring(FOLLOWS.length()))
        : Optional.empty();
  }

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
  public record Proof(int bound, String scope) {
    /** The bound of a proof that has none. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** Whether it holds for every view, as it does for a type that has no view to bound. */
    public boolean allViews() {
      return bound == UNBOUNDED;
    }
  }
}
