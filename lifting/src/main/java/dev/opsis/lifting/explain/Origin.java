package dev.opsis.lifting.explain;

import dev.opsis.lifting.rules.Constraint;
import dev.opsis.lifting.rules.Former;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.lifting.rules.Placeholder.Leaf;
import dev.opsis.lifting.rules.Site;
import dev.opsis.lifting.search.EncodedScheme;
import dev.opsis.lifting.search.Solution;
import dev.opsis.semantics.term.Psi;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The constraint that makes an atom secret, and the {@code position} of the atom in its result. For
 * a coercion, {@code source} is the secret atom that flows in.
 */
record Origin(Constraint constraint, Site site, int position, @Nullable Atom source) {
  static Optional<Origin> of(Solution.Derived solution, Atom secret) {
    EncodedScheme encoded = solution.encoded();
    for (Constraint constraint : encoded.scheme().constraints()) {
      Origin origin = null;
      if (constraint instanceof Constraint.Coerce c) {
        int at = position(encoded, c.to(), secret);
        Atom from = at < 0 ? null : c.from().leaves().get(at).atom();
        origin =
            from != null && isSecret(solution, from) ? new Origin(c, c.site(), at, from) : null;
      } else if (constraint instanceof Constraint.Call c) {
        origin = new Origin(c, c.site(), position(encoded, c.type(), secret), null);
      } else if (constraint instanceof Constraint.Ite c && isSecret(solution, c.condition())) {
        origin = new Origin(c, c.site(), position(encoded, c.result(), secret), null);
      } else if (constraint instanceof Constraint.Elim c && merges(solution, c)) {
        origin = new Origin(c, c.site(), position(encoded, c.result(), secret), null);
      }
      if (origin != null && origin.position >= 0) {
        return Optional.of(origin);
      }
    }
    return Optional.empty();
  }

  private static boolean merges(Solution.Derived solution, Constraint.Elim match) {
    return solution.resolve(match.scrutinee()) instanceof Psi psi
        && solution.encoded().instances().matchNeedsMergeableResult(psi.oadt());
  }

  private static boolean isSecret(Solution.Derived solution, Atom atom) {
    return !Former.isSimple(solution.resolve(atom));
  }

  private static int position(EncodedScheme encoded, Placeholder type, Atom atom) {
    List<Leaf> leaves = type.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = leaves.get(i);
      if (leaf.covariant() && encoded.variable(leaf.atom()).equals(encoded.variable(atom))) {
        return i;
      }
    }
    return -1;
  }
}
