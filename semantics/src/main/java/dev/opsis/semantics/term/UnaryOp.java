package dev.opsis.semantics.term;

import java.util.Arrays;
import java.util.Optional;

/** The built-ins of one operand. */
public enum UnaryOp {
  NOT("not", Base.BOOL, Base.BOOL),
  ONOT("~not", Base.OBOOL, Base.OBOOL),
  BOOL_SECTION("~bool#s", Base.BOOL, Base.OBOOL),
  INT_SECTION("~int#s", Base.INT, Base.OINT),
  BOOL_RETRACTION("~bool#r", Base.OBOOL, Base.BOOL),
  INT_RETRACTION("~int#r", Base.OINT, Base.INT),
  LONG_SECTION("~long#s", Base.LONG, Base.OLONG),
  LONG_RETRACTION("~long#r", Base.OLONG, Base.LONG),
  TO_LONG("to_long", Base.INT, Base.LONG),
  OTO_LONG("~to_long", Base.OINT, Base.OLONG),
  /** Keeps the low 32 bits. */
  TO_INT("to_int", Base.LONG, Base.INT),
  OTO_INT("~to_int", Base.OLONG, Base.OINT);

  private final String symbol;
  private final Base operand;
  private final Base result;

  UnaryOp(String symbol, Base operand, Base result) {
    this.symbol = symbol;
    this.operand = operand;
    this.result = result;
  }

  /** The built-in with this name in source. */
  public static Optional<UnaryOp> named(String name) {
    return Arrays.stream(values()).filter(op -> op.symbol.equals(name)).findFirst();
  }

  /** The section of {@code bool}, {@code int} or {@code long}; empty for any other type. */
  public static Optional<UnaryOp> section(Term type) {
    return Optional.ofNullable(
        type == Base.INT
            ? INT_SECTION
            : type == Base.BOOL ? BOOL_SECTION : type == Base.LONG ? LONG_SECTION : null);
  }

  /** The retraction of a secret base type; empty for any other type. */
  public static Optional<UnaryOp> retraction(Term type) {
    return Optional.ofNullable(
        type == Base.OINT
            ? INT_RETRACTION
            : type == Base.OBOOL ? BOOL_RETRACTION : type == Base.OLONG ? LONG_RETRACTION : null);
  }

  /** The oblivious twin of a built-in on public values; empty for any other. */
  public Optional<UnaryOp> twin() {
    return named("~" + symbol);
  }

  /** Whether a program's own function may take this name, and then hides the built-in. */
  public boolean mayBeHidden() {
    return operand.erased() == Base.LONG || result.erased() == Base.LONG;
  }

  /** The name in source. */
  public String symbol() {
    return symbol;
  }

  /** The type that it takes. */
  public Base operand() {
    return operand;
  }

  /** The type that it gives. */
  public Base result() {
    return result;
  }

  /** Whether it reveals a secret. */
  public boolean isLeaky() {
    return operand.isSecret() && !result.isSecret();
  }
}
