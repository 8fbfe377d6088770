package dev.opsis.semantics.term;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Shorthands for building terms and taking them apart. */
public final class Terms {
  private Terms() {}

  /** {@code function a b ...} */
  public static Term apply(Term function, Term... arguments) {
    return apply(function, Arrays.asList(arguments));
  }

  /** {@code function a b ...} */
  public static Term apply(Term function, List<Term> arguments) {
    Term result = function;
    for (Term argument : arguments) {
      result = new App(result, argument);
    }
    return result;
  }

  /** {@code \(name : domain) => body} */
  public static Lam lam(String name, Term domain, Function<Free, Term> body) {
    return new Lam(domain, Scope.of(name, body));
  }

  /** {@code let name = value in body} */
  public static Let let(String name, Term value, Function<Free, Term> body) {
    return new Let(value, Scope.of(name, body));
  }

  /** The non-dependent {@code domain -> codomain}. */
  public static Pi arrow(Term domain, Term codomain) {
    return new Pi(domain, Scope.constant(codomain));
  }

  /** The non-dependent {@code a -> b -> ... -> result}. */
  public static Term arrow(List<Term> domains, Term result) {
    Term type = result;
    for (Term domain : Lists.reverse(domains)) {
      type = arrow(domain, type);
    }
    return type;
  }

  /** π1 */
  public static Proj first(PairKind kind, Term pair) {
    return new Proj(kind, Side.LEFT, pair);
  }

  /** π2 */
  public static Proj second(PairKind kind, Term pair) {
    return new Proj(kind, Side.RIGHT, pair);
  }

  /** A public tuple, nested to the right; unit when there are no items. */
  public static Term tuple(List<Term> items) {
    return nest(items, Unit.VALUE, Pair::new);
  }

  /** The type of a {@link #tuple}. */
  public static Term product(List<Term> types) {
    return nest(types, Base.UNIT, Product::new);
  }

  /** The {@code size} items of a tuple: its own parts where it shows them, else projections. */
  public static List<Term> untuple(Term tuple, int size) {
    List<Term> items = new ArrayList<>(size);
    Term rest = tuple;
    for (int i = 1; i < size; i++) {
      items.add(rest instanceof Pair pair ? pair.left() : first(PairKind.PUBLIC, rest));
      rest = rest instanceof Pair pair ? pair.right() : second(PairKind.PUBLIC, rest);
    }
    if (size > 0) {
      items.add(rest);
    }
    return items;
  }

  /** {@link Term#isValue} for the interpreter's loop, with one virtual call in the place of two. */
  public static boolean isValue(Term term) {
    return Traits.isAnyValue(term.traits());
  }

  /** The fields of a constructor application. */
  public static List<Term> fields(Ctor ctor) {
    return untuple(ctor.argument(), ctor.constructor().fields().size());
  }

  /** The immediate subterms, left to right. Those under a binder are not locally closed. */
  public static List<Term> subterms(Term term) {
    List<Term> subterms = new ArrayList<>(4);
    Term unused =
        term.map(
            (subterm, depth) -> {
              subterms.add(subterm);
              return subterm;
            },
            0);
    return subterms;
  }

  /** The outermost node alone, with unit for every subterm. */
  public static Term outline(Term term) {
    return term.map((subterm, depth) -> Unit.VALUE, 0);
  }

  /** Visits {@code term} and all its subterms, outermost first. */
  public static void forEach(Term term, Consumer<Term> action) {
    action.accept(term);
    subterms(term).forEach(subterm -> forEach(subterm, action));
  }

  /** Whether {@code term} or any subterm passes the test. */
  public static boolean any(Term term, Predicate<Term> test) {
    if (test.test(term)) {
      return true;
    }
    for (Term subterm : subterms(term)) {
      if (any(subterm, test)) {
        return true;
      }
    }
    return false;
  }

  /** Rewrites every subterm, innermost first. */
  public static Term rewrite(Term term, UnaryOperator<Term> rule) {
    return rule.apply(term.map((subterm, depth) -> rewrite(subterm, rule), 0));
  }

  /** The term without its {@link At} marks. */
  public static Term unmarked(Term term) {
    return rewrite(term, subterm -> subterm instanceof At at ? at.term() : subterm);
  }

  /** Whether the two are one object: a constant-time test that implies equality. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean same(Term a, Term b) {
    return a == b;
  }

  private static Term nest(List<Term> items, Term empty, BinaryOperator<Term> pair) {
    Term result = items.isEmpty() ? empty : items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      result = pair.apply(items.get(i), result);
    }
    return result;
  }
}
