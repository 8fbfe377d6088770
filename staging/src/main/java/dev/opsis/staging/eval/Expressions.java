package dev.opsis.staging.eval;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.circuit.Width;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.staging.eval.Static.Couple;
import dev.opsis.staging.eval.Static.Env;
import dev.opsis.staging.eval.Static.Known;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Packed;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Zero;
import java.util.function.Supplier;

/** Compiles data, operators, the oblivious forms and oblivious types. */
record Expressions(Compiler compiler) {
  private static final Known TRUE = new Known(Bit.TRUE);
  private static final Known FALSE = new Known(Bit.FALSE);

  Static compile(Term term, Env env) {
    return switch (term.form()) {
      case PAIR -> pair(((Pair) term).left(), ((Pair) term).right(), false, env);
      case OPAIR -> pair(((OPair) term).left(), ((OPair) term).right(), false, env);
      case PSI_PAIR -> pair(((PsiPair) term).view(), ((PsiPair) term).payload(), true, env);
      case PROJ -> project(((Proj) term).side(), compiler.compile(((Proj) term).pair(), env));
      case CTOR ->
          variant(
              ((Ctor) term).constructor().index(), compiler.compile(((Ctor) term).argument(), env));
      case INJ ->
          variant(((Inj) term).side().pick(0, 1), compiler.compile(((Inj) term).payload(), env));
      case UNARY -> unary(((Unary) term).op(), compiler.compile(((Unary) term).operand(), env));
      case BINARY -> binary((Binary) term, env);
      case MUX -> mux((Mux) term, env);
      case OMATCH -> omatch((OMatch) term, env);
      case OINJ -> inject(((OInj) term).side(), compiler.compile(((OInj) term).payload(), env));
      case BOXED_INJ ->
          inject(((BoxedInj) term).side(), compiler.compile(((BoxedInj) term).payload(), env));
      case ARBITRARY -> compiler.emit(new Data.MakeHole());
      case CAST -> cast((Cast) term, env);
      case OPRODUCT -> format(false, ((OProduct) term).left(), ((OProduct) term).right(), env);
      case OSUM -> format(true, ((OSum) term).left(), ((OSum) term).right(), env);
      case BASE -> new Known(format((Base) term));
      case INT_LIT -> new Known(Int.of(Width.INT, ((IntLit) term).value()));
      case BOXED_INT -> new Known(Int.of(Width.INT, ((BoxedInt) term).value()));
      case LONG_LIT -> new Known(Int.of(Width.LONG, ((LongLit) term).value()));
      case BOXED_LONG -> new Known(Int.of(Width.LONG, ((BoxedLong) term).value()));
      case UINT_LIT -> new Known(Nat.of(((UIntLit) term).value()));
      case BOOL_LIT -> new Known(Bit.of(((BoolLit) term).value()));
      case BOXED_BOOL -> new Known(Bit.of(((BoxedBool) term).value()));
      case UNIT -> new Known(Zero.VALUE);
      case APP, LET, LAM, IF, MATCH, CASE, BOUND, FREE, GLOBAL, OADT_APP ->
          throw new IllegalStateException("Compiler handles a " + term.form());
      case DATA_TYPE, PSI, PI, PRODUCT, SUM, AT ->
          throw new IllegalArgumentException("not an expression: " + term);
    };
  }

  private Static binary(Binary t, Env env) {
    return compiler.emit(
        Calculations.of(t.op(), t.type(), slot(t.left(), env), slot(t.right(), env)));
  }

  private Static mux(Mux t, Env env) {
    return select(
        compiler.compile(t.condition(), env),
        () -> compiler.compile(t.onTrue(), env),
        () -> compiler.compile(t.onFalse(), env));
  }

  private Static cast(Cast t, Env env) {
    return compiler.emit(
        new Data.CheckCast(
            slot(t.operand(), env), slot(t.from(), env), slot(t.to(), env), t.owner(), t.line()));
  }

  private Static format(boolean sum, Term left, Term right, Env env) {
    return compiler.emit(new Data.MakeFormat(sum, slot(left, env), slot(right, env)));
  }

  private static Format format(Base type) {
    checkArgument(type.isValue(), "not an oblivious type: %s", type);
    return type == Base.OINT
        ? Format.INT
        : type == Base.OLONG ? Format.LONG : type == Base.OBOOL ? Format.BOOL : Format.UNIT;
  }

  private Static pair(Term leftTerm, Term rightTerm, boolean packed, Env env) {
    Static left = compiler.compile(leftTerm, env);
    Static right = compiler.compile(rightTerm, env);
    if (left instanceof Known a && right instanceof Known b) {
      return new Known(packed ? new Packed(a.value(), b.value()) : new Tuple(a.value(), b.value()));
    }
    return new Couple(left, right, packed);
  }

  private Static project(Side side, Static pair) {
    if (pair instanceof Couple couple) {
      return side.pick(couple.left(), couple.right());
    } else if (pair instanceof Known known && known.value() instanceof Tuple tuple) {
      return new Known(side.pick(tuple.left, tuple.right));
    }
    return compiler.emit(new Data.Project(side == Side.LEFT, compiler.slot(pair)));
  }

  private Static variant(int index, Static payload) {
    return payload instanceof Known known
        ? new Known(new Constructed(index, known.value()))
        : compiler.emit(new Data.MakeVariant(index, compiler.slot(payload)));
  }

  private Static inject(Side side, Static payload) {
    return payload instanceof Known known
        ? new Known(Data.tagged(side == Side.LEFT, known.value()))
        : compiler.emit(new Data.MakeTagged(side == Side.LEFT, compiler.slot(payload)));
  }

  private Static unary(UnaryOp op, Static operand) {
    return switch (op) {
      case BOOL_SECTION, INT_SECTION, LONG_SECTION -> operand;
      case LONG_RETRACTION ->
          compiler.emit(new Data.Retract(Int.zero(Width.LONG), compiler.slot(operand)));
      case TO_LONG, OTO_LONG ->
          compiler.emit(new Calculations.Convert(Width.LONG, compiler.slot(operand)));
      case TO_INT, OTO_INT ->
          compiler.emit(new Calculations.Convert(Width.INT, compiler.slot(operand)));
      case BOOL_RETRACTION -> compiler.emit(new Data.Retract(Bit.FALSE, compiler.slot(operand)));
      case INT_RETRACTION -> compiler.emit(new Data.Retract(Int.ZERO, compiler.slot(operand)));
      case NOT, ONOT ->
          compiler.emit(
              new Calculations.OnBits(BinaryOp.EQ, compiler.slot(operand), compiler.slot(FALSE)));
    };
  }

  /** {@code ~prl}, {@code ~prr} and {@code ~prt} are matches too, and need no multiplexer. */
  private Static omatch(OMatch match, Env env) {
    int sum = slot(match.scrutinee(), env);
    Supplier<Static> left = () -> arm(match.onLeft(), true, sum, env);
    Supplier<Static> right = () -> arm(match.onRight(), false, sum, env);
    if (match.onRight().body() instanceof Arbitrary) {
      return left.get();
    } else if (match.onLeft().body() instanceof Arbitrary) {
      return right.get();
    }
    Static tag = compiler.emit(new Data.Tag(sum));
    return isSecret(match.onLeft(), true) && isSecret(match.onRight(), false)
        ? tag
        : select(tag, left, right);
  }

  private static boolean isSecret(Scope arm, boolean value) {
    return arm.body().equals(new BoxedBool(value))
        || arm.body().equals(new Unary(UnaryOp.BOOL_SECTION, new BoolLit(value)));
  }

  private Static arm(Scope arm, boolean left, int sum, Env env) {
    Static payload =
        Sizes.uses(arm) == 0 ? new Known(Zero.VALUE) : compiler.emit(new Data.Payload(left, sum));
    return compiler.compile(arm.body(), env.with(payload));
  }

  private Static select(Static condition, Supplier<Static> onTrue, Supplier<Static> onFalse) {
    if (condition.equals(TRUE) || condition.equals(FALSE)) {
      return (condition.equals(TRUE) ? onTrue : onFalse).get();
    }
    return compiler.emit(
        new Control.Select(
            compiler.slot(condition), compiler.block(onTrue), compiler.block(onFalse)));
  }

  private int slot(Term term, Env env) {
    return compiler.slot(compiler.compile(term, env));
  }
}
