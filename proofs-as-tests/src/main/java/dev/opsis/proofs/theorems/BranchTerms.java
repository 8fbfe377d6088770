package dev.opsis.proofs.theorems;

import com.google.common.collect.Lists;
import dev.opsis.proofs.generators.BranchCase;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Mode;
import java.util.List;

/** Terms that ask the kernel what it knows inside some branches. */
final class BranchTerms {
  /** Its values at two views have the same type only if the views are equal. */
  static final Program ROWS =
      Elaboration.of(
              Source.of("rows", "data row = End | More bool row  obliv ~row = %derive length row"))
          .program();

  private BranchTerms() {}

  static Term chosenBy(Term condition) {
    return new If(condition, Scope.constant(Base.STAR), Base.OINT, Base.OBOOL);
  }

  /** A term that is well-typed only if a value of one type may stand for one of the other. */
  static Term passing(Term from, Term to) {
    Term coercion = Terms.lam("y", from, y -> new App(Terms.lam("z", to, z -> Unit.VALUE), y));
    return new Let(coercion, Scope.constant(Unit.VALUE));
  }

  /** The kernel gives facts to a branch that starts with {@code let _ = ((), taken)}. */
  static Term inside(List<BranchCase.Turn> path, Term body) {
    Term term = body;
    for (BranchCase.Turn turn : Lists.reverse(path)) {
      Term marked = new Let(new Pair(Unit.VALUE, new BoolLit(turn.holds())), Scope.constant(term));
      term =
          new If(
              turn.condition(),
              Scope.constant(Base.UNIT),
              turn.holds() ? marked : Unit.VALUE,
              turn.holds() ? Unit.VALUE : marked);
    }
    return term;
  }

  static boolean accepts(Kernel kernel, Term body) {
    try {
      kernel.typeOf(closed(body), Mode.SAFE);
      return true;
    } catch (IllTypedException e) {
      return false;
    }
  }

  static Term closed(Term body) {
    Term term = new Lam(Base.INT, Scope.bind(BranchCase.INTEGER, body));
    for (Free natural : Lists.reverse(BranchCase.NATURALS)) {
      term = new Lam(Base.UINT, Scope.bind(natural, term));
    }
    return term;
  }
}
