package dev.opsis.certifier.internal.translation;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Head.Builtin;
import dev.opsis.solver.logic.NotProved;

/** The built-ins of the language, in the logic. */
record BuiltIns(Formulas formulas, Sorts sorts) {
  Formula field(Head.Build constructor, int index, Formula value) {
    return formulas.apply(new Head.Field(constructor, index), value);
  }

  Denotation type(Base base) {
    return new Denotation.Scalar(
        formulas.apply(
            switch (base) {
              case UNIT -> sorts.unitType;
              case OBOOL -> sorts.bitType;
              case OINT -> sorts.wordType;
              case OLONG -> sorts.longType;
              case BOOL, INT, LONG, UINT, ALPHA, STAR ->
                  throw new NotProved("it evaluates the type " + base.symbol());
            }));
  }

  Denotation unary(UnaryOp op, Formula operand) {
    Formula plain = unboxed(op.operand(), operand);
    return boxed(
        op.result(),
        switch (op) {
          case NOT, ONOT -> formulas.not(plain);
          case BOOL_SECTION,
              INT_SECTION,
              BOOL_RETRACTION,
              INT_RETRACTION,
              LONG_SECTION,
              LONG_RETRACTION ->
              plain;
          case TO_LONG, OTO_LONG, TO_INT, OTO_INT -> wrapped(op.result(), plain);
        });
  }

  Denotation binary(Binary term, Denotation left, Denotation right) {
    Term type = term.type();
    if (term.op() == BinaryOp.EQ && !(type instanceof Base base && base.isSecret())) {
      Sorts.Spelling spelling = sorts.of(type);
      return new Denotation.Scalar(
          formulas.equal(sorts.flatten(left, spelling), sorts.flatten(right, spelling)));
    }
    Formula a = unboxed(type, sorts.scalar(left));
    Formula b = unboxed(type, sorts.scalar(right));
    return boxed(
        term.op().result(type),
        switch (term.op()) {
          case ADD -> arithmetic(type, Builtin.PLUS, a, b);
          case SUB -> arithmetic(type, type == Base.UINT ? Builtin.MONUS : Builtin.MINUS, a, b);
          case MUL -> arithmetic(type, Builtin.TIMES, a, b);
          case DIV -> arithmetic(type, Builtin.QUOTIENT, a, b);
          case LE -> formulas.atMost(a, b);
          case EQ -> formulas.equal(a, b);
          case AND -> formulas.and(a, b);
          case OR -> formulas.or(a, b);
        });
  }

  private Formula arithmetic(Term type, Builtin op, Formula a, Formula b) {
    Formula exact = formulas.apply(op, a, b);
    return type == Base.UINT ? exact : wrapped((Base) type, exact);
  }

  private Formula wrapped(Base type, Formula exact) {
    return formulas.apply(type.erased() == Base.LONG ? Builtin.WRAP_LONG : Builtin.WRAP, exact);
  }

  private Formula unboxed(Term type, Formula value) {
    return type instanceof Base base && base.isSecret() ? field(box(base), 0, value) : value;
  }

  private Denotation boxed(Term type, Formula value) {
    return new Denotation.Scalar(
        type instanceof Base base && base.isSecret() ? formulas.apply(box(base), value) : value);
  }

  private Head.Build box(Base secret) {
    return secret == Base.OBOOL ? sorts.bit : secret == Base.OINT ? sorts.word : sorts.longWord;
  }
}
