package dev.opsis.proofs.runtime;

import java.util.random.RandomGenerator;

/** Writes random recursive functions over a list, of the kind whose chains are rebalanced. */
record RandomFolds(RandomGenerator random) {
  /** What a function returns. */
  private enum Result {
    INT("int", "~int"),
    BOOL("bool", "~bool"),
    LIST("list", "#~list");

    final String source;
    final String target;

    Result(String source, String target) {
      this.source = source;
      this.target = target;
    }
  }

  /** A function {@code name} of a list and a number, and its lifting {@code ~name}. */
  String function(String name) {
    Result result =
        pick(
            Result.INT,
            Result.INT,
            Result.INT,
            Result.BOOL,
            Result.BOOL,
            Result.LIST,
            Result.LIST,
            Result.LIST);
    return function(name, result);
  }

  /** The same, for a function that returns a list. */
  String listFunction(String name) {
    return function(name, Result.LIST);
  }

  private String function(String name, Result result) {
    String next = pick("y", "y", "y - 1", step("y", 1));
    String base = result == Result.INT ? pick("y", "0") : result == Result.BOOL ? "y <= 3" : "Nil";
    String body = result == Result.INT ? step("r", 2) : result == Result.BOOL ? test(2) : list(3);
    return """
        fn %1$s : list -> int -> %2$s = \\xs y =>
          match xs with | Nil => %4$s | Cons x rest => let r = %1$s rest (%5$s) in %6$s end
        fn ~%1$s : #~list -> ~int -> %3$s = %%lift %1$s
        """
        .formatted(name, result.source, result.target, base, next, body);
  }

  /** A number that depends on {@code r}, usually in a way that is associative. */
  private String step(String r, int depth) {
    if (depth == 0) {
      return r;
    }
    String inner = step(r, depth - 1);
    String side = side();
    return switch (random.nextInt(10)) {
      case 0 -> "(%s + %s)".formatted(side, inner);
      case 1 -> "(%s - %s)".formatted(inner, side);
      case 2 -> "(%s * %s)".formatted(inner, side);
      case 3 -> "(if %1$s <= %2$s then %1$s else %2$s)".formatted(inner, side);
      case 4 -> "(if %1$s <= %2$s then %2$s else %1$s)".formatted(inner, side);
      case 5 -> "(if %s then %s else %s)".formatted(condition(), side, inner);
      case 6, 7 -> "(if %s then %s else %s)".formatted(condition(), inner, step(r, depth - 1));
      case 8 -> "(if %s <= %s then %s else x)".formatted(r, side, inner);
      default -> inner;
    };
  }

  private String test(int depth) {
    if (depth == 0) {
      return "r";
    }
    String inner = test(depth - 1);
    return switch (random.nextInt(5)) {
      case 0 -> "(%s || %s)".formatted(condition(), inner);
      case 1 -> "(%s && not %s)".formatted(inner, condition());
      case 2 -> "(%s = %s)".formatted(condition(), inner);
      case 3 -> "(not %s)".formatted(inner);
      default ->
          "(if %s then %s else %s)"
              .formatted(condition(), inner, pick(test(depth - 1), condition()));
    };
  }

  private String list(int depth) {
    if (depth == 0) {
      return pick("r", "r", "r", "rest");
    }
    String inner = list(depth - 1);
    // A branch that keeps the input is the same tail at every level.
    String other = pick(list(depth - 1), list(depth - 1), "Nil", "xs", "rest", "(Cons y xs)");
    return switch (random.nextInt(depth == 3 ? 2 : 4)) {
      case 0 -> "(if %s then %s else %s)".formatted(condition(), inner, other);
      case 1 -> "(if %s then %s else %s)".formatted(condition(), other, inner);
      default -> "(Cons %s %s)".formatted(side(), list(0));
    };
  }

  private String condition() {
    return pick("(x = y)", "(x = 7)", "(x <= y)", "(x <= (-8))", "(9 <= x)", "(x / 3 * 3 = x)");
  }

  private String side() {
    return pick("x", "x", "y", "1", "(x * x)", "(x - y)", "(x / (-7))", "(x * 2 + 1)");
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
