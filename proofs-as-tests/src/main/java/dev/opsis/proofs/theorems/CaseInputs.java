package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.LogicalRelation;
import dev.opsis.logrel.Related;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Library;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.function.Consumer;

/** The values of one case, and the logical relation that judges them. */
final class CaseInputs {
  /** An index that no run within the fuel uses up. */
  static final long EVERY_INDEX = Long.MAX_VALUE / 2;

  static final long FUEL = 200_000;

  private final Trial trial;
  private final PaddingChoice padding;
  private final Generators generators;

  private CaseInputs(Trial trial, Library library, Program program, long seed, int size) {
    this.trial = trial;
    this.padding = new PaddingChoice.Seeded(seed);
    Evaluator evaluator = new Evaluator(trial.interpreter(program), FUEL);
    this.generators =
        new Generators(
            trial.domain(library), RecordedChoices.random(seed, size), evaluator, padding);
  }

  /** Runs a check over the library alone. */
  static Verdict check(Trial trial, TypeCase subject, Consumer<CaseInputs> check) {
    return run(
        new CaseInputs(
            trial,
            subject.library(),
            trial.program(subject.library()),
            subject.seed(),
            subject.size()),
        check);
  }

  /** Runs a check over a lifted program. */
  static Verdict check(
      Trial trial, ProgramCase subject, Program lifted, Consumer<CaseInputs> check) {
    return run(
        new CaseInputs(trial, subject.library(), lifted, subject.seed(), subject.size()), check);
  }

  /** Runs a check, which ends early when an input cannot be drawn or the fuel runs out. */
  private static Verdict run(CaseInputs inputs, Consumer<CaseInputs> check) {
    try {
      check.accept(inputs);
      return Verdict.HELD;
    } catch (Reached early) {
      return verdict(early.judgment());
    }
  }

  /** Throws if the judgment is a failure. */
  static Verdict verdict(Judgment judgment) {
    if (judgment instanceof Judgment.Fails failure) {
      throw new Violation(describe(failure));
    } else if (judgment instanceof Judgment.Holds) {
      return Verdict.HELD;
    }
    return judgment instanceof Judgment.Unfinished ? Verdict.OUT_OF_FUEL : Verdict.DISCARDED;
  }

  Generators generators() {
    return generators;
  }

  Related related(Term theta) {
    return generators.related(theta);
  }

  /** The value of {@code function} at the arguments. */
  Term call(Term function, Term... arguments) {
    return generators.evaluator().value(Terms.apply(function, arguments), padding);
  }

  LogicalRelation relation() {
    return trial.calculus().relation(generators, padding);
  }

  /** Requires the pair to be in E_n⟦θ⟧. */
  void requireRelated(long n, Term theta, Related pair) {
    Judgment judgment = relation().expressions(n, theta, pair);
    if (!(judgment instanceof Judgment.Holds)) {
      throw new Reached(judgment);
    }
  }

  /** Whether the pair is in E_n⟦θ⟧; the case ends if the fuel does not settle it. */
  boolean areRelated(long n, Term theta, Related pair) {
    Judgment judgment = relation().expressions(n, theta, pair);
    if (judgment instanceof Judgment.Holds || judgment instanceof Judgment.Fails) {
      return judgment instanceof Judgment.Holds;
    }
    throw new Reached(judgment);
  }

  static String show(Related pair) {
    return Printer.plain(pair.source()) + "   and   " + Printer.plain(pair.target());
  }

  private static String describe(Judgment.Fails failure) {
    String actual =
        failure.actual() instanceof Outcome.Stuck stuck
            ? "gets stuck at " + Printer.plain(stuck.redex())
            : "gives " + failure.actual().result().map(Printer::plain).orElse("nothing");
    return Printer.plain(failure.expression())
        + "\n"
        + actual
        + failure.expected().map(value -> "\nand not " + Printer.plain(value)).orElse("");
  }
}
