package dev.opsis.proofs.generators;

import com.google.common.collect.Lists;
import dev.opsis.logrel.Choices;
import dev.opsis.proofs.generators.NestedPatterns.Matcher;
import dev.opsis.proofs.generators.Phrases.Phrase;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Elaboration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A program as people type it, with nested patterns and every operator, and calls whose results
 * were worked out without the elaborator. {@code f} matches, {@code ~f} is its lifting, and {@code
 * ~g} is written with the oblivious operators.
 *
 * @param isValid whether the match covers every value, and each arm is reached
 */
public record SurfaceCase(String source, boolean isValid, List<Expectation> calls) {
  private static final String DATA = "data t = A | B int t | C (long + bool) t\n";
  private static final Program TYPES = Elaboration.of(Source.of("types", DATA)).program();
  private static final Term SUBJECT = new Product(new DataType("t"), Base.INT);
  private static final int DEPTH = 2;

  /** A value for each way to match or miss a pattern. */
  private static final List<Term> CLASSES = classes(SUBJECT, DEPTH);

  /** What a function must give on these public values. */
  public record Expectation(String function, List<Term> arguments, Term result) {}

  private record Clause(Matcher pattern, Phrase body) {}

  /** One in four keeps the arms as they were drawn, so some are missing or never reached. */
  public static SurfaceCase generate(Choices choices) {
    Base result = choices.pick(List.of(Base.INT, Base.LONG, Base.BOOL));
    boolean repairs = !choices.oneIn(4);
    boolean isValid = true;
    List<Clause> arms = new ArrayList<>();
    List<Term> unmatched = new ArrayList<>(CLASSES);
    for (int i = 1 + choices.below(5); i > 0 || (repairs && !unmatched.isEmpty()); i--) {
      boolean isLast = i <= 0;
      Clause arm = choices.nested(() -> arm(choices, result, isLast));
      boolean isReached =
          unmatched.removeIf(value -> arm.pattern.matches().test(value, new HashMap<>()));
      if (isReached || !repairs) {
        arms.add(arm);
        isValid &= isReached;
      }
    }
    Phrase secret = new Phrases(choices, parameters(), "~").of(result, 6);
    List<Expectation> calls = new ArrayList<>();
    for (int i = 0; i < 6 && unmatched.isEmpty(); i++) {
      Term data = ((Pair) choices.pick(CLASSES)).left();
      int a = (int) Phrases.number(choices, Base.INT);
      long b = Phrases.number(choices, Base.LONG);
      Map<String, Long> env = new HashMap<>(Map.of("a", (long) a, "b", b));
      Clause taken =
          arms.stream()
              .filter(arm -> arm.pattern.matches().test(new Pair(data, new IntLit(a)), env))
              .findFirst()
              .orElseThrow();
      List<Term> arguments = List.of(data, new IntLit(a), new LongLit(b));
      calls.add(
          new Expectation(
              i % 2 == 0 ? "f" : "~f",
              arguments,
              literal(result, taken.body.meaning().applyAsLong(env))));
      calls.add(
          new Expectation(
              "~g", arguments.subList(1, 3), literal(result, secret.meaning().applyAsLong(env))));
    }
    return new SurfaceCase(source(result, arms, secret), isValid && unmatched.isEmpty(), calls);
  }

  @Override
  public String toString() {
    return source;
  }

  private static Clause arm(Choices choices, Base result, boolean matchesAll) {
    Map<String, Base> scope = parameters();
    Matcher pattern =
        matchesAll
            ? NestedPatterns.ANYTHING
            : new NestedPatterns(choices, TYPES, scope).of(SUBJECT, DEPTH);
    return new Clause(pattern, new Phrases(choices, scope, "").of(result, choices.below(6)));
  }

  private static Map<String, Base> parameters() {
    Map<String, Base> scope = new LinkedHashMap<>();
    scope.put("a", Base.INT);
    scope.put("b", Base.LONG);
    return scope;
  }

  private static String source(Base result, List<Clause> arms, Phrase secret) {
    StringBuilder text = new StringBuilder(DATA + "obliv ~t = %derive depth t\n");
    text.append(
        "fn f : t -> int -> long -> %s = \\v a b => match (v, a) with\n"
            .formatted(result.symbol()));
    arms.forEach(
        arm -> text.append("  | %s => %s\n".formatted(arm.pattern.text(), arm.body.text())));
    text.append(
        "  end\nfn ~f : #~t -> ~int -> ~long -> ~%s = %%lift f\n".formatted(result.symbol()));
    return text
        + "fn ~g : ~int -> ~long -> ~%s = \\a b => %s\n".formatted(result.symbol(), secret.text());
  }

  private static List<Term> classes(Term type, int depth) {
    if (type instanceof Product pair) {
      return Lists.cartesianProduct(classes(pair.left(), depth), classes(pair.right(), depth))
          .stream()
          .map(Terms::tuple)
          .toList();
    } else if (type instanceof Sum sum) {
      return Stream.of(Side.values())
          .flatMap(
              side ->
                  classes(side.pick(sum.left(), sum.right()), depth).stream()
                      .<Term>map(payload -> new Inj(side, sum, payload)))
          .toList();
    } else if (type instanceof DataType data) {
      List<Constructor> all = TYPES.data(data.name()).constructors();
      return all.subList(0, depth == 0 ? 1 : all.size()).stream()
          .flatMap(
              c ->
                  classes(c.argumentType(), depth - 1).stream()
                      .<Term>map(fields -> new Ctor(c, fields)))
          .toList();
    } else if (type == Base.UNIT) {
      return List.of(Terms.tuple(List.of()));
    }
    Stream<Integer> numbers =
        type == Base.BOOL
            ? Stream.of(0, 1)
            : Stream.concat(NestedPatterns.NAMED.stream(), Stream.of(5));
    return numbers.map(n -> literal((Base) type, n)).toList();
  }

  private static Term literal(Base type, long value) {
    return type == Base.BOOL
        ? new BoolLit(value == 1)
        : type == Base.INT ? new IntLit((int) value) : new LongLit(value);
  }
}
