package dev.opsis.certifier;

/**
 * Hears of each query that a proof by induction puts to the SMT solver, in order, on one thread.
 */
@FunctionalInterface
public interface QueryLog {
  /** Keeps nothing. */
  QueryLog NONE = (purpose, script) -> {};

  /**
   * One query.
   *
   * @param purpose what it is for, such as {@code A-R4 of ~list#reshape}
   * @param script a whole SMT-LIB script, with the answer that Opsis got as its {@code :status}
   */
  void add(String purpose, String script);
}
