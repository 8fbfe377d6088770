package dev.opsis.solver.logic;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import com.google.common.math.LongMath;
import dev.opsis.solver.logic.Head.Builtin;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes formulas, and simplifies each at its root. No rule here takes a formula out from under the
 * condition of an {@code ite}, because those conditions say when a call is made.
 */
public final class Formulas {
  /** Beyond this a numeral is not folded, so that folding cannot overflow. */
  private static final long FOLDED = 1L << 62;

  private final Map<Key, Formula> made = new HashMap<>();
  private long allowance = Long.MAX_VALUE;
  private int names;

  public final Formula yes = node(Builtin.TRUE, Sort.Basic.BOOL, List.of());
  public final Formula no = node(Builtin.FALSE, Sort.Basic.BOOL, List.of());

  /** The padding of a call whose results do not depend on any. */
  public final Formula noPadding = apply(new Head.Opaque("none", Sort.Basic.PAD));

  private record Key(Head head, List<Formula> operands) {}

  /** From now on it makes this many formulas, old ones included, and then gives up. */
  public void allow(long work) {
    allowance = work;
  }

  public Formula variable(String name, Sort sort) {
    return apply(new Head.Variable(name, sort));
  }

  public Formula fresh(String hint, Sort sort) {
    return variable(freshName(hint), sort);
  }

  public String freshName(String hint) {
    return hint + "!" + names++;
  }

  public Formula number(long value, Sort sort) {
    return apply(new Head.Numeral(value, sort));
  }

  public Formula bool(boolean value) {
    return value ? yes : no;
  }

  public Formula not(Formula a) {
    if (a.is(Builtin.TRUE) || a.is(Builtin.FALSE)) {
      return bool(a.is(Builtin.FALSE));
    }
    return a.is(Builtin.NOT) ? a.operand(0) : node(Builtin.NOT, Sort.Basic.BOOL, List.of(a));
  }

  public Formula and(Formula a, Formula b) {
    if (a.is(Builtin.TRUE) || b.is(Builtin.FALSE) || a.equals(b)) {
      return b;
    }
    return b.is(Builtin.TRUE) || a.is(Builtin.FALSE)
        ? a
        : node(Builtin.AND, Sort.Basic.BOOL, List.of(a, b));
  }

  public Formula all(Collection<Formula> conditions) {
    return conditions.stream().reduce(yes, this::and);
  }

  public Formula or(Formula a, Formula b) {
    return not(and(not(a), not(b)));
  }

  public Formula implies(Formula a, Formula b) {
    return a.equals(b) ? yes : or(not(a), b);
  }

  public Formula ite(Formula condition, Formula a, Formula b) {
    if (condition.is(Builtin.TRUE) || a.equals(b)) {
      return a;
    } else if (condition.is(Builtin.FALSE)) {
      return b;
    } else if (condition.is(Builtin.NOT)) {
      return ite(condition.operand(0), b, a);
    } else if ((a.is(Builtin.TRUE) && b.is(Builtin.FALSE))
        || (a.is(Builtin.FALSE) && b.is(Builtin.TRUE))) {
      return a.is(Builtin.TRUE) ? condition : not(condition);
    }
    checkArgument(a.sort() == b.sort() || (a.sort().isNumber() && b.sort().isNumber()));
    return node(
        Builtin.ITE, a.sort() == b.sort() ? a.sort() : Sort.Basic.INT, List.of(condition, a, b));
  }

  public Formula equal(Formula a, Formula b) {
    if (a.equals(b)) {
      return yes;
    } else if (a.head() instanceof Head.Numeral x && b.head() instanceof Head.Numeral y) {
      return bool(x.value() == y.value());
    } else if (a.head() instanceof Head.Build x && b.head() instanceof Head.Build y) {
      return x.index() == y.index() ? equal(a.operands(), b.operands()) : no;
    } else if (a.id() > b.id()) {
      return equal(b, a);
    } else if (a.is(Builtin.TRUE) || a.is(Builtin.FALSE)) {
      return a.is(Builtin.TRUE) ? b : not(b);
    }
    return (isPositive(a) && isZero(b)) || (isPositive(b) && isZero(a))
        ? no
        : node(Builtin.EQ, Sort.Basic.BOOL, List.of(a, b));
  }

  public Formula equal(List<Formula> left, List<Formula> right) {
    return all(Streams.zip(left.stream(), right.stream(), this::equal).toList());
  }

  public Formula atMost(Formula a, Formula b) {
    if (a.head() instanceof Head.Numeral x && b.head() instanceof Head.Numeral y) {
      return bool(x.value() <= y.value());
    }
    return a.equals(b) ? yes : node(Builtin.LE, Sort.Basic.BOOL, List.of(a, b));
  }

  public Formula less(Formula a, Formula b) {
    return not(atMost(b, a));
  }

  public Formula apply(Head head, Formula... operands) {
    return apply(head, List.of(operands));
  }

  public Formula apply(Head head, List<Formula> operands) {
    if (head instanceof Builtin builtin) {
      return builtin(builtin, operands);
    } else if (head instanceof Head.Result result) {
      return node(head, result.routine().results().get(result.index()), operands);
    } else if (head instanceof Head.Is test) {
      if (operands.get(0).head() instanceof Head.Build built) {
        return bool(built.index() == test.constructor().index());
      }
      return test.constructor().type().constructors().size() == 1
          ? yes
          : node(head, Sort.Basic.BOOL, operands);
    } else if (head instanceof Head.Field field) {
      return operands.get(0).head() instanceof Head.Build built
              && built.index() == field.constructor().index()
          ? operands.get(0).operand(field.index())
          : node(head, field.constructor().fields().get(field.index()), operands);
    } else if (head instanceof Head.Build build) {
      return node(head, build.type(), operands);
    } else if (head instanceof Head.Variable variable) {
      return node(head, variable.sort(), operands);
    }
    return node(
        head,
        head instanceof Head.Numeral number ? number.sort() : ((Head.Opaque) head).sort(),
        operands);
  }

  /** The formula with other formulas in the place of some variables. */
  public Formula substitute(Formula formula, Map<Formula, Formula> bindings) {
    Map<Formula, Formula> done = new HashMap<>(bindings);
    for (Formula part : formula.parts()) {
      if (!done.containsKey(part)) {
        done.put(part, apply(part.head(), part.operands().stream().map(done::get).toList()));
      }
    }
    return requireNonNull(done.get(formula));
  }

  private Formula builtin(Builtin builtin, List<Formula> x) {
    return switch (builtin) {
      case TRUE -> yes;
      case FALSE -> no;
      case NOT -> not(x.get(0));
      case AND -> and(x.get(0), x.get(1));
      case ITE -> ite(x.get(0), x.get(1), x.get(2));
      case EQ -> equal(x.get(0), x.get(1));
      case LE -> atMost(x.get(0), x.get(1));
      case WRAP -> wrap(x.get(0));
      case WRAP_LONG -> wrapLong(x.get(0));
      case PLUS, MINUS, TIMES, QUOTIENT, MONUS -> arithmetic(builtin, x.get(0), x.get(1));
    };
  }

  private Formula wrap(Formula a) {
    if (a.head() instanceof Head.Numeral number) {
      int lowBits = (int) number.value();
      return number(lowBits, Sort.Basic.WORD);
    } else if (a.is(Builtin.MINUS) && a.operand(0).is(Builtin.WRAP)) {
      Formula sum = a.operand(0).operand(0);
      if (sum.is(Builtin.PLUS) && sum.operand(1).equals(a.operand(1))) {
        return wrap(sum.operand(0));
      }
    }
    return a.sort() == Sort.Basic.WORD ? a : node(Builtin.WRAP, Sort.Basic.WORD, List.of(a));
  }

  private Formula wrapLong(Formula a) {
    if (a.head() instanceof Head.Numeral number) {
      return number(number.value(), Sort.Basic.LONG);
    }
    return a.sort() == Sort.Basic.LONG ? a : node(Builtin.WRAP_LONG, Sort.Basic.LONG, List.of(a));
  }

  private Formula arithmetic(Builtin op, Formula a, Formula b) {
    boolean natural =
        op != Builtin.MINUS && a.sort() == Sort.Basic.NAT && b.sort() == Sort.Basic.NAT;
    Sort sort = natural ? Sort.Basic.NAT : Sort.Basic.INT;
    boolean commutes = op == Builtin.PLUS || op == Builtin.TIMES;
    if (a.head() instanceof Head.Numeral x && b.head() instanceof Head.Numeral y) {
      long value = fold(op, x.value(), y.value());
      if (-FOLDED <= value && value <= FOLDED) {
        return number(value, sort);
      }
    } else if (commutes && a.head() instanceof Head.Numeral) {
      return arithmetic(op, b, a);
    } else if (op == Builtin.MONUS && a.is(Builtin.PLUS) && a.operand(1).equals(b)) {
      return a.operand(0);
    } else if (op == Builtin.QUOTIENT && isZero(b)) {
      return b;
    }
    return node(op, sort, List.of(a, b));
  }

  private static long fold(Builtin op, long a, long b) {
    return switch (op) {
      case PLUS -> LongMath.saturatedAdd(a, b);
      case MINUS -> LongMath.saturatedSubtract(a, b);
      case TIMES -> LongMath.saturatedMultiply(a, b);
      case QUOTIENT -> b == 0 ? 0 : a / b;
      case MONUS -> Math.max(0, LongMath.saturatedSubtract(a, b));
      case TRUE, FALSE, NOT, AND, ITE, EQ, LE, WRAP, WRAP_LONG ->
          throw new IllegalArgumentException(op.name());
    };
  }

  private static boolean isZero(Formula a) {
    return a.head() instanceof Head.Numeral number && number.value() == 0;
  }

  private static boolean isPositive(Formula a) {
    return a.is(Builtin.PLUS)
        && a.sort() == Sort.Basic.NAT
        && a.operand(1).head() instanceof Head.Numeral number
        && number.value() > 0;
  }

  private Formula node(Head head, Sort sort, List<Formula> operands) {
    if (--allowance < 0) {
      throw new NotProved("its formulas grow too large");
    }
    return made.computeIfAbsent(
        new Key(head, operands), key -> new Formula(head, operands, sort, made.size()));
  }
}
