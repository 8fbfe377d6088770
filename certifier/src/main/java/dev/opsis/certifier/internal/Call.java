package dev.opsis.certifier.internal;

import dev.opsis.logrel.internal.Generators;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.internal.MatchCopies;

/** Applies a function to generated arguments, whatever its type. */
final class Call {
  private Call() {}

  /** The full application. Each argument is drawn at the type that the earlier ones give it. */
  static Term of(Definition.Fn fn, Trial trial) {
    Term call = new Global(fn.name());
    Term type = MatchCopies.withResult(fn.type(), Base.OINT);
    for (int i = 1; type instanceof Pi pi; i++) {
      Generators generators = trial.generators();
      Term argument =
          pi.codomain().isConstant()
              ? generators.value(pi.domain())
              : generators.index(pi.domain());
      call = new App(call, trial.show("x" + i, argument));
      type = pi.codomain().open(argument);
    }
    return call;
  }
}
