package dev.opsis.cli.internal.console;

import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Refuses to print huge terms. Subterms are shared, so sixty steps can build a term that is small
 * in memory and has 2^60 nodes as text.
 */
public final class Printable {
  private static final int MAX_NODES = 10_000_000;

  private Printable() {}

  /** The term, if it is small enough to print. */
  public static Term require(Term term) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    for (int nodes = 0; !pending.isEmpty(); nodes++) {
      if (nodes == MAX_NODES) {
        throw new CommandFailure(
            Exit.INCONCLUSIVE, "the term has over 10 million nodes, and is too large to print");
      }
      Term next = pending.pop();
      if (next instanceof Pair pair) {
        pending.push(pair.left());
        pending.push(pair.right());
      } else if (next instanceof Ctor ctor) {
        pending.push(ctor.argument());
      } else if (next instanceof BoxedInj sum) {
        // The type that it carries is as large as its value, and is not printed.
        pending.push(sum.payload());
      } else if (!(next instanceof IntLit || next instanceof Unit)) {
        Terms.subterms(next).forEach(pending::push);
      }
    }
    return term;
  }
}
