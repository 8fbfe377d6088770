package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Patterns in source, each with a direct test of whether a value matches it.
 *
 * @param scope gains the variables that a pattern binds
 */
record NestedPatterns(Choices choices, Program program, Map<String, Base> scope) {
  /** The numbers that a pattern may name. */
  static final List<Integer> NAMED = List.of(0, -1);

  /**
   * @param matches binds the variables as it goes
   */
  record Matcher(String text, BiPredicate<Term, Map<String, Long>> matches) {}

  static final Matcher ANYTHING = new Matcher("_", (value, env) -> true);

  /** A pattern that looks at most {@code depth} constructors deep. */
  Matcher of(Term type, int depth) {
    if (type instanceof Product pair) {
      Matcher left = of(pair.left(), depth);
      Matcher right = of(pair.right(), depth);
      return new Matcher(
          "(" + left.text + ", " + right.text + ")",
          (value, env) ->
              left.matches.test(((Pair) value).left(), env)
                  && right.matches.test(((Pair) value).right(), env));
    } else if (choices.below(5) == 0 || (type instanceof DataType && depth == 0)) {
      return ANYTHING;
    } else if (type instanceof DataType data) {
      return constructor(choices.pick(program.data(data.name()).constructors()), depth);
    } else if (type instanceof Sum sum) {
      Side side = Side.of(choices.oneIn(2));
      Matcher payload = of(side.pick(sum.left(), sum.right()), depth);
      return new Matcher(
          side.pick("(inl ", "(inr ") + payload.text + ")",
          (value, env) ->
              ((Inj) value).side() == side && payload.matches.test(((Inj) value).payload(), env));
    }
    return choices.oneIn(3) ? literal((Base) type) : variable((Base) type);
  }

  /** A number, or 1 for true. */
  static long number(Term literal) {
    return literal instanceof BoolLit truth ? (truth.value() ? 1 : 0) : Primitives.number(literal);
  }

  private Matcher constructor(Constructor constructor, int depth) {
    List<Matcher> fields =
        constructor.fields().stream().map(field -> of(field, depth - 1)).toList();
    String text = fields.stream().map(field -> " " + field.text).collect(Collectors.joining());
    return new Matcher(
        fields.isEmpty() ? constructor.name() : "(" + constructor.name() + text + ")",
        (value, env) ->
            ((Ctor) value).constructor().index() == constructor.index()
                && IntStream.range(0, fields.size())
                    .allMatch(
                        i -> fields.get(i).matches.test(Terms.fields((Ctor) value).get(i), env)));
  }

  private Matcher literal(Base type) {
    int n = type == Base.BOOL ? choices.below(2) : choices.pick(NAMED);
    return new Matcher(
        type == Base.BOOL ? "" + (n == 1) : n < 0 ? "(" + n + ")" : "" + n,
        (value, env) -> number(value) == n);
  }

  private Matcher variable(Base type) {
    String name = "x" + scope.size();
    scope.put(name, type);
    return new Matcher(
        name,
        (value, env) -> {
          env.put(name, number(value));
          return true;
        });
  }
}
