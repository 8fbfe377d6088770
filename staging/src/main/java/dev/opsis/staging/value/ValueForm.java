package dev.opsis.staging.value;

/**
 * One constant for each class of {@link Value}. A pass that must handle every form uses a switch
 * expression with no default arm, which stops compiling when a form is added.
 */
public enum ValueForm {
  ZERO,
  INT,
  NAT,
  BIT,
  WORD,
  /** A {@link Tuple}, which may be {@link Packed}. */
  TUPLE,
  TAGGED,
  CONSTRUCTED,
  ALTERNATIVE,
  DEFERRED,
  HOLE,
  CLOSURE,
  FORMAT
}
