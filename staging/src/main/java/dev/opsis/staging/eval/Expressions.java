package dev.opsis.staging.eval;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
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
import dev.opsis.semantics.term.Unit;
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
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.function.Supplier;

/** Compiles data, operators, the oblivious forms and oblivious types. */
record Expressions(Compiler compiler) {
  private static final Known TRUE = new Known(Bit.TRUE);
  private static final Known FALSE = new Known(Bit.FALSE);

  Static compile(Term term, Env env) {
    if (term instanceof Pair t) {
      return pair(t.left(), t.right(), false, env);
    } else if (term instanceof OPair t) {
      return pair(t.left(), t.right(), false, env);
    } else if (term instanceof PsiPair t) {
      return pair(t.view(), t.payload(), true, env);
    } else if (term instanceof Proj t) {
      return project(t.side(), compiler.compile(t.pair(), env));
    } else if (term instanceof Ctor t) {
      return variant(t.constructor().index(), compiler.compile(t.argument(), env));
    } else if (term instanceof Inj t) {
      return variant(t.side().pick(0, 1), compiler.compile(t.payload(), env));
    } else if (term instanceof Unary t) {
      return unary(t.op(), compiler.compile(t.operand(), env));
    } else if (term instanceof Binary t) {
      return compiler.emit(
          Calculations.of(t.op(), t.type(), slot(t.left(), env), slot(t.right(), env)));
    }
    return oblivious(term, env);
  }

  private Static oblivious(Term term, Env env) {
    if (term instanceof Mux t) {
      return select(
          compiler.compile(t.condition(), env),
          () -> compiler.compile(t.onTrue(), env),
          () -> compiler.compile(t.onFalse(), env));
    } else if (term instanceof OMatch t) {
      return omatch(t, env);
    } else if (term instanceof OInj t) {
      return inject(t.side(), compiler.compile(t.payload(), env));
    } else if (term instanceof BoxedInj t) {
      return inject(t.side(), compiler.compile(t.payload(), env));
    } else if (term instanceof Arbitrary) {
      return compiler.emit(new Data.MakeHole());
    } else if (term instanceof Cast t) {
      return compiler.emit(
          new Data.CheckCast(
              slot(t.operand(), env), slot(t.from(), env), slot(t.to(), env), t.owner(), t.line()));
    } else if (term instanceof OProduct t) {
      return compiler.emit(new Data.MakeFormat(false, slot(t.left(), env), slot(t.right(), env)));
    } else if (term instanceof OSum t) {
      return compiler.emit(new Data.MakeFormat(true, slot(t.left(), env), slot(t.right(), env)));
    }
    return new Known(literal(term));
  }

  private static Value literal(Term term) {
    if (term instanceof IntLit t) {
      return new Int(t.value());
    } else if (term instanceof BoxedInt t) {
      return new Int(t.value());
    } else if (term instanceof UIntLit t) {
      return Nat.of(t.value());
    } else if (term instanceof BoolLit t) {
      return Bit.of(t.value());
    } else if (term instanceof BoxedBool t) {
      return Bit.of(t.value());
    } else if (term instanceof Base t && t.isValue()) {
      return t == Base.OINT ? Format.INT : t == Base.OBOOL ? Format.BOOL : Format.UNIT;
    }
    checkArgument(term instanceof Unit, "not an expression: %s", term);
    return Zero.VALUE;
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
      case BOOL_SECTION, INT_SECTION -> operand;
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
