package dev.opsis.mpc.protocol;

/**
 * Shares of c·d, where one party has the bit c and the other the word d, from a random transfer in
 * which the first chose pad r of m0 and m1. At the same time, the chooser sends e = c ⊕ r and the
 * other sends u = d + m0 - m1. Then r·d = (mr + r·u) - m0, and c·d = e·d + (1 - 2e)·r·d.
 */
final class CrossTerm {
  private CrossTerm() {}

  /** u, which the pad that was not chosen hides. */
  static int offer(Ring ring, int d, int m0, int m1) {
    return ring.subtract(ring.add(d, m0), m1);
  }

  /** The share of the party that has d. */
  static int offererShare(Ring ring, int d, int m0, int e) {
    return ring.subtract(d & -e, ring.negateIf(e, m0));
  }

  /** The share of the party that has c. */
  static int chooserShare(Ring ring, int r, int chosen, int u, int e) {
    return ring.negateIf(e, ring.add(chosen, u & -r));
  }
}
