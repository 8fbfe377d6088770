package dev.opsis.semantics.term;

import java.util.List;

/** The infix operators. Each stands for its oblivious twin too. */
public enum BinaryOp {
  ADD("+"),
  SUB("-"),
  MUL("*"),
  DIV("/"),
  LE("<="),
  EQ("="),
  AND("&&"),
  OR("||");

  private final String symbol;

  BinaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** The spelling of the public operator. */
  public String symbol() {
    return symbol;
  }

  /** The base types that it takes. {@code =} takes every other public type too. */
  public List<Base> operands() {
    return switch (this) {
      case ADD, SUB, MUL, DIV, LE -> List.of(Base.INT, Base.UINT, Base.OINT, Base.LONG, Base.OLONG);
      case EQ ->
          List.of(
              Base.INT,
              Base.UINT,
              Base.BOOL,
              Base.UNIT,
              Base.OINT,
              Base.OBOOL,
              Base.LONG,
              Base.OLONG);
      case AND, OR -> List.of(Base.BOOL, Base.OBOOL);
    };
  }

  /** The type of the result, given the type of both operands. */
  public Term result(Term operand) {
    if (this != LE && this != EQ) {
      return operand;
    }
    return operand instanceof Base base && base.isSecret() ? Base.OBOOL : Base.BOOL;
  }
}
