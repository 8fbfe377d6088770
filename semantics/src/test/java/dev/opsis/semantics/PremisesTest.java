package dev.opsis.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Form;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the sorts of value, the contexts and the premises of the S-rules against the paper. */
class PremisesTest {
  private static final Term TRUE = new BoolLit(true);
  private static final Term SECRET = new BoxedBool(true);
  private static final OSum SUM = new OSum(Base.OBOOL, Base.UNIT);
  private static final Scope IGNORED = Scope.constant(Unit.VALUE);
  private static final Term FUNCTION = new Lam(Base.BOOL, IGNORED);
  private static final Constructor C = new Constructor("C", "t", 0, List.of(Base.BOOL));
  private static final Term REDEX = new Let(Unit.VALUE, IGNORED);
  private static final Interpreter INTERPRETER =
      new Interpreter(
          new Program(
              List.of(new Definition.Obliv("~t", Base.BOOL, Scope.constant(Base.UNIT), 1))));

  /** The paper's three grammars, written out apart from the packed traits of terms. */
  private enum Grammar {
    V,
    OBLIVIOUS_V,
    OMEGA;

    boolean has(Term term) {
      boolean parts = Terms.subterms(term).stream().allMatch(this::has);
      return switch (this) {
        case OMEGA ->
            List.of(Base.UNIT, Base.OBOOL, Base.OINT, Base.OLONG).contains(term)
                || (isOneOf(term, Form.OPRODUCT, Form.OSUM) && parts);
        case OBLIVIOUS_V ->
            isOneOf(
                    term,
                    Form.UNIT,
                    Form.BOXED_BOOL,
                    Form.BOXED_INT,
                    Form.BOXED_LONG,
                    Form.BOXED_INJ)
                || (isOneOf(term, Form.OPAIR) && parts);
        case V ->
            OBLIVIOUS_V.has(term)
                || isOneOf(
                    term, Form.BOOL_LIT, Form.INT_LIT, Form.LONG_LIT, Form.UINT_LIT, Form.LAM)
                || (isOneOf(term, Form.PAIR, Form.PSI_PAIR, Form.CTOR) && parts)
                || (term instanceof Inj inj && has(inj.payload()));
      };
    }

    private static boolean isOneOf(Term term, Form... forms) {
      return List.of(forms).contains(term.form());
    }
  }

  /** Terms that take no step: values of each sort, and the ill-formed mixtures of them. */
  private static List<Term> normalForms() {
    List<Term> leaves = new ArrayList<>(List.of(Base.values()));
    leaves.addAll(
        List.of(
            Unit.VALUE,
            TRUE,
            new IntLit(1),
            new UIntLit(1),
            SECRET,
            new BoxedInt(1),
            new LongLit(1),
            new BoxedLong(1),
            FUNCTION,
            new BoxedInj(Side.LEFT, SUM, SECRET),
            SUM,
            new OPair(SECRET, SECRET),
            new Pair(SECRET, SECRET),
            new Psi("~t")));
    List<Term> all = new ArrayList<>(leaves);
    for (Term a : leaves) {
      all.addAll(List.of(new Ctor(C, a), new Inj(Side.LEFT, new Sum(Base.BOOL, Base.BOOL), a)));
      for (Term b : leaves) {
        all.addAll(
            List.of(
                new Pair(a, b),
                new OPair(a, b),
                new PsiPair("~t", a, b),
                new OSum(a, b),
                new OProduct(a, b),
                new Product(a, b)));
      }
    }
    return all;
  }

  @Test
  void theSortsOfValueAreThoseOfTheGrammar() {
    for (Term term : normalForms()) {
      assertThat(
              List.of(
                  term.isExpressionValue(),
                  term.isObliviousValue(),
                  term.isTypeValue(),
                  term.isValue()))
          .as("%s", term)
          .containsExactly(
              Grammar.V.has(term),
              Grammar.OBLIVIOUS_V.has(term),
              Grammar.OMEGA.has(term),
              Grammar.V.has(term) || Grammar.OMEGA.has(term));
    }
  }

  static Stream<Arguments> places() {
    return Stream.of(
        place("S-OADT", Grammar.V, x -> new OadtApp("~t", x)),
        place("S-App", Grammar.V, x -> new App(FUNCTION, x)),
        place("S-Let", Grammar.V, x -> new Let(x, IGNORED)),
        place("S-Mux, first", Grammar.V, x -> new Mux(SECRET, x, SECRET)),
        place("S-Mux, second", Grammar.V, x -> new Mux(SECRET, SECRET, x)),
        place(
            "S-Match",
            Grammar.V,
            x -> new Match(new Ctor(C, x), IGNORED, List.of(C), List.of(IGNORED))),
        place(
            "S-Case",
            Grammar.V,
            x -> new Case(new Inj(Side.LEFT, SUM, x), IGNORED, IGNORED, IGNORED)),
        place("S-Proj", Grammar.V, x -> Terms.first(PairKind.PUBLIC, new Pair(TRUE, x))),
        place(
            "S-Proj, oblivious",
            Grammar.OBLIVIOUS_V,
            x -> Terms.first(PairKind.OBLIVIOUS, new OPair(SECRET, x))),
        place("S-PsiProj", Grammar.V, x -> Terms.first(PairKind.PSI, new PsiPair("~t", TRUE, x))),
        place("S-OInj, payload", Grammar.OBLIVIOUS_V, x -> new OInj(Side.LEFT, SUM, x)),
        place(
            "S-OInj, type",
            Grammar.OMEGA,
            x -> new OInj(Side.LEFT, new OSum(Base.OBOOL, x), SECRET)),
        place(
            "S-OMatch, payload",
            Grammar.OBLIVIOUS_V,
            x -> new OMatch(new BoxedInj(Side.LEFT, SUM, x), Base.UNIT, IGNORED, IGNORED)),
        place(
            "S-OMatch, type",
            Grammar.OMEGA,
            x ->
                new OMatch(
                    new BoxedInj(Side.LEFT, new OSum(Base.OBOOL, x), SECRET),
                    Base.UNIT,
                    IGNORED,
                    IGNORED)),
        place("S-Op, left", Grammar.V, x -> new Binary(BinaryOp.EQ, new DataType("t"), x, TRUE)),
        place("S-Op, right", Grammar.V, x -> new Binary(BinaryOp.EQ, new DataType("t"), TRUE, x)),
        place("S-Arb", Grammar.OMEGA, Arbitrary::new),
        place("S-Cast, operand", Grammar.OBLIVIOUS_V, x -> new Cast(x, SUM, SUM, "f", 1)),
        place("S-Cast, types", Grammar.OMEGA, x -> new Cast(SECRET, x, x, "f", 1)),
        place("□ v", Grammar.V, x -> new App(REDEX, x)),
        place("v op □", Grammar.V, x -> new Binary(BinaryOp.EQ, Base.UNIT, x, REDEX)),
        place("(v, □)", Grammar.V, x -> new Pair(x, REDEX)),
        place("#(v, □)", Grammar.V, x -> new PsiPair("~t", x, REDEX)),
        place("~(v̂, □)", Grammar.OBLIVIOUS_V, x -> new OPair(x, REDEX)),
        place("mux v □ e", Grammar.V, x -> new Mux(x, REDEX, SECRET)),
        place("mux v v □", Grammar.V, x -> new Mux(SECRET, x, REDEX)),
        place("ω ~* □", Grammar.OMEGA, x -> new OProduct(x, REDEX)),
        place("ω ~+ □", Grammar.OMEGA, x -> new OSum(x, REDEX)),
        place("~inl<ω> □", Grammar.OMEGA, x -> new OInj(Side.LEFT, x, REDEX)),
        place("(v̂ : □ :: τ)", Grammar.OBLIVIOUS_V, x -> new Cast(x, REDEX, SUM, "f", 1)),
        place("(v̂ : ω :: □)", Grammar.OMEGA, x -> new Cast(SECRET, x, REDEX, "f", 1)));
  }

  @ParameterizedTest(name = "{0} takes {1}")
  @MethodSource("places")
  void aTermStepsOnlyWithTheRightSortOfValueInEachPlace(
      String name, Grammar sort, UnaryOperator<Term> around) {
    for (Term operand : normalForms()) {
      Term term = around.apply(operand);
      assertThat(INTERPRETER.step(term, Padding.ZEROS).isPresent())
          .as("%s", term)
          .isEqualTo(sort.has(operand));
      assertThat(INTERPRETER.start(term, Padding.ZEROS).advance() != null)
          .as("%s", term)
          .isEqualTo(sort.has(operand));
    }
  }

  @Test
  void anObliviousInjectionOfAPublicValueIsStuck() {
    Term term = new OInj(Side.LEFT, SUM, TRUE);
    assertThat(INTERPRETER.run(term, Padding.ZEROS, 10)).isEqualTo(new Outcome.Stuck(term, 0));
  }

  @Test
  void anotherOrderOfEvaluationNeedsNoNewRules() {
    Contexts byName =
        new Contexts() {
          @Override
          public Term hole(Term term) {
            return term instanceof App ? null : super.hole(term);
          }
        };
    Interpreter lazy = new Interpreter(INTERPRETER.program(), byName, new Reductions());
    assertThat(lazy.run(new App(FUNCTION, REDEX), Padding.ZEROS, 10))
        .isEqualTo(new Outcome.Value(Unit.VALUE, 1));
  }

  @Test
  void aCalculusMayHaveMoreValues() {
    Contexts deferring =
        new Contexts() {
          @Override
          public boolean isValue(Term term) {
            return term instanceof Pair pair
                ? isValue(pair.left()) && isValue(pair.right())
                : term instanceof Mux || super.isValue(term);
          }
        };
    Interpreter variant = new Interpreter(INTERPRETER.program(), deferring, new Reductions());
    Term deferred = new Mux(SECRET, TRUE, TRUE);
    Term result = new Pair(deferred, Unit.VALUE);
    Term term = new App(Terms.lam("x", Base.BOOL, x -> new Pair(x, REDEX)), deferred);
    assertThat(variant.run(term, Padding.ZEROS, 10)).isEqualTo(new Outcome.Value(result, 2));
    assertThat(variant.step(new Pair(deferred, REDEX), Padding.ZEROS))
        .contains(new Step(Rule.S_LET, result));
    assertThat(variant.step(result, Padding.ZEROS)).isEmpty();
  }

  private static Arguments place(String name, Grammar sort, UnaryOperator<Term> around) {
    return arguments(name, sort, around);
  }
}
