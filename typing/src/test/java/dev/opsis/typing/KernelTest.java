package dev.opsis.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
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
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each premise of the T-, K- and DT-rules, broken alone in a core term that no source gives. */
class KernelTest {
  private static final Program PROGRAM =
      Elaboration.of(
              Source.of(
                  "a.tp",
                  """
                  data t = C bool
                  obliv ~t (k : bool) = if k then ~bool else ~int
                  fn ~t#s : (k : bool) -> t -> ~t k = \\_ _ => ~~
                  fn ~t#r : (k : bool) -> ~t k -> t = \\_ _ => C true
                  fn' revealed : bool = ~bool#r ~~
                  """))
          .program();
  private static final Constructor C = PROGRAM.data("t").constructors().get(0);
  private static final Term TRUE = new BoolLit(true);
  private static final Term ONE = new IntLit(1);
  private static final Term SECRET = new BoxedBool(true);
  private static final Term LEAK = new Global("revealed");
  private static final Term CTOR = new Ctor(C, TRUE);
  private static final Term PSI_PAIR = new PsiPair("~t", TRUE, SECRET);
  private static final Term ILL_KINDED = new OSum(Base.BOOL, Base.UNIT);
  private static final OSum OSUM = new OSum(Base.OBOOL, Base.OINT);
  private static final Sum SUM = new Sum(Base.BOOL, Base.INT);
  private static final Term INL = new Inj(Side.LEFT, SUM, TRUE);
  private static final Term BOX = new BoxedInj(Side.LEFT, OSUM, SECRET);
  private static final Scope STAR = Scope.constant(Base.STAR);
  private static final Scope AT_VIEW = Scope.of("k", k -> new OadtApp("~t", k));
  private static final Scope BAD_MOTIVE =
      constant(
          new If(
              new Binary(BinaryOp.AND, Base.INT, new BoolLit(false), new BoolLit(false)),
              constant(Base.STAR),
              Base.UNIT,
              Base.UNIT));
  private static final Scope ANY_AT_VIEW = Scope.of("k", k -> new Arbitrary(new OadtApp("~t", k)));

  static Stream<Arguments> illKinded() {
    return Stream.of(
        arguments("kinding", TRUE),
        arguments("kinding", Base.STAR),
        arguments("kinding", new Mux(SECRET, Base.UNIT, Base.OBOOL)),
        arguments("K-ADT", new DataType("u")),
        arguments("K-OADT", new OadtApp("~u", TRUE)),
        arguments("K-OADT", new OadtApp("~t", SECRET)),
        arguments("T-Fun", new OadtApp("~t", LEAK)),
        arguments("K-Psi", new Psi("~u")),
        arguments("K-OSum", Terms.arrow(ILL_KINDED, Base.INT)),
        arguments("K-OSum", Terms.arrow(Base.INT, ILL_KINDED)),
        arguments("K-OSum", new Product(Base.INT, ILL_KINDED)),
        arguments("K-OSum", new Sum(ILL_KINDED, Base.INT)),
        arguments("K-OSum", new OSum(Base.UNIT, Base.BOOL)),
        arguments("K-OProd", new OProduct(Base.BOOL, Base.UNIT)),
        arguments("K-OProd", new OProduct(Base.UNIT, new Product(Base.OINT, Base.OINT))),
        arguments("K-Let", new Let(TRUE, constant(Base.BOOL))),
        arguments("K-OADT", new Let(ONE, AT_VIEW)),
        arguments("K-If", new If(SECRET, STAR, Base.UNIT, Base.UNIT)),
        arguments("K-If", new If(TRUE, STAR, Base.BOOL, Base.UNIT)),
        arguments("K-If", new If(TRUE, STAR, Base.UNIT, Base.BOOL)),
        arguments("K-Match", new Match(TRUE, STAR, List.of(C), List.of(AT_VIEW))),
        arguments("K-Match", new Match(CTOR, STAR, List.of(C), List.of())),
        arguments("K-Match", new Match(CTOR, STAR, List.of(C), List.of(constant(Base.BOOL)))),
        arguments("K-Case", new Case(BOX, STAR, constant(Base.UNIT), constant(Base.UNIT))),
        arguments("K-Case", new Case(INL, STAR, constant(Base.BOOL), constant(Base.UNIT))),
        arguments("K-Case", new Case(INL, STAR, AT_VIEW, constant(Base.BOOL))));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("illKinded")
  void aTypeThatBreaksAPremiseHasNoKind(String rule, Term type) {
    assertThatThrownBy(() -> new Kernel(PROGRAM).kindOf(type))
        .isInstanceOf(IllTypedException.class)
        .hasMessageStartingWith(rule + ":");
  }

  static Stream<Arguments> illTyped() {
    Scope bool = constant(Base.BOOL);
    Term anyAtTrue = ANY_AT_VIEW.open(TRUE);
    return Stream.of(
        arguments("typing", Base.UNIT),
        arguments("T-Lit", new UIntLit(-1)),
        arguments("T-Var", Free.fresh("x")),
        arguments("T-Var", new Lam(Base.INT, new Scope("x", new Bound(1)))),
        arguments("T-Fun", new Global("missing")),
        arguments("K-OSum", new Lam(ILL_KINDED, constant(TRUE))),
        arguments("T-App", new App(TRUE, TRUE)),
        arguments("T-App", new App(new Lam(Base.INT, constant(TRUE)), TRUE)),
        arguments("T-App", new App(new Lam(Base.BOOL, ANY_AT_VIEW), LEAK)),
        arguments("T-Let", new Let(LEAK, ANY_AT_VIEW)),
        arguments("T-OPair", new OPair(TRUE, SECRET)),
        arguments("T-OPair", new OPair(SECRET, PSI_PAIR)),
        arguments("T-Proj", Terms.first(PairKind.PUBLIC, new OPair(SECRET, SECRET))),
        arguments("T-Proj", Terms.first(PairKind.OBLIVIOUS, new Pair(SECRET, SECRET))),
        arguments("T-PsiPair", new PsiPair("~u", TRUE, SECRET)),
        arguments("T-PsiPair", new PsiPair("~t", ONE, SECRET)),
        arguments("T-PsiPair", new PsiPair("~t", new BoolLit(false), SECRET)),
        arguments("T-Fun", new PsiPair("~t", LEAK, SECRET)),
        arguments("T-PsiProj", Terms.first(PairKind.PSI, new Pair(TRUE, SECRET))),
        arguments("T-Fun", Terms.second(PairKind.PSI, new Let(LEAK, constant(PSI_PAIR)))),
        arguments("T-If", new If(SECRET, bool, TRUE, TRUE)),
        arguments("T-If", new If(TRUE, bool, ONE, TRUE)),
        arguments("T-If", new If(TRUE, AT_VIEW, anyAtTrue, anyAtTrue)),
        arguments("T-Fun", new If(LEAK, AT_VIEW, SECRET, new BoxedInt(1))),
        arguments("T-Ctor", new Ctor(new Constructor("D", "t", 0, List.of(Base.BOOL)), TRUE)),
        arguments("T-Ctor", new Ctor(C, ONE)),
        arguments("T-Match", new Match(TRUE, bool, List.of(C), List.of(constant(TRUE)))),
        arguments("T-Match", new Match(CTOR, bool, List.of(), List.of())),
        arguments("T-Match", new Match(CTOR, bool, List.of(C), List.of(constant(ONE)))),
        arguments("T-Inj", new Inj(Side.LEFT, OSUM, SECRET)),
        arguments("T-Inj", new Inj(Side.RIGHT, SUM, TRUE)),
        arguments("T-Case", new Case(BOX, bool, constant(TRUE), constant(TRUE))),
        arguments("T-Case", new Case(INL, bool, Scope.of("x", x -> x), Scope.of("x", x -> x))),
        arguments("T-Mux", new Mux(TRUE, SECRET, SECRET)),
        arguments("T-Mux", new Mux(SECRET, SECRET, new BoxedInt(1))),
        arguments("T-OInj", new OInj(Side.RIGHT, OSUM, SECRET)),
        arguments("T-OInj", new OInj(Side.LEFT, SUM, TRUE)),
        arguments("K-OSum", new OInj(Side.LEFT, ILL_KINDED, TRUE)),
        arguments("T-OMatch", new OMatch(INL, Base.OBOOL, constant(SECRET), constant(SECRET))),
        arguments("T-OMatch", new OMatch(BOX, Base.OBOOL, constant(SECRET), Scope.of("x", x -> x))),
        arguments("T-OMatch", new OMatch(BOX, Base.OBOOL, constant(TRUE), constant(SECRET))),
        arguments("T-Sec", new Unary(UnaryOp.BOOL_SECTION, SECRET)),
        arguments("T-Op", new Binary(BinaryOp.ADD, Base.BOOL, TRUE, TRUE)),
        arguments("T-Op", new If(TRUE, BAD_MOTIVE, TRUE, TRUE)),
        arguments("T-Op", new Match(CTOR, BAD_MOTIVE, List.of(C), List.of(constant(TRUE)))),
        arguments("T-Op", new Case(INL, BAD_MOTIVE, constant(TRUE), constant(TRUE))),
        arguments("T-Op", new Binary(BinaryOp.ADD, Base.INT, ONE, TRUE)),
        arguments("T-Op", new Binary(BinaryOp.EQ, OSUM, BOX, BOX)),
        arguments("T-BoxedInj", new BoxedInj(Side.RIGHT, OSUM, SECRET)),
        arguments("T-BoxedInj", new BoxedInj(Side.LEFT, OSUM, new Arbitrary(Base.OBOOL))),
        arguments(
            "T-BoxedInj",
            new BoxedInj(Side.LEFT, new OSum(Base.OBOOL, AT_VIEW.open(TRUE)), SECRET)),
        arguments("T-Arb", new Arbitrary(Base.BOOL)),
        arguments("T-Cast", new Cast(TRUE, Base.BOOL, Base.OBOOL, "f", 1)),
        arguments("T-Cast", new Cast(SECRET, Base.OBOOL, Base.BOOL, "f", 1)),
        arguments("T-Cast", new Cast(SECRET, Base.OINT, Base.OINT, "f", 1)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("illTyped")
  void aTermThatBreaksAPremiseHasNoTypeEvenInLeakyMode(String rule, Term term) {
    assertThatThrownBy(() -> new Kernel(PROGRAM).typeOf(term, Mode.LEAKY))
        .isInstanceOf(IllTypedException.class)
        .hasMessageStartingWith(rule + ":");
  }

  static Stream<Arguments> leaky() {
    return Stream.of(
        arguments("T-Fun", LEAK),
        arguments("T-Sec", new Unary(UnaryOp.BOOL_RETRACTION, SECRET)),
        arguments("T-Mux", new Mux(SECRET, TRUE, TRUE)),
        arguments("T-OMatch", new OMatch(BOX, Base.BOOL, constant(TRUE), constant(TRUE))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("leaky")
  void onlyLeakyModeDropsASecurityPremise(String rule, Term term) {
    Kernel kernel = new Kernel(PROGRAM);
    assertThat(kernel.typeOf(term, Mode.LEAKY)).isEqualTo(Base.BOOL);
    assertThatThrownBy(() -> kernel.typeOf(term, Mode.SAFE)).hasMessageStartingWith(rule + ":");
    assertThatThrownBy(() -> kernel.kindOf(ILL_KINDED)).hasMessageStartingWith("K-OSum:");
  }

  static Stream<Arguments> illFormed() {
    return Stream.of(
        arguments("DT-Fun", new Definition.Fn("f", Base.INT, TRUE, false, 1)),
        arguments("K-OSum", new Definition.Fn("f", ILL_KINDED, TRUE, false, 1)),
        arguments("DT-ADT", data(new Constructor("A", "u", 0, List.of(Base.OINT)))),
        arguments("DT-ADT", data(new Constructor("A", "t", 0, List.of()))),
        arguments("DT-ADT", data(new Constructor("A", "u", 1, List.of()))),
        arguments(
            "DT-ADT",
            data(new Constructor("A", "u", 0, List.of()), new Constructor("A", "u", 1, List.of()))),
        arguments("DT-OADT", new Definition.Obliv("~u", Base.OBOOL, constant(Base.UNIT), 1)),
        arguments("DT-OADT", new Definition.Obliv("~u", Base.BOOL, constant(Base.BOOL), 1)),
        arguments(
            "T-Var",
            new Definition.Obliv(
                "~u", Base.BOOL, new Scope("k", new OadtApp("~t", new Bound(1))), 1)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("illFormed")
  void aDefinitionThatBreaksAPremiseIsRejected(String rule, Definition definition) {
    assertThatThrownBy(() -> new Kernel(PROGRAM).check(definition))
        .isInstanceOf(IllTypedException.class)
        .hasMessageStartingWith(rule + ":");
  }

  @Test
  void kindOfAgreesWithTheKernelAndRefusesWhatIsNoType() {
    for (Term type :
        List.of(
            Base.UNIT,
            Base.UINT,
            Base.OINT,
            Base.ALPHA,
            SUM,
            OSUM,
            new Psi("~t"),
            new DataType("t"),
            new Pi(Base.BOOL, AT_VIEW),
            new Let(TRUE, AT_VIEW),
            new Product(Base.UNIT, OSUM),
            new If(TRUE, STAR, Base.UNIT, Base.UNIT))) {
      assertThat(Kind.of(type)).isEqualTo(new Kernel(PROGRAM).kindOf(type));
    }
    assertThat(Kind.of(new OadtApp("~elsewhere", Free.fresh("k")))).isEqualTo(Kind.OBLIVIOUS);
    for (Term term : List.of(TRUE, SECRET, Free.fresh("x"), new Product(Base.INT, ONE))) {
      assertThatThrownBy(() -> Kind.of(term)).isInstanceOf(IllTypedException.class);
    }
  }

  @Test
  void aReplacedKindingRuleReachesEveryTypingRuleThatAsksForAKind() {
    Kernel obliviousPsi =
        new Kernel(PROGRAM) {
          @Override
          protected Kind kPsi(Psi type) {
            return Kind.OBLIVIOUS;
          }
        };
    Kernel anyKind =
        new Kernel(PROGRAM) {
          @Override
          protected void kSub(String rule, Term type, Kind wanted) {}
        };
    for (Term term :
        List.of(
            new Mux(SECRET, PSI_PAIR, PSI_PAIR),
            Terms.first(PairKind.OBLIVIOUS, new OPair(PSI_PAIR, PSI_PAIR)),
            new OMatch(BOX, new Psi("~t"), constant(PSI_PAIR), constant(PSI_PAIR)))) {
      assertThatThrownBy(() -> new Kernel(PROGRAM).typeOf(term, Mode.SAFE))
          .isInstanceOf(IllTypedException.class);
      assertThat(obliviousPsi.typeOf(term, Mode.SAFE)).isEqualTo(new Psi("~t"));
      assertThat(anyKind.typeOf(term, Mode.SAFE)).isEqualTo(new Psi("~t"));
    }
  }

  @Test
  void equivalenceFollowsAReplacedConversionRule() {
    Kernel lax =
        new Kernel(PROGRAM) {
          @Override
          protected void tConv(String rule, Term found, Term expected) {}
        };
    assertThat(new Kernel(PROGRAM).equivalent(Base.INT, Base.BOOL)).isFalse();
    assertThat(lax.equivalent(Base.INT, Base.BOOL)).isTrue();
  }

  @Test
  void aReplacedRuleMayAskTheKernelAQuestion() {
    Kernel asking =
        new Kernel(PROGRAM) {
          @Override
          protected Term tVar(Free x) {
            assertThat(kindOf(Base.INT)).isEqualTo(Kind.PUBLIC);
            return super.tVar(x);
          }
        };
    assertThat(asking.typeOf(Terms.lam("x", Base.INT, x -> x), Mode.SAFE))
        .isEqualTo(Terms.arrow(Base.INT, Base.INT));
  }

  private static Scope constant(Term body) {
    return Scope.constant(body);
  }

  private static Definition data(Constructor... constructors) {
    return new Definition.Data("u", List.of(constructors), 1);
  }
}
