package dev.opsis.semantics.support;

import dev.opsis.semantics.term.BinaryOp;

/** How tightly a form binds, loosest first. Types and expressions share one scale. */
public enum Precedence {
  BINDER,
  SUM,
  PRODUCT,
  OSUM,
  OPRODUCT,
  OR,
  AND,
  COMPARISON,
  ADDITIVE,
  MULTIPLICATIVE,
  APPLICATION,
  ATOM;

  public static Precedence of(BinaryOp op) {
    return switch (op) {
      case OR -> OR;
      case AND -> AND;
      case LE, EQ -> COMPARISON;
      case ADD, SUB -> ADDITIVE;
      case MUL, DIV -> MULTIPLICATIVE;
    };
  }

  public Precedence tighter() {
    return switch (this) {
      case BINDER -> SUM;
      case SUM -> PRODUCT;
      case PRODUCT -> OSUM;
      case OSUM -> OPRODUCT;
      case OPRODUCT -> OR;
      case OR -> AND;
      case AND -> COMPARISON;
      case COMPARISON -> ADDITIVE;
      case ADDITIVE -> MULTIPLICATIVE;
      case MULTIPLICATIVE -> APPLICATION;
      case APPLICATION, ATOM -> ATOM;
    };
  }
}
