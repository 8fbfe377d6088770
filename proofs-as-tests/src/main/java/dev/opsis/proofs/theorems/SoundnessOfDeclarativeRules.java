package dev.opsis.proofs.theorems;

import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.NotDerivable;
import dev.opsis.lifting.rules.Version;
import dev.opsis.logrel.Related;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.internal.Edits;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.IllTypedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Whatever the L-rules derive is well-typed at its policy and refines its source, and they derive
 * it from no other source. A case offers them small edits of what the lifter made: of the lifted
 * term, of the source and of the policy. This is what finds an L-rule that is too generous.
 */
public final class SoundnessOfDeclarativeRules extends OnLiftedPrograms {
  private static final int EDITS = 24;

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    Program program = lifted.result().program();
    Edits edits = new Edits(program, List.of(), subject.seed());
    List<Version> versions = lifted.result().versions();
    Version own = versions.get(Math.floorMod(subject.seed(), versions.size()));
    Predicate<Version> isDerived = edited -> isDerived(edited, lifted);
    for (Term source : edits.of(own.source(), EDITS)) {
      Definition.Fn fn = program.function(own.goal().function());
      if (isOtherCode(source, own.source())
          && isWellTyped(
              new Definition.Fn(fn.name(), fn.type(), source, false, 0), program, trial)) {
        Violation.unless(
            !isDerived.test(new Version(own.name(), own.goal(), source, own.target())),
            () -> own.name() + " is also derived from " + Printer.plain(source));
      }
    }
    for (Term policy : edits.of(own.goal().policy(), EDITS / 8)) {
      Version edited =
          new Version(
              own.name(), new Goal(own.goal().function(), policy), own.source(), own.target());
      Violation.unless(
          own.target() instanceof Global || !isDerived.test(edited),
          () -> own.name() + " is also derived at " + Printer.plain(policy));
    }
    Verdict verdict = Verdict.HELD;
    for (Term target : edits.of(own.target(), 2 * EDITS)) {
      Version edited = new Version(own.name(), own.goal(), own.source(), target);
      // A version that only calls itself never ends, so there is nothing to compare.
      if (!target.equals(new Global(own.name()))
          && isDerived.test(edited)
          && isCorrect(edited, subject, program, trial) != Verdict.HELD) {
        verdict = Verdict.OUT_OF_FUEL;
      }
    }
    return verdict;
  }

  @Override
  public int share() {
    return 4;
  }

  /** Derives the edited version first, so that a refusal costs little. */
  private static boolean isDerived(Version edited, Lifted lifted) {
    List<Version> all = new ArrayList<>(List.of(edited));
    lifted.result().versions().stream()
        .filter(other -> !other.name().equals(edited.name()))
        .forEach(all::add);
    try {
      lifted.lifting().derive(all, rule -> {});
      return true;
    } catch (NotDerivable e) {
      return false;
    }
  }

  private static Verdict isCorrect(
      Version edited, ProgramCase subject, Program lifted, Trial trial) {
    Program program = lifted.with(List.of(edited.definition(0)));
    Violation.unless(
        isWellTyped(edited.definition(0), program, trial),
        () -> edited.name() + " is derived as the ill-typed " + Printer.plain(edited.target()));
    Related pair = new Related(new Global(edited.goal().function()), new Global(edited.name()));
    return CaseInputs.check(
        trial,
        subject,
        program,
        inputs -> {
          for (int i = 0; i < 4; i++) {
            inputs.requireRelated(CaseInputs.EVERY_INDEX, edited.goal().policy(), pair);
          }
        });
  }

  private static boolean isWellTyped(Definition.Fn fn, Program program, Trial trial) {
    try {
      trial.calculus().kernel(program).check(fn);
      return true;
    } catch (IllTypedException e) {
      return false;
    }
  }

  /** An edit that drops an identity function is no other code: the function may be a coercion. */
  private static boolean isOtherCode(Term a, Term b) {
    UnaryOperator<Term> plain =
        term ->
            Terms.rewrite(
                withoutMotives(term),
                part ->
                    part instanceof App app
                            && app.function() instanceof Lam lam
                            && lam.body().body().equals(new Bound(0))
                        ? app.argument()
                        : part);
    return !plain.apply(a).equals(plain.apply(b));
  }

  /** The L-rules do not read the motives of the source, which its typing has settled. */
  private static Term withoutMotives(Term term) {
    Scope none = Scope.constant(Base.UNIT);
    return Terms.rewrite(
        term,
        part -> {
          if (part instanceof If t) {
            return new If(t.condition(), none, t.onTrue(), t.onFalse());
          } else if (part instanceof Match t) {
            return new Match(t.scrutinee(), none, t.constructors(), t.arms());
          }
          return part instanceof Case t
              ? new Case(t.scrutinee(), none, t.onLeft(), t.onRight())
              : part;
        });
  }
}
