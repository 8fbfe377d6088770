package dev.opsis.proofs.theorems;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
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
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unary;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Kind;
import dev.opsis.typing.Kinding;
import dev.opsis.typing.Typing;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kernel that reports each rule whose premises it finds to hold. */
final class RecordingKernel extends Kernel {
  private final Consumer<String> fired;

  RecordingKernel(Program program, Consumer<String> fired) {
    super(program);
    this.fired = fired;
  }

  /** The name of every method of the kernel that is a rule, so that a new one is missed loudly. */
  static Set<String> rules() {
    return Stream.of(Kinding.class, Typing.class)
        .flatMap(half -> Arrays.stream(half.getDeclaredMethods()))
        .map(method -> method.getName())
        .filter(name -> name.matches("[tk][A-Z]\\w*"))
        .collect(Collectors.toSet());
  }

  @Override
  protected void kSub(String rule, Term type, Kind wanted) {
    super.kSub(rule, type, wanted);
    fired.accept("kSub");
  }

  @Override
  protected Kind kBase(Base type) {
    return after("kBase", super.kBase(type));
  }

  @Override
  protected Kind kAdt(DataType type) {
    return after("kAdt", super.kAdt(type));
  }

  @Override
  protected Kind kOadt(OadtApp type) {
    return after("kOadt", super.kOadt(type));
  }

  @Override
  protected Kind kPsi(Psi type) {
    return after("kPsi", super.kPsi(type));
  }

  @Override
  protected Kind kPi(Pi type) {
    return after("kPi", super.kPi(type));
  }

  @Override
  protected Kind kProd(Product type) {
    return after("kProd", super.kProd(type));
  }

  @Override
  protected Kind kSum(Sum type) {
    return after("kSum", super.kSum(type));
  }

  @Override
  protected Kind kOProd(OProduct type) {
    return after("kOProd", super.kOProd(type));
  }

  @Override
  protected Kind kOSum(OSum type) {
    return after("kOSum", super.kOSum(type));
  }

  @Override
  protected Kind kLet(Let type) {
    return after("kLet", super.kLet(type));
  }

  @Override
  protected Kind kIf(If type) {
    return after("kIf", super.kIf(type));
  }

  @Override
  protected Kind kMatch(Match type) {
    return after("kMatch", super.kMatch(type));
  }

  @Override
  protected Kind kCase(Case type) {
    return after("kCase", super.kCase(type));
  }

  @Override
  protected void tConv(String rule, Term found, Term expected) {
    super.tConv(rule, found, expected);
    if (!found.equals(expected)) {
      fired.accept("tConv");
    }
  }

  @Override
  protected Term tUnit() {
    return after("tUnit", super.tUnit());
  }

  @Override
  protected Term tLit(Term literal) {
    return after("tLit", super.tLit(literal));
  }

  @Override
  protected Term tVar(Free x) {
    return after("tVar", super.tVar(x));
  }

  @Override
  protected Term tFun(Global x) {
    return after("tFun", super.tFun(x));
  }

  @Override
  protected Term tAbs(Lam e) {
    return after("tAbs", super.tAbs(e));
  }

  @Override
  protected Term tApp(App e) {
    return after("tApp", super.tApp(e));
  }

  @Override
  protected Term tLet(Let e) {
    return after("tLet", super.tLet(e));
  }

  @Override
  protected Term tPair(Pair e) {
    return after("tPair", super.tPair(e));
  }

  @Override
  protected Term tOPair(OPair e) {
    return after("tOPair", super.tOPair(e));
  }

  @Override
  protected Term tProj(Proj e) {
    return after("tProj", super.tProj(e));
  }

  @Override
  protected Term tPsiPair(PsiPair e) {
    return after("tPsiPair", super.tPsiPair(e));
  }

  @Override
  protected Term tPsiProj(Proj e) {
    fired.accept("tPsiProj" + e.side().pick(1, 2));
    return after("tPsiProj", super.tPsiProj(e));
  }

  @Override
  protected Term tIf(If e) {
    return after("tIf", super.tIf(e));
  }

  @Override
  protected Term tCtor(Ctor e) {
    return after("tCtor", super.tCtor(e));
  }

  @Override
  protected Term tMatch(Match e) {
    return after("tMatch", super.tMatch(e));
  }

  @Override
  protected Term tInj(Inj e) {
    return after("tInj", super.tInj(e));
  }

  @Override
  protected Term tCase(Case e) {
    return after("tCase", super.tCase(e));
  }

  @Override
  protected Term tMux(Mux e) {
    return after("tMux", super.tMux(e));
  }

  @Override
  protected Term tOInj(OInj e) {
    return after("tOInj", super.tOInj(e));
  }

  @Override
  protected Term tOMatch(OMatch e) {
    return after("tOMatch", super.tOMatch(e));
  }

  @Override
  protected Term tSec(Unary e) {
    return after("tSec", super.tSec(e));
  }

  @Override
  protected Term tOp(Binary e) {
    return after("tOp", super.tOp(e));
  }

  @Override
  protected Term tBoxedLit(Term boxed) {
    return after("tBoxedLit", super.tBoxedLit(boxed));
  }

  @Override
  protected Term tBoxedInj(BoxedInj e) {
    return after("tBoxedInj", super.tBoxedInj(e));
  }

  @Override
  protected Term tArb(Arbitrary e) {
    return after("tArb", super.tArb(e));
  }

  @Override
  protected Term tCast(Cast e) {
    return after("tCast", super.tCast(e));
  }

  private <T> T after(String rule, T conclusion) {
    fired.accept(rule);
    return conclusion;
  }
}
