package dev.opsis.staging;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbered ORs that grow a term at a time. A value that is shared by all the leaves of a tree has a
 * term for each, so terms that would make a long chain wait, and are then joined in pairs.
 */
final class Disjunctions {
  /** The first few terms are joined at once, which lets two paths that meet again cancel. */
  private static final int LONGEST_CHAIN = 8;

  private final Circuit circuit;
  private final Ints joined = new Ints();
  private final Map<Integer, Ints> waiting = new HashMap<>();

  Disjunctions(Circuit circuit) {
    this.circuit = circuit;
  }

  void add(int number, int term) {
    while (joined.size() <= number) {
      joined.add(Wires.FALSE);
    }
    int earlier = joined.get(number);
    if (earlier == Wires.FALSE) {
      joined.set(number, term);
    } else if (circuit.depth(earlier) < circuit.depth(term) + LONGEST_CHAIN) {
      joined.set(number, circuit.or(earlier, term));
    } else {
      waiting.computeIfAbsent(number, none -> new Ints()).add(term);
    }
  }

  /** The OR of the terms so far, of which there must be one. */
  int total(int number) {
    Ints terms = waiting.isEmpty() ? null : waiting.remove(number);
    if (terms != null) {
      joined.set(number, circuit.or(joined.get(number), any(terms, 0, terms.size())));
    }
    return joined.get(number);
  }

  private int any(Ints terms, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? terms.get(from)
        : circuit.or(any(terms, from, middle), any(terms, middle, to));
  }
}
