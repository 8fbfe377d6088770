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
  INT_RETRACTION("~int#r", Base.OINT, Base.INT);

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
