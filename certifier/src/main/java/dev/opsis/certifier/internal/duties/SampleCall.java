package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.elab.MatchCopies;
import java.util.List;

/** Applies a function to generated arguments, whatever its type. */
final class SampleCall {
  private SampleCall() {}

  /** The full application. Each argument is drawn at the type that the earlier ones give it. */
  static Term of(Definition.Fn fn, TestCase test) {
    return applied(new Global(fn.name()), MatchCopies.withResult(fn.type(), Base.OINT), test);
  }

  /** Goes on into a function that is returned inside a pair or a sum, or it would never run. */
  private static Term applied(Term term, Term type, TestCase test) {
    Generators generators = test.generators();
    if (type instanceof Pi pi) {
      Term argument =
          pi.codomain().isConstant()
              ? generators.value(pi.domain())
              : generators.index(pi.domain());
      test.show("x" + (test.shown().size() + 1), argument);
      return applied(new App(term, argument), pi.codomain().open(argument), test);
    } else if (type instanceof Product pair && !Reveal.isFirstOrder(pair)) {
      Side side = generators.choices().pick(List.of(Side.values()));
      return applied(
          new Proj(PairKind.PUBLIC, side, term), side.pick(pair.left(), pair.right()), test);
    } else if (type instanceof Sum sum && !Reveal.isFirstOrder(sum)) {
      return new Case(
          term, Scope.constant(Base.UNIT), arm(sum.left(), test), arm(sum.right(), test));
    }
    return term;
  }

  private static Scope arm(Term type, TestCase test) {
    return Scope.of("f", f -> Terms.let("result", applied(f, type, test), result -> Unit.VALUE));
  }
}
