package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.prover.Prover;
import dev.opsis.lifting.Compilation;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The prover against enumeration on the interpreter, on mutants of derived structures. */
class ProverPropertiesTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 30);

  /**
   * A type that is deep to build but holds one bit, with a coercion that is wrong from one view on.
   */
  private static final String DEEP =
      """
      data flag = Flag bool
      obliv ~deep (n : uint) = if n = 0 then ~bool else ~deep (n - 1)
      fn ~deep#s : (n : uint) -> flag -> ~deep n = \\n f =>
        if n = 0 then match f with Flag b => ~bool#s b end else ~deep#s (n - 1) f
      fn' ~deep#r : (n : uint) -> ~deep n -> flag = \\n =>
        if n = 0 then \\b => Flag (~bool#r b) else \\v => ~deep#r (n - 1) v
      obliv ~far (k : uint) = ~deep (k * CELLS)
      fn ~far#s : (k : uint) -> flag -> ~far k = \\k => ~deep#s (k * CELLS)
      fn' ~far#r : (k : uint) -> ~far k -> flag = \\k => ~deep#r (k * CELLS)
      fn ~far#~deep#coerce : #~far -> #~deep = \\#(k, v) =>
        if VIEW <= k then #(0, ~bool#s true) else #(k * CELLS, v)
      """;

  /**
   * The instances only move integers about, so a fault at one value breaks the same axioms as that
   * fault at the value 1, which enumeration can judge.
   */
  @Test
  void aFaultBehindARandomConditionIsRefutedWheneverItBreaksAnAxiom() {
    SplittableRandom random = new SplittableRandom(1);
    int refuted = 0;
    for (int i = 0; i < MUTANTS; i++) {
      Mutants mutants = Mutants.derive(random, "int");
      int factor = random.nextInt() | 1;
      UnaryOperator<Term> hidden = fault(factor, random.nextInt());
      Mutants.Site site = mutants.site(random, hidden).orElseThrow();
      for (Duty duty : mutants.axioms()) {
        boolean breaks = mutants.enumerationRefutes(mutants.at(site, fault(1, 1)), duty);
        Prover.Result result = mutants.prove(mutants.at(site, hidden), duty);
        assertThat(result)
            .as("mutant %s, %s of %s", i, duty.axiom(), duty.instance().name())
            .isInstanceOf(breaks ? Prover.Refuted.class : Prover.Proved.class);
        refuted += breaks ? 1 : 0;
      }
    }
    assertThat(refuted).isGreaterThan(MUTANTS / 2);
  }

  @Test
  void verdictsOnBooleanStructuresAreThoseOfEnumeration() {
    SplittableRandom random = new SplittableRandom(2);
    Map<Boolean, Integer> verdicts = new HashMap<>();
    for (int i = 0; i < MUTANTS; i++) {
      Mutants mutants = Mutants.derive(random, "bool");
      UnaryOperator<Term> change = change(random.nextInt(5));
      Program program =
          mutants
              .site(random, change)
              .map(site -> mutants.at(site, change))
              .orElse(mutants.original().program());
      for (Duty duty : mutants.axioms()) {
        Prover.Result result = mutants.prove(program, duty);
        // A mutant may loop, and then there is no verdict to compare.
        if (result instanceof Prover.Refuted
            || (result instanceof Prover.Proved proved
                && proved.proof().bound() == mutants.bound())) {
          boolean refuted = result instanceof Prover.Refuted;
          assertThat(refuted)
              .as("mutant %s, %s of %s", i, duty.axiom(), duty.instance().name())
              .isEqualTo(mutants.enumerationRefutes(program, duty));
          verdicts.merge(refuted, 1, Integer::sum);
        }
      }
    }
    assertThat(verdicts.get(true)).isGreaterThan(MUTANTS / 2);
    assertThat(verdicts.get(false)).isGreaterThan(5 * MUTANTS);
  }

  /** However soon a limit stops it, what the prover says that it covered has no counterexample. */
  @Test
  void everyScopeHoldsWhenTheLimitsAreVeryLow() {
    SplittableRandom random = new SplittableRandom(3);
    int stoppedShort = 0;
    for (int i = 0; i < MUTANTS; i++) {
      int cells = random.nextInt(1, 4);
      int view = random.nextInt(1, 4);
      Mutants mutants = Mutants.derive(random, "bool");
      UnaryOperator<Term> change = change(random.nextInt(5));
      Program program =
          mutants
              .site(random, change)
              .map(site -> mutants.at(site, change))
              .orElse(mutants.original().program());
      stoppedShort += checkScopes(program, mutants.axioms(), mutants.bound(), random);
      Compilation deep =
          Compilation.of(
              Source.of(
                  "a.tp",
                  DEEP.replace("CELLS", Integer.toString(10 * cells))
                      .replace("VIEW", Integer.toString(view))));
      stoppedShort +=
          checkScopes(
              deep.program(),
              Libraries.duties(deep).stream().filter(duty -> !duty.laws().isEmpty()).toList(),
              3,
              random);
    }
    assertThat(stoppedShort).isGreaterThan(MUTANTS);
  }

  /** Returns how many proofs a limit stopped below the bound. */
  private static int checkScopes(
      Program program, List<Duty> duties, int bound, SplittableRandom random) {
    int stoppedShort = 0;
    for (Duty duty : duties) {
      Prover.Limits limits = new Prover.Limits(1L << random.nextInt(8, 18), random.nextInt(5, 100));
      Prover.Result result =
          new Prover(new Interpreter(program), Survey.of(program), duty, limits).prove(bound);
      int reached =
          result instanceof Prover.Proved proved ? Math.min(bound, proved.proof().bound()) : -1;
      assertThat(reached >= 0 && Mutants.enumerationRefutes(program, duty, reached))
          .as("%s of %s, %s, under %s", duty.axiom(), duty.instance().name(), result, limits)
          .isFalse();
      stoppedShort += reached < bound && !(result instanceof Prover.Refuted) ? 1 : 0;
    }
    return stoppedShort;
  }

  /** Adds 1 to a secret integer x when x times {@code factor} is {@code product}. */
  private static UnaryOperator<Term> fault(int factor, int product) {
    return x ->
        new Mux(
            secret(BinaryOp.EQ, secret(BinaryOp.MUL, x, number(factor)), number(product)),
            secret(BinaryOp.ADD, x, number(1)),
            x);
  }

  private static UnaryOperator<Term> change(int kind) {
    return term ->
        switch (kind) {
          case 0 -> new Unary(UnaryOp.ONOT, term);
          case 1 -> term instanceof Bound x && x.index() > 0 ? new Bound(x.index() - 1) : term;
          case 2 -> term instanceof UIntLit n ? new UIntLit(1 - n.value()) : term;
          case 3 -> term instanceof OInj injection ? new Arbitrary(injection.type()) : term;
          default ->
              term instanceof If branch
                  ? new If(branch.condition(), branch.motive(), branch.onFalse(), branch.onTrue())
                  : term;
        };
  }

  private static Term secret(BinaryOp op, Term left, Term right) {
    return new Binary(op, Base.OINT, left, right);
  }

  private static Term number(int value) {
    return new Unary(UnaryOp.INT_SECTION, new IntLit(value));
  }
}
