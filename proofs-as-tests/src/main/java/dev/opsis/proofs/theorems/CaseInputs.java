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
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.function.Consumer;

/** The values of one case, and the logical relation that judges them. */
final class CaseInputs {
  /** An index that no run within the fuel uses up. */
  static final long EVERY_INDEX = Long.MAX_VALUE / 2;

  private static final long FUEL = 100_000;
  private static final int SIZE = 2;

  private final Trial trial;
  private final PaddingChoice padding;
  private final Generators generators;

  private CaseInputs(Trial trial, Library library, Program program, long seed) {
    this.trial = trial;
    this.padding = new PaddingChoice.Seeded(seed);
    Evaluator evaluator = new Evaluator(trial.interpreter(program), FUEL);
    this.generators =
        new Generators(
            trial.domain(library), RecordedChoices.random(seed, SIZE), evaluator, padding);
  }

  /** Runs a check over the library alone. */
  static Verdict check(Trial trial, Library library, long seed, Consumer<CaseInputs> check) {
    return check(trial, library, trial.program(library), seed, check);
  }

  /** Runs a check, which ends early when an input cannot be drawn or the fuel runs out. */
  static Verdict check(
      Trial trial, Library library, Program program, long seed, Consumer<CaseInputs> check) {
    try {
      check.accept(new CaseInputs(trial, library, program, seed));
      return Verdict.HELD;
    } catch (Reached early) {
      if (early.judgment() instanceof Judgment.Fails failure) {
        throw new Violation(describe(failure));
      }
      return early.judgment() instanceof Judgment.Unfinished
          ? Verdict.OUT_OF_FUEL
          : Verdict.DISCARDED;
    }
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

  /** Whether a call gives {@code true}. */
  boolean test(Term function, Term... arguments) {
    return call(function, arguments).equals(new BoolLit(true));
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
