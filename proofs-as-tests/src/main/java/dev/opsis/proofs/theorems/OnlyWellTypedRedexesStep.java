package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.RedexCase;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.typing.Mode;
import java.util.List;
import java.util.Optional;

/**
 * An operation on values steps exactly when they have the types that it takes, and otherwise is
 * stuck. A public operator gives what type equality computes, and an oblivious one what its public
 * twin does. A cast steps exactly when its two types are the same, and where a step needs an
 * arbitrary value it takes it from the padding. Progress would say little if ill-typed terms ran
 * too.
 */
public final class OnlyWellTypedRedexesStep implements Theorem<RedexCase> {
  private static final List<Term> OMEGAS =
      List.of(
          Base.OINT,
          Base.OBOOL,
          new OSum(Base.OINT, Base.UNIT),
          new OSum(Base.OINT, Base.OBOOL),
          new OProduct(Base.OINT, Base.UNIT));

  @Override
  public Generator<RedexCase> cases() {
    return RedexCase::generate;
  }

  @Override
  public Verdict check(RedexCase subject, Trial trial) {
    Interpreter interpreter = trial.interpreter(trial.program(subject.library()));
    for (Term redex : subject.redexes()) {
      require(
          interpreter,
          redex,
          trial.isWellTyped(new TermCase(subject.library(), redex, Mode.LEAKY, 0)));
      Step step = interpreter.step(redex, Padding.ZEROS).orElse(null);
      if (step != null && step.rule() == Rule.S_OOP) {
        requireTwin(interpreter, redex, step.term());
      } else if (step != null && step.rule() == Rule.S_OP) {
        Violation.unless(
            trial.kernel(subject.library()).equivalent(redex, step.term()),
            () ->
                Printer.plain(redex)
                    + " gives "
                    + Printer.plain(step.term())
                    + ", and type equality disagrees");
      }
    }
    for (Term from : OMEGAS) {
      OMEGAS.forEach(
          to ->
              require(
                  interpreter, new Cast(Padding.ONES.of(from), from, to, "", 1), from.equals(to)));
      requirePadding(interpreter, new Arbitrary(from));
      for (Side side : Side.values()) {
        Scope same = Scope.of("y", y -> y);
        requirePadding(
            interpreter,
            new OMatch(
                new BoxedInj(side, new OSum(from, from), Padding.ONES.of(from)), from, same, same));
      }
    }
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 4;
  }

  private static void require(Interpreter interpreter, Term redex, boolean steps) {
    Violation.unless(
        interpreter.step(redex, Padding.ZEROS).isPresent() == steps,
        () -> Printer.plain(redex) + (steps ? " is stuck" : " takes a step"));
  }

  private static void requireTwin(Interpreter interpreter, Term redex, Term result) {
    Term twin =
        redex instanceof Unary t
            ? new Unary(
                UnaryOp.named(t.op().symbol().substring(1)).orElseThrow(), opened(t.operand()))
            : opened(redex);
    Violation.unless(
        interpreter.step(twin, Padding.ZEROS).map(Step::term).equals(Optional.of(opened(result))),
        () ->
            Printer.plain(redex) + " gives " + Printer.plain(result) + ", unlike its public twin");
  }

  /** The term with every secret and secret type made public. */
  private static Term opened(Term term) {
    return Terms.rewrite(
        term,
        part -> {
          if (part instanceof BoxedInt n) {
            return new IntLit(n.value());
          } else if (part instanceof BoxedLong n) {
            return new LongLit(n.value());
          } else if (part instanceof BoxedBool b) {
            return new BoolLit(b.value());
          }
          return part instanceof Base base ? base.erased() : part;
        });
  }

  private static void requirePadding(Interpreter interpreter, Term redex) {
    Violation.unless(
        !interpreter.step(redex, Padding.ZEROS).equals(interpreter.step(redex, Padding.ONES)),
        () -> Printer.plain(redex) + " ignores the padding");
  }
}
