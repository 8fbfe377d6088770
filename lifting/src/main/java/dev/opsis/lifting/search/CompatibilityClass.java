package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.Former;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UnaryOp;
import java.util.ArrayList;
import java.util.List;

/**
 * The specification types that erase to one atomic type, ordered by coercion. A member is known by
 * its index, and {@link #PUBLIC} is the erasure itself.
 */
public final class CompatibilityClass {
  public static final int PUBLIC = 0;

  private final List<Term> members = new ArrayList<>();
  private final boolean[][] coerces;

  CompatibilityClass(Term erasure, Structures structures) {
    members.add(erasure);
    UnaryOp.section(erasure).ifPresent(section -> members.add(section.result()));
    structures.oadtsFor(erasure).forEach(oadt -> members.add(new Psi(oadt)));
    coerces = new boolean[size()][size()];
    for (int from = 0; from < size(); from++) {
      for (int to = 0; to < size(); to++) {
        coerces[from][to] = from == to || isEdge(members.get(from), members.get(to), structures);
      }
    }
    for (int via = 0; via < size(); via++) {
      for (boolean[] from : coerces) {
        for (int to = 0; to < size(); to++) {
          from[to] |= from[via] && coerces[via][to];
        }
      }
    }
  }

  public int size() {
    return members.size();
  }

  public Term member(int index) {
    return members.get(index);
  }

  public int indexOf(Term member) {
    return members.indexOf(member);
  }

  /** Whether a chain of coercions leads from one member to the other. */
  public boolean coerces(int from, int to) {
    return coerces[from][to];
  }

  /** What choosing a member costs: more for each member that is more permissive than it. */
  public int penalty(int member) {
    int penalty = member == PUBLIC ? 0 : 1;
    for (int other = PUBLIC + 1; other < size(); other++) {
      penalty += coerces(other, member) && !coerces(member, other) ? 1 : 0;
    }
    return penalty;
  }

  private static boolean isEdge(Term from, Term to, Structures structures) {
    if (!(to instanceof Psi target)) {
      return to instanceof Base secret && secret.isSecret() && Former.isSimple(from);
    }
    return from instanceof Psi source
        ? structures.has(Structures.coercion(source.oadt(), target.oadt()))
        : Former.isSimple(from) && structures.has(target.oadt(), Method.VIEW);
  }
}
