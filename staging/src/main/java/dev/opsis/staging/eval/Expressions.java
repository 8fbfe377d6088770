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
import java.util.List;
import java.util.function.Supplier;

/** Compiles data, operators, the oblivious forms and oblivious types. */
record Expressions(Compiler compiler) {
  private static final Known TRUE = new Known(Bit.TRUE);
  private static final Known NAT_ZERO = new Known(Nat.of(0));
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
      case ARBITRARY -> compiler.emit(Instruction.of(Data.MakeHole.NEW, compiler.slot(FALSE)));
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
    Static left = compiler.compile(t.left(), env);
    Static right = compiler.compile(t.right(), env);
    if (t.type() == Base.UINT) {
      if (t.op() == BinaryOp.LE && (left.equals(NAT_ZERO) || isSameSlot(left, right))) {
        return TRUE;
      } else if (left instanceof Known a
          && a.value() instanceof Nat x
          && isSmall(x)
          && right instanceof Known b
          && b.value() instanceof Nat y
          && isSmall(y)) {
        return new Known(new Calculations.OnNats(t.op()).known(x, y));
      }
    }
    return compiler.emit(
        Calculations.of(t.op(), t.type(), compiler.slot(left), compiler.slot(right)));
  }

  private static boolean isSameSlot(Static a, Static b) {
    return a instanceof Static.Slot && a.equals(b);
  }

  /** Larger numbers may overflow, which is an error only if the code runs. */
  private static boolean isSmall(Nat number) {
    return number.value <= Integer.MAX_VALUE;
  }

  private Static mux(Mux t, Env env) {
    return select(
        compiler.compile(t.condition(), env),
        () -> compiler.compile(t.onTrue(), env),
        () -> compiler.compile(t.onFalse(), env));
  }

  private Static cast(Cast t, Env env) {
    Static operand = compiler.compile(t.operand(), env);
    Operation check = new Data.CheckCast(t.owner(), t.line());
    compiler.emit(Instruction.of(check, slot(t.from(), env), slot(t.to(), env)));
    return operand;
  }

  private Static format(boolean sum, Term left, Term right, Env env) {
    Operation former = sum ? Data.MakeFormat.SUM : Data.MakeFormat.PRODUCT;
    return compiler.emit(Instruction.of(former, slot(left, env), slot(right, env)));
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
    Static.Slot first = compiler.emit(Instruction.of(Opcode.SPLIT, compiler.slot(pair)));
    return side.pick(first, first.second());
  }

  private Static variant(int index, Static payload) {
    return payload instanceof Known known
        ? new Known(new Constructed(index, known.value()))
        : compiler.emit(Instruction.of(new Data.MakeVariant(index), compiler.slot(payload)));
  }

  private Static inject(Side side, Static payload) {
    return payload instanceof Known known
        ? new Known(Data.tagged(side == Side.LEFT, known.value()))
        : compiler.emit(
            Instruction.of(
                side.pick(Opcode.INJECT_LEFT, Opcode.INJECT_RIGHT), compiler.slot(payload)));
  }

  private Static unary(UnaryOp op, Static operand) {
    return switch (op) {
      case BOOL_SECTION, INT_SECTION, LONG_SECTION -> operand;
      case LONG_RETRACTION -> operate(new Data.Retract(Int.zero(Width.LONG)), operand);
      case TO_LONG, OTO_LONG -> operate(new Calculations.Convert(Width.LONG), operand);
      case TO_INT, OTO_INT -> operate(new Calculations.Convert(Width.INT), operand);
      case BOOL_RETRACTION -> operate(new Data.Retract(Bit.FALSE), operand);
      case INT_RETRACTION -> operate(new Data.Retract(Int.ZERO), operand);
      case NOT, ONOT ->
          compiler.emit(
              Instruction.of(
                  new Calculations.OnBits(BinaryOp.EQ),
                  compiler.slot(operand),
                  compiler.slot(FALSE)));
    };
  }

  private Static operate(Operation operation, Static operand) {
    return compiler.emit(Instruction.of(operation, compiler.slot(operand)));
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

    return isSecret(match.onLeft(), true) && isSecret(match.onRight(), false)
        ? compiler.emit(Instruction.of(Data.Tag.READ, sum))
        : select(sum, left, right);
  }

  private static boolean isSecret(Scope arm, boolean value) {
    return arm.body().equals(new BoxedBool(value))
        || arm.body().equals(new Unary(UnaryOp.BOOL_SECTION, new BoolLit(value)));
  }

  private Static arm(Scope arm, boolean left, int sum, Env env) {
    Static payload =
        Sizes.uses(arm) == 0
            ? new Known(Zero.VALUE)
            : compiler.emit(Instruction.of(left ? Opcode.LEFT : Opcode.RIGHT, sum));
    return compiler.compile(arm.body(), env.with(payload));
  }

  private Static select(Static condition, Supplier<Static> onTrue, Supplier<Static> onFalse) {
    if (condition.equals(TRUE) || condition.equals(FALSE)) {
      return (condition.equals(TRUE) ? onTrue : onFalse).get();
    }
    return select(compiler.slot(condition), onTrue, onFalse);
  }

  private Static select(int condition, Supplier<Static> onTrue, Supplier<Static> onFalse) {
    List<Block> blocks = List.of(compiler.block(onTrue), compiler.block(onFalse));
    return compiler.emit(Instruction.branch(Opcode.SELECT, blocks, condition));
  }

  private int slot(Term term, Env env) {
    return compiler.slot(compiler.compile(term, env));
  }
}
