package dev.opsis.solver.logic;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import dev.opsis.solver.logic.Head.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some assertions as SMT-LIB, in the logic QF_UFDTLIA. */
public final class SmtScript {
  private static final String PRELUDE =
      """
      (declare-sort Pad 0)
      (declare-sort Trace 0)
      """;

  private static final String ARITHMETIC =
      """
      (define-fun monus ((a Int) (b Int)) Int (ite (<= b a) (- a b) 0))
      (define-fun wrap-once ((a Int)) Int
        (ite (> a 2147483647) (- a 4294967296) (ite (< a (- 2147483648)) (+ a 4294967296) a)))
      (define-fun wrap ((a Int)) Int (- (mod (+ a 2147483648) 4294967296) 2147483648))
      (define-fun wrap-long-once ((a Int)) Int
        (ite (> a 9223372036854775807) (- a 18446744073709551616)
          (ite (< a (- 9223372036854775808)) (+ a 18446744073709551616) a)))
      (define-fun wrap-long ((a Int)) Int
        (- (mod (+ a 9223372036854775808) 18446744073709551616) 9223372036854775808))
      """;

  private static final CharMatcher NOT_SIMPLE =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf("~_!"))
          .negate();

  private final Map<Signature, String> names = new HashMap<>();
  private final Set<Sort.Datatype> datatypes = new LinkedHashSet<>();
  private final Set<String> declarations = new LinkedHashSet<>();
  private final StringBuilder statements = new StringBuilder();
  private final Map<Formula, String> texts = new HashMap<>();
  private final List<String> wantedNames = new ArrayList<>();
  private boolean hasArithmetic;

  /** The integers in {@code wanted} get names, under which a model can be asked for them. */
  public SmtScript(List<Formula> assertions, List<Formula> wanted) {
    List<Formula> parts =
        Formula.parts(Stream.concat(assertions.stream(), wanted.stream()).toList());
    Multiset<Formula> uses = HashMultiset.create();
    parts.forEach(part -> uses.addAll(part.operands()));
    // Words that are only moved about and compared for equality need no range.
    boolean ordersWords =
        parts.stream()
            .anyMatch(
                part ->
                    (part.is(Builtin.LE) && part.operand(0).sort() != Sort.Basic.NAT)
                        || part.is(Builtin.WRAP)
                        || part.is(Builtin.WRAP_LONG));
    for (Formula part : parts) {
      String text = text(part);
      Optional<String> range = range(part, ordersWords);
      if (!part.operands().isEmpty() && (uses.count(part) > 1 || range.isPresent())) {
        String name = "t" + texts.size();
        statements
            .append("(define-fun ")
            .append(name)
            .append(" () ")
            .append(sort(part.sort()))
            .append(' ')
            .append(text)
            .append(")\n");
        text = name;
      }
      texts.put(part, text);
      if (range.isPresent()) {
        assertion(range.get().replace("x", text));
      }
    }
    assertions.forEach(formula -> assertion(requireNonNull(texts.get(formula))));
    for (Formula formula : wanted) {
      String name = "wanted" + wantedNames.size();
      wantedNames.add(name);
      declarations.add("(declare-fun " + name + " () Int)\n");
      assertion("(= " + name + " " + texts.get(formula) + ")");
    }
  }

  /** Everything but {@code set-logic} and {@code check-sat}. */
  public String text() {
    return PRELUDE
        + (hasArithmetic ? ARITHMETIC : "")
        + datatypes()
        + String.join("", declarations)
        + statements;
  }

  public List<String> wanted() {
    return List.copyOf(wantedNames);
  }

  private void assertion(String text) {
    statements.append("(assert ").append(text).append(")\n");
  }

  private static Optional<String> range(Formula part, boolean ordersWords) {
    if (part.head() instanceof Head.Numeral
        || (part.head() instanceof Builtin && !isNonlinear(part))) {
      return Optional.empty();
    } else if (part.sort() == Sort.Basic.WORD && ordersWords) {
      return Optional.of("(<= (- 2147483648) x 2147483647)");
    } else if (part.sort() == Sort.Basic.LONG && ordersWords) {
      return Optional.of("(<= (- 9223372036854775808) x 9223372036854775807)");
    }
    return part.sort() == Sort.Basic.NAT ? Optional.of("(<= 0 x)") : Optional.empty();
  }

  private static boolean isNonlinear(Formula part) {
    return (part.is(Builtin.TIMES) || part.is(Builtin.QUOTIENT))
        && !(part.operand(1).head() instanceof Head.Numeral);
  }

  private String text(Formula part) {
    List<String> operands = part.operands().stream().map(texts::get).toList();
    Head head = part.head();
    if (head instanceof Head.Numeral number) {
      return numeral(number.value());
    } else if (head instanceof Builtin builtin) {
      return isNonlinear(part)
          ? uninterpreted(part, builtin.name().toLowerCase(Locale.ROOT), operands)
          : builtin(builtin, part, operands);
    } else if (head instanceof Head.Build build) {
      return applied(constructor(build), operands);
    } else if (head instanceof Head.Is test) {
      return applied("(_ is " + constructor(test.constructor()) + ")", operands);
    } else if (head instanceof Head.Field field) {
      return applied(constructor(field.constructor()) + "." + field.index(), operands);
    } else if (head instanceof Head.Result result) {
      Routine routine = result.routine();
      return uninterpreted(
          part,
          routine.name()
              + (routine.role() == Routine.Role.VALUE
                  ? ""
                  : "." + routine.role().name().toLowerCase(Locale.ROOT)),
          operands);
    }
    return uninterpreted(
        part,
        head instanceof Head.Variable variable ? variable.name() : ((Head.Opaque) head).name(),
        operands);
  }

  private String builtin(Builtin builtin, Formula part, List<String> operands) {
    hasArithmetic |=
        builtin == Builtin.MONUS || builtin == Builtin.WRAP || builtin == Builtin.WRAP_LONG;
    return switch (builtin) {
      case TRUE, FALSE, NOT, AND, ITE, MONUS ->
          applied(builtin.name().toLowerCase(Locale.ROOT), operands);
      case EQ -> applied("=", operands);
      case LE -> applied("<=", operands);
      case PLUS -> applied("+", operands);
      case MINUS -> applied("-", operands);
      case TIMES -> applied("*", operands);
      case WRAP -> applied(passesOnce(part) ? "wrap-once" : "wrap", operands);
      case WRAP_LONG ->
          part.operand(0).sort() == Sort.Basic.WORD
              ? operands.get(0)
              : applied(passesOnce(part) ? "wrap-long-once" : "wrap-long", operands);
      case QUOTIENT ->
          part.sort() == Sort.Basic.NAT
              ? applied("div", operands)
              : "(let ((a %s)) (ite (<= 0 a) (div a %s) (- (div (- a) %s))))"
                  .formatted(operands.get(0), operands.get(1), operands.get(1));
    };
  }

  /**
   * Whether it wraps a sum, a difference or a quotient of words, which is never far out of range.
   */
  private static boolean passesOnce(Formula wrap) {
    Formula integer = wrap.operand(0);
    return (integer.is(Builtin.PLUS)
            || integer.is(Builtin.MINUS)
            || (integer.is(Builtin.QUOTIENT) && !isNonlinear(integer)))
        && integer.operands().stream().allMatch(operand -> operand.sort() == wrap.sort());
  }

  private String uninterpreted(Formula part, String hint, List<String> operands) {
    String signature =
        part.operands().stream()
                .map(operand -> sort(operand.sort()))
                .collect(Collectors.joining(" ", " (", ") "))
            + sort(part.sort());
    String name = name(new Signature(part.head(), signature), hint);
    declarations.add("(declare-fun " + name + signature + ")\n");
    return applied(name, operands);
  }

  private record Signature(Head head, String sorts) {}

  private String constructor(Head.Build build) {
    sort(build.type());
    return name(new Signature(build, ""), build.name());
  }

  private String name(Signature symbol, String hint) {
    return names.computeIfAbsent(symbol, key -> simple(hint) + "_" + names.size());
  }

  private static String simple(String name) {
    // A symbol that starts with a dot is reserved.
    return NOT_SIMPLE.replaceFrom(name.substring(0, 1), '_')
        + NOT_SIMPLE.replaceFrom(name.substring(1), '.');
  }

  private String sort(Sort sort) {
    if (sort instanceof Sort.Datatype type) {
      if (datatypes.add(type)) {
        type.constructors().forEach(build -> build.fields().forEach(this::sort));
      }
      return simple(type.name()) + "_T" + Iterables.indexOf(datatypes, type::equals);
    }
    return switch ((Sort.Basic) sort) {
      case BOOL -> "Bool";
      case NAT, WORD, LONG, INT -> "Int";
      case PAD -> "Pad";
      case TRACE -> "Trace";
    };
  }

  private String datatypes() {
    StringBuilder heads = new StringBuilder();
    StringBuilder bodies = new StringBuilder();
    for (Sort.Datatype type : datatypes) {
      heads.append('(').append(sort(type)).append(" 0)");
      bodies.append("\n  (");
      for (Head.Build build : type.constructors()) {
        bodies.append('(').append(constructor(build));
        for (int i = 0; i < build.fields().size(); i++) {
          bodies
              .append(" (")
              .append(constructor(build))
              .append('.')
              .append(i)
              .append(' ')
              .append(sort(build.fields().get(i)))
              .append(')');
        }
        bodies.append(')');
      }
      bodies.append(')');
    }
    return datatypes.isEmpty() ? "" : "(declare-datatypes (" + heads + ") (" + bodies + "))\n";
  }

  private static String numeral(long value) {
    return value < 0 ? "(- " + Long.toString(value).substring(1) + ")" : Long.toString(value);
  }

  private static String applied(String function, List<String> operands) {
    return operands.isEmpty() ? function : "(" + function + " " + String.join(" ", operands) + ")";
  }
}
