package dev.opsis.solver.logic;

import java.util.List;

/** The symbol at the root of a formula. */
public sealed interface Head {
  /** The symbols whose meaning is fixed. Arithmetic is on the integers unless it says otherwise. */
  enum Builtin implements Head {
    TRUE,
    FALSE,
    NOT,
    AND,
    ITE,
    EQ,
    LE,
    PLUS,
    MINUS,
    TIMES,
    /** Truncates toward zero, and gives 0 for a divisor of 0. */
    QUOTIENT,
    /** Subtraction that stops at 0. */
    MONUS,
    /** The 32-bit integer with the same low bits. */
    WRAP,
    /** The {@code long} with the low 64 bits of an integer. */
    WRAP_LONG
  }

  record Numeral(long value, Sort sort) implements Head {}

  /** Variables with one name and sort are one variable. */
  record Variable(String name, Sort sort) implements Head {}

  /** A constructor. */
  record Build(String name, Sort.Datatype type, int index, List<Sort> fields) implements Head {}

  /** Whether a value has a constructor. */
  record Is(Build constructor) implements Head {}

  /** A field. On another constructor it is some value of its sort, so every formula has a value. */
  record Field(Build constructor, int index) implements Head {}

  /** A function of which nothing is known. */
  record Opaque(String name, Sort sort) implements Head {}

  /** One of the results of a routine. */
  record Result(Routine routine, int index) implements Head {}
}
