package dev.opsis.lifting.emit;

import dev.opsis.lifting.rules.TypedMacros;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.derive.SourceLayout;
import dev.opsis.typing.elab.MatchCopies;
import java.util.Optional;

/**
 * Leaves each macro that has no short expansion as a name that spells it, for a {@link Listing}.
 */
public final class SourceMacros extends TypedMacros {
  private final Witnesses inSource;

  /** {@code inSource} is how source reads a macro, which may be with more instances. */
  public SourceMacros(Witnesses witnesses, MatchCopies copies, Witnesses inSource) {
    super(witnesses, copies);
    this.inSource = inSource;
  }

  @Override
  protected Term merge(Term type, Term condition, Term onTrue, Term onFalse) {
    return Terms.apply(macro("%if", Base.OBOOL, type), condition, thunk(onTrue), thunk(onFalse));
  }

  @Override
  protected Term matcher(Psi scrutinee, Term result) {
    return macro("%match", scrutinee, result);
  }

  @Override
  protected Term coercion(Term from, Term to) {
    Term witness = super.coercion(from, to);
    return witness instanceof Global || !inSource.coerce(from, to).equals(Optional.of(witness))
        ? witness
        : macro("%coerce", from, to);
  }

  private static Term thunk(Term body) {
    return new Lam(Base.UNIT, Scope.constant(body));
  }

  private static Global macro(String name, Term first, Term second) {
    return new Global(
        name
            + " "
            + SourceLayout.atom(Printer.source(first))
            + " "
            + SourceLayout.atom(Printer.source(second)));
  }
}
