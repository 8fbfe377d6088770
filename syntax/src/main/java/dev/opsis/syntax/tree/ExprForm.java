package dev.opsis.syntax.tree;

/**
 * The forms of {@link Expr}, one for each record. A switch expression over them stops compiling
 * when a form is added.
 */
public enum ExprForm {
  IDENTIFIER,
  CONSTRUCTOR,
  NUMERAL,
  TRUTH,
  NOTHING,
  ARBITRARY,
  LAMBDA,
  LET,
  IF,
  MATCH,
  INFIX,
  NEGATION,
  APPLY,
  TUPLE,
  INJECTION,
  TAG,
  PAYLOAD,
  ASCRIPTION,
  CAST,
  LIFT,
  IF_MACRO,
  MATCH_MACRO,
  COERCE_MACRO,
  CONSTRUCTOR_MACRO,
  OPERATOR_MACRO
}
