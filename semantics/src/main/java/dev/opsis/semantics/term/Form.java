package dev.opsis.semantics.term;

/**
 * The forms of {@link Term}: one constant for each class, named after it.
 *
 * <p>Java 17 cannot check that a chain of {@code instanceof} tests is complete. A pass that must
 * handle every form therefore uses a switch <em>expression</em> with no default arm, which stops
 * compiling when a form is added:
 *
 * <pre>{@code
 * return switch (term.form()) {
 *   case APP -> application((App) term);
 *   case BOOL_LIT, INT_LIT, LONG_LIT, UINT_LIT -> term;
 *   ...
 * };
 * }</pre>
 *
 * The compiler does not check a switch statement in this way.
 */
public enum Form {
  BASE,
  DATA_TYPE,
  PSI,
  PI,
  PRODUCT,
  SUM,
  OPRODUCT,
  OSUM,
  OADT_APP,
  BOUND,
  FREE,
  GLOBAL,
  UNIT,
  BOOL_LIT,
  INT_LIT,
  LONG_LIT,
  UINT_LIT,
  BOXED_BOOL,
  BOXED_INT,
  BOXED_LONG,
  BOXED_INJ,
  LAM,
  APP,
  LET,
  IF,
  MUX,
  PAIR,
  OPAIR,
  PSI_PAIR,
  PROJ,
  CTOR,
  MATCH,
  INJ,
  CASE,
  OINJ,
  OMATCH,
  UNARY,
  BINARY,
  ARBITRARY,
  CAST,
  AT
}
