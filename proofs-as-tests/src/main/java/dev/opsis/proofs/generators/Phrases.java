package dev.opsis.proofs.generators;

import static java.util.Objects.requireNonNull;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.term.Base;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;

/**
 * Expressions as people type them, with no parentheses but those that they need. Each has its
 * meaning in Java beside it, with 1 for true.
 *
 * @param hat {@code ~} if the variables are secret, and otherwise nothing
 */
record Phrases(Choices choices, Map<String, Base> scope, String hat) {
  private static final List<Long> INTS =
      List.of(0L, 1L, 2L, 7L, -1L, -3L, 2147483647L, -2147483648L);
  private static final List<Long> LONGS =
      List.of(4294967296L, -3000000000L, Long.MAX_VALUE, Long.MIN_VALUE);

  /** From the loosest to the tightest. */
  enum Tightness {
    IF,
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    MINUS,
    APPLICATION,
    ATOM
  }

  /**
   * @param isTyped false if only the expected type says which kind of number it is
   */
  record Phrase(
      String text,
      Tightness tightness,
      boolean isTyped,
      ToLongFunction<Map<String, Long>> meaning) {
    String at(Tightness least) {
      return tightness.compareTo(least) >= 0 ? text : "(" + text + ")";
    }

    String above(Tightness level) {
      return tightness.compareTo(level) > 0 ? text : "(" + text + ")";
    }
  }

  private record Infix(String symbol, Tightness tightness, LongBinaryOperator meaning) {}

  private static final List<Infix> ARITHMETIC =
      List.of(
          new Infix("+", Tightness.SUM, (a, b) -> a + b),
          new Infix("-", Tightness.SUM, (a, b) -> a - b),
          new Infix("*", Tightness.PRODUCT, (a, b) -> a * b),
          new Infix("/", Tightness.PRODUCT, (a, b) -> b == 0 ? 0 : a / b),
          new Infix("%", Tightness.PRODUCT, (a, b) -> b == 0 ? a : a % b));

  private static final List<Infix> COMPARISONS =
      List.of(
          new Infix("<", Tightness.COMPARISON, (a, b) -> a < b ? 1 : 0),
          new Infix("<=", Tightness.COMPARISON, (a, b) -> a <= b ? 1 : 0),
          new Infix(">", Tightness.COMPARISON, (a, b) -> a > b ? 1 : 0),
          new Infix(">=", Tightness.COMPARISON, (a, b) -> a >= b ? 1 : 0),
          new Infix("=", Tightness.COMPARISON, (a, b) -> a == b ? 1 : 0),
          new Infix("!=", Tightness.COMPARISON, (a, b) -> a != b ? 1 : 0));

  private static final List<Infix> LOGIC =
      List.of(
          new Infix("&&", Tightness.AND, (a, b) -> a & b),
          new Infix("||", Tightness.OR, (a, b) -> a | b));

  Phrase of(Base type, int size) {
    int compound = size > 0 ? 1 : 0;
    Options<Phrase> options = new Options<>();
    if (type == Base.BOOL) {
      options
          .add(6, () -> comparison(size))
          .add(
              3 * compound,
              () -> infix(choices.pick(LOGIC), type, of(type, size / 2), of(type, size / 2)))
          .add(compound, () -> applied("not", of(type, size - 1), value -> 1 - value));
    } else {
      Base other = type == Base.INT ? Base.LONG : Base.INT;
      options
          .add(2, () -> literal(type))
          .add(
              12 * compound,
              () -> infix(choices.pick(ARITHMETIC), type, of(type, size / 2), of(type, size / 2)))
          .add(3 * compound, () -> minus(type, of(type, size - 1)))
          .add(
              3 * compound,
              () ->
                  applied(
                      "to_" + type.symbol(), of(other, size - 1), value -> wrapped(type, value)))
          .add(4 * compound, () -> conditional(type, size));
    }
    scope.forEach(
        (name, own) ->
            options.add(
                own == type ? 2 : 0,
                () ->
                    new Phrase(name, Tightness.ATOM, true, env -> requireNonNull(env.get(name)))));
    return choices.nested(() -> options.choose(choices));
  }

  /** Any of the numbers at which arithmetic goes wrong. */
  static long number(Choices choices, Base type) {
    return choices.pick(type == Base.LONG && choices.oneIn(2) ? LONGS : INTS);
  }

  private Phrase literal(Base type) {
    long n = number(choices, type);
    return new Phrase(n < 0 ? "(" + n + ")" : "" + n, Tightness.ATOM, false, env -> n);
  }

  /** One side must show the type, since the result does not. */
  private Phrase comparison(int size) {
    Base type = choices.pick(List.of(Base.INT, Base.LONG));
    Phrase left = of(type, size / 2);
    Phrase right = of(type, size / 2);
    if (!left.isTyped && !right.isTyped) {
      right =
          new Phrase(
              "(%s : %s%s)".formatted(right.text, hat, type.symbol()),
              Tightness.ATOM,
              true,
              right.meaning);
    }
    Phrase compared = infix(choices.pick(COMPARISONS), Base.BOOL, left, right);
    return new Phrase(compared.text, compared.tightness, true, compared.meaning);
  }

  private Phrase infix(Infix op, Base type, Phrase left, Phrase right) {
    String first =
        op.tightness == Tightness.COMPARISON ? left.above(op.tightness) : left.at(op.tightness);
    return new Phrase(
        first + " " + hat + op.symbol + " " + right.above(op.tightness),
        op.tightness,
        left.isTyped || right.isTyped,
        env ->
            wrapped(
                type,
                op.meaning.applyAsLong(
                    left.meaning.applyAsLong(env), right.meaning.applyAsLong(env))));
  }

  private Phrase minus(Base type, Phrase operand) {
    return new Phrase(
        hat + "-" + operand.above(Tightness.MINUS),
        Tightness.MINUS,
        operand.isTyped,
        env -> wrapped(type, -operand.meaning.applyAsLong(env)));
  }

  private Phrase applied(String function, Phrase operand, LongUnaryOperator meaning) {
    return new Phrase(
        hat + function + " " + operand.at(Tightness.ATOM),
        Tightness.APPLICATION,
        true,
        env -> meaning.applyAsLong(operand.meaning.applyAsLong(env)));
  }

  private Phrase conditional(Base type, int size) {
    Phrase test = of(Base.BOOL, size / 2);
    Phrase yes = of(type, size / 3);
    Phrase no = of(type, size / 3);
    return new Phrase(
        "%sif %s then %s else %s".formatted(hat, test.text, yes.text, no.text),
        Tightness.IF,
        yes.isTyped || no.isTyped,
        env -> (test.meaning.applyAsLong(env) == 1 ? yes : no).meaning.applyAsLong(env));
  }

  private static long wrapped(Base type, long value) {
    return type == Base.INT ? (int) value : value;
  }
}
