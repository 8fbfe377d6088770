package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.generators.StructureCase;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.function.BiPredicate;

/** A-R1 to A-R4: order, join, monotonicity and reshape. */
public final class JoinAxioms extends OnStructures {
  @Override
  void check(StructureCase subject, CaseInputs inputs) {
    String oadt = subject.byDepth();
    BiPredicate<Term, Term> leq = (a, b) -> inputs.test(Method.LEQ.of(oadt), a, b);
    Related drawn = inputs.related(new Psi(oadt));
    PsiPair hidden = (PsiPair) drawn.target();
    Term v = drawn.source();
    Term a = hidden.view();
    Term b = inputs.generators().view(oadt);
    Term c = inputs.generators().view(oadt);

    require(leq.test(a, a), "A-R1", oadt, a);
    require(!leq.test(a, b) || !leq.test(b, a) || a.equals(b), "A-R1", oadt, a, b);
    require(!leq.test(a, b) || !leq.test(b, c) || leq.test(a, c), "A-R1", oadt, a, b, c);

    Term join = inputs.call(Method.JOIN.of(oadt), a, b);
    require(leq.test(a, join) && leq.test(b, join), "A-R2", oadt, a, b);

    // The value's own view is the least, so it tries reshaping to a smaller view.
    for (Term k : List.of(join, c, inputs.call(Method.VIEW.of(oadt), v))) {
      boolean valid = inputs.test(Method.VALID.of(oadt), v, k);
      require(valid || !leq.test(a, k), "A-R3", oadt, v, a, k);
      if (valid) {
        Term moved = inputs.call(Method.RESHAPE.of(oadt), a, k, hidden.payload());
        require(
            inputs.call(Method.RETRACTION.of(oadt), k, moved).equals(v), "A-R4", oadt, hidden, k);
      }
    }
  }
}
