package dev.opsis.syntax.tree;

/**
 * The forms of {@link TypeExpr}, one for each record. A switch expression over them stops compiling
 * when a form is added.
 */
public enum TypeExprForm {
  NAMED,
  PSI,
  OADT,
  ARROW,
  SUM,
  PRODUCT,
  IF,
  MATCH,
  LET
}
