package dev.opsis.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.semantics.support.Equality;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpreterTest {
  private static final OSum MAYBE = new OSum(Base.UNIT, Base.OINT);
  private static final Term LOOP = new Global("loop");
  private static final Interpreter INTERPRETER =
      new Interpreter(
          new Program(
              List.of(
                  new Definition.Fn("loop", Base.OINT, LOOP, false, 1),
                  new Definition.Fn(
                      "id",
                      Terms.arrow(Base.INT, Base.INT),
                      Terms.lam("x", Base.INT, x -> x),
                      false,
                      2))));

  @Test
  void anArgumentRunsBeforeItsFunction() {
    assertThat(
            rules(
                new App(
                    new Global("id"),
                    new Binary(BinaryOp.ADD, Base.INT, new IntLit(1), new IntLit(2)))))
        .containsExactly("S-Op", "S-Fun", "S-App");
  }

  @Test
  void muxRunsBothBranchesAndIfRunsOne() {
    Term one = new BoxedInt(1);
    assertThat(run(new Mux(new BoxedBool(true), one, LOOP)))
        .isEqualTo(new Outcome.OutOfFuel("loop", 100));
    assertThat(run(new If(new BoolLit(true), Scope.constant(Base.OINT), one, LOOP)))
        .isEqualTo(new Outcome.Value(one, 1));
  }

  @Test
  void omatchGivesPaddingToTheArmThatDoesNotMatch() {
    Term match =
        new OMatch(
            new BoxedInj(Side.LEFT, MAYBE, Unit.VALUE),
            Base.OINT,
            Scope.constant(new BoxedInt(7)),
            Scope.of("x", x -> x));
    assertThat(INTERPRETER.step(match, Padding.ONES))
        .contains(
            new Step(
                Rule.S_OMATCH, new Mux(new BoxedBool(true), new BoxedInt(7), new BoxedInt(-1))));
  }

  @Test
  void aFalseCastIsStuckAndATrueOneIsNot() {
    Cast wrong = new Cast(Unit.VALUE, Base.UNIT, MAYBE, "f", 1);
    assertThat(run(new Pair(new IntLit(1), wrong))).isEqualTo(new Outcome.Stuck(wrong, 0));
    assertThat(run(new Cast(Unit.VALUE, Base.UNIT, Base.UNIT, "f", 1)).result())
        .contains(Unit.VALUE);
  }

  @Test
  void fuelThatIsJustEnoughGivesAValue() {
    assertThat(INTERPRETER.run(new App(new Global("id"), new IntLit(4)), Padding.ZEROS, 2))
        .isEqualTo(new Outcome.Value(new IntLit(4), 2));
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, 2147483647, 1, -2147483648",
    "SUB, -2147483648, 1, 2147483647",
    "MUL, 65536, 65536, 0",
    "DIV, -7, 2, -3",
    "DIV, 7, 0, 0",
    "DIV, -2147483648, -1, -2147483648"
  })
  void integersWrapAlikeInAndOutOfTheBox(BinaryOp op, int a, int b, int expected) {
    assertThat(run(new Binary(op, Base.INT, new IntLit(a), new IntLit(b))).result())
        .contains(new IntLit(expected));
    assertThat(run(new Binary(op, Base.OINT, new BoxedInt(a), new BoxedInt(b))).result())
        .contains(new BoxedInt(expected));
  }

  @Test
  void naturalsStopAtZeroAndOverflowAtTheTop() {
    assertThat(run(new Binary(BinaryOp.SUB, Base.UINT, new UIntLit(2), new UIntLit(5))).result())
        .contains(new UIntLit(0));
    assertThat(
            run(new Binary(BinaryOp.ADD, Base.UINT, new UIntLit(Long.MAX_VALUE), new UIntLit(1))))
        .isInstanceOf(Outcome.Overflow.class);
  }

  @Test
  void equalityDoesNotUnfoldSharedValues() {
    Supplier<Term> doubled =
        () ->
            Stream.<Term>iterate(new IntLit(1), half -> new Pair(half, half))
                .skip(80)
                .findFirst()
                .orElseThrow();
    assertThat(Equality.holds(doubled.get(), doubled.get())).isTrue();
    assertThat(
            Equality.holds(
                new Pair(doubled.get(), new IntLit(1)), new Pair(doubled.get(), new IntLit(2))))
        .isFalse();
  }

  @Test
  void anObserverSeesEverythingButTheContentsOfBoxes() {
    Term left = new Pair(new IntLit(1), new BoxedInj(Side.LEFT, MAYBE, Unit.VALUE));
    Term right = new BoxedInj(Side.RIGHT, MAYBE, new BoxedInt(3));
    assertThat(Observer.indistinguishable(left, new Pair(new IntLit(1), right))).isTrue();
    assertThat(Observer.indistinguishable(left, new Pair(new IntLit(2), right))).isFalse();
    assertThat(
            Observer.indistinguishable(
                right, new BoxedInj(Side.LEFT, new OSum(Base.UNIT, Base.OBOOL), Unit.VALUE)))
        .isFalse();
    assertThat(Printer.observed(left)).isEqualTo("(1, [? : unit ~+ ~int])");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zeros", "ones", "random:-5", "words:-1,42", "words:"})
  void aPaddingReadsBackFromItsText(String text) {
    assertThat(PaddingChoice.parse(text).map(PaddingChoice::text)).contains(text);
    assertThat(PaddingChoice.parse(text + "x")).isEmpty();
  }

  @Test
  void givenWordsBecomeTagsAndIntegersInOrder() {
    assertThat(new PaddingChoice.Words(List.of(0, 42)).start().of(new OProduct(MAYBE, Base.OINT)))
        .isEqualTo(new OPair(new BoxedInj(Side.RIGHT, MAYBE, new BoxedInt(42)), new BoxedInt(0)));
  }

  private static Outcome run(Term term) {
    return INTERPRETER.run(term, Padding.ZEROS, 100);
  }

  private static List<String> rules(Term term) {
    Machine machine = INTERPRETER.start(term, Padding.ZEROS);
    return Stream.generate(machine::advance)
        .takeWhile(Objects::nonNull)
        .map(step -> step.rule().label())
        .toList();
  }
}
