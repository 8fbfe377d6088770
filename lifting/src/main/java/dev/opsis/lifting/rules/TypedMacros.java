package dev.opsis.lifting.rules;

import com.google.common.collect.Lists;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.elab.MatchCopies;
import java.util.List;

/** Elaborates the typed macros whose meaning depends on a policy. Subclass it to replace a rule. */
public class TypedMacros {
  private final Witnesses witnesses;
  private final MatchCopies copies;

  public TypedMacros(Witnesses witnesses, MatchCopies copies) {
    this.witnesses = witnesses;
    this.copies = copies;
  }

  /** %ite(θ0, θ; e0, e1, e2) */
  public Term ite(Term conditionType, Term type, Term condition, Term onTrue, Term onFalse) {
    if (conditionType == Base.BOOL) {
      return new If(condition, Scope.constant(type), onTrue, onFalse);
    }
    return type instanceof Base && witnesses.merge(type).isPresent()
        ? new Mux(condition, onTrue, onFalse)
        : merge(type, condition, onTrue, onFalse);
  }

  /** %C(θi, θ; e) */
  public Term construct(Constructor constructor, Term type, Term argument) {
    return type instanceof Psi psi
        ? new App(Structures.intro(psi.oadt(), constructor), argument)
        : new Ctor(constructor, argument);
  }

  /** %match(θ0, θi, θ; e0, ei), with each arm as a function of its fields. */
  public Term match(
      Term scrutineeType, Term type, Term scrutinee, List<Constructor> heads, List<Lam> arms) {
    if (scrutineeType instanceof Psi psi) {
      return Terms.apply(new App(matcher(psi, type), scrutinee), List.<Term>copyOf(arms));
    }
    return new Match(scrutinee, Scope.constant(type), heads, Lists.transform(arms, Lam::body));
  }

  /** %↑(θ, θ'; e) */
  public Term coerce(Term from, Term to, Term term) {
    if (from.equals(to)) {
      return term;
    } else if (to instanceof Base secret && secret.erased() == from) {
      return new Unary(UnaryOp.section(from).orElseThrow(), term);
    }
    return new App(coercion(from, to), term);
  }

  /** The copies of {@code #match} instances that the macros have needed. */
  public final List<Definition.Fn> copies() {
    return copies.definitions();
  }

  protected Term merge(Term type, Term condition, Term onTrue, Term onFalse) {
    Term witness = witnesses.merge(type).orElseThrow(() -> unresolved("%if", type));
    return Terms.apply(witness, condition, onTrue, onFalse);
  }

  protected Term matcher(Psi scrutinee, Term result) {
    try {
      return copies.at(scrutinee.oadt(), result);
    } catch (MatchCopies.Impossible e) {
      throw e.recurses() ? e : unresolved("%match", result);
    }
  }

  protected Term coercion(Term from, Term to) {
    return witnesses
        .coerce(from, to)
        .orElseThrow(() -> unresolved("%coerce", Terms.arrow(from, to)));
  }

  private static NotDerivable unresolved(String macro, Term type) {
    return new NotDerivable(macro + " does not resolve at " + Printer.plain(type));
  }
}
