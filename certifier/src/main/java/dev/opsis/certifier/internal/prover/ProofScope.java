package dev.opsis.certifier.internal.prover;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** Which inputs a proof has had to bound, so that it can say exactly what it covers. */
final class ProofScope {
  private final Set<Limit> limits = EnumSet.noneOf(Limit.class);
  private final Set<String> counted = new HashSet<>();
  private boolean leavesOut;

  /** What the current bound cuts short. */
  enum Limit {
    NUMBER_VIEWS,
    DEEP_VIEWS,
    INTEGERS_IN_VIEWS,
    DEEP_VALUES,
    NATURALS
  }

  void startBound() {
    limits.clear();
  }

  void note(Limit limit) {
    limits.add(limit);
  }

  void noteOutsideDomain() {
    leavesOut = true;
  }

  /** Whether a larger bound would add nothing. */
  boolean isComplete() {
    return limits.isEmpty();
  }

  /** Whether the integers in this OADT's views shape its type, and so cannot be wires. */
  boolean counts(String oadt) {
    return counted.contains(oadt);
  }

  /** Returns whether that is news. */
  boolean markCounting(String oadt) {
    return counted.add(oadt);
  }

  String describe(int bound) {
    String range = "0 to " + bound;
    return (isComplete() ? "for every view" : "every value")
        + when(Limit.DEEP_VALUES, " of depth " + range)
        + when(Limit.NUMBER_VIEWS, " at views " + range)
        + when(
            Limit.DEEP_VIEWS,
            (limits.contains(Limit.NUMBER_VIEWS) ? " and" : " at") + " views of depth " + range)
        + when(Limit.NATURALS, ", with each uint from " + range)
        + when(Limit.INTEGERS_IN_VIEWS, "; other integers in views were only sampled")
        + (leavesOut ? "; views whose type has no value are left out" : "");
  }

  private String when(Limit limit, String text) {
    return limits.contains(limit) ? text : "";
  }
}
