package dev.opsis.proofs.theorems;

import static dev.opsis.proofs.theorems.BranchTerms.ROWS;
import static dev.opsis.proofs.theorems.BranchTerms.accepts;
import static dev.opsis.proofs.theorems.BranchTerms.chosenBy;
import static dev.opsis.proofs.theorems.BranchTerms.closed;
import static dev.opsis.proofs.theorems.BranchTerms.inside;
import static dev.opsis.proofs.theorems.BranchTerms.passing;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.BoundCase;
import dev.opsis.proofs.generators.BranchCase;
import dev.opsis.proofs.generators.BranchCase.Turn;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Where a variable has been compared with a number, the kernel knows the comparison, and the least
 * or the only value that the variable can have, and no more. Substitution can leave a branch that
 * never runs: there a mismatch with a computed type is excused, and no other is.
 */
public final class CompletenessOfBranchFacts implements Theorem<BoundCase> {
  /** Beyond every number in a case, and every sum of two. */
  private static final int VALUES = 7;

  private static final Term A = BranchCase.NATURALS.get(0);
  private static final Term B = BranchCase.NATURALS.get(1);

  @Override
  public Generator<BoundCase> cases() {
    return BoundCase::generate;
  }

  @Override
  public Verdict check(BoundCase subject, Trial trial) {
    Kernel kernel = trial.calculus().kernel(ROWS);
    List<Turn> path = subject.path();
    Turn known = subject.comparison();
    TreeSet<Integer> possible = new TreeSet<>();
    boolean sameAsB = true;
    for (int a = subject.floor(); a < VALUES; a++) {
      for (int b : new int[] {0, a, VALUES}) {
        if (isTaken(known, a, b, trial)) {
          possible.add(a);
          sameAsB &= a == b;
        }
      }
    }
    if (possible.isEmpty()) {
      requireOnlyViewsExcused(kernel, path);
      return Verdict.HELD;
    }
    int least = possible.first();
    require(kernel, path, passing(row(A), row(new UIntLit(least))), possible.size() == 1);
    require(kernel, path, passing(row(A), row(B)), sameAsB);
    for (int floor = least; floor <= least + 1; floor++) {
      Term less = new Binary(BinaryOp.SUB, Base.UINT, A, new UIntLit(floor));
      Term back = new Binary(BinaryOp.ADD, Base.UINT, less, new UIntLit(floor));
      require(kernel, path, passing(row(back), row(A)), floor == least);
    }
    Term pair = new OProduct(Base.OINT, Base.OINT);
    Term type = new If(known.condition(), Scope.constant(Base.STAR), pair, Base.OINT);
    Term project = Terms.lam("y", type, y -> Terms.first(PairKind.OBLIVIOUS, y));
    require(kernel, path, new Let(project, Scope.constant(Unit.VALUE)), known.holds());
    List<Turn> dead = new ArrayList<>(path);
    dead.add(new Turn(known.condition(), !known.holds()));
    requireOnlyViewsExcused(kernel, dead);
    return Verdict.HELD;
  }

  private static void requireOnlyViewsExcused(Kernel kernel, List<Turn> dead) {
    for (Term type : List.of(row(new UIntLit(1)), chosenBy(new BoolLit(true)), Base.OINT)) {
      require(kernel, dead, passing(type, Base.OBOOL), type != Base.OINT);
      require(kernel, dead, passing(Base.OBOOL, type), type != Base.OINT);
    }
  }

  private static void require(Kernel kernel, List<Turn> path, Term use, boolean accepted) {
    Term term = inside(path, use);
    Violation.unless(
        accepts(kernel, term) == accepted,
        () -> "the kernel must " + (accepted ? "accept " : "reject ") + Printer.source(term));
  }

  private static boolean isTaken(Turn turn, int a, int b, Trial trial) {
    Term test =
        Terms.apply(closed(turn.condition()), new UIntLit(a), new UIntLit(b), new IntLit(0));
    Term value = trial.interpreter(ROWS).run(test, Padding.ZEROS, 1000).result().orElseThrow();
    return value.equals(new BoolLit(turn.holds()));
  }

  private static Term row(Term view) {
    return new OadtApp("~row", view);
  }
}
