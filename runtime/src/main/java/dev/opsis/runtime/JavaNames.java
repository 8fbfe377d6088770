package dev.opsis.runtime;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Matches Java's records and enum constants with constructors. */
final class JavaNames {
  private JavaNames() {}

  /** Case and underscores do not count, so {@code NOT_SET} names {@code NotSet}. */
  static boolean match(String java, String constructor) {
    return java.replace("_", "").equalsIgnoreCase(constructor.replace("_", ""));
  }

  /** The one of the candidates with this name, where an exact match wins. */
  static <T> Optional<T> find(List<T> candidates, Function<T, String> nameOf, String name) {
    List<T> close = candidates.stream().filter(each -> match(nameOf.apply(each), name)).toList();
    return close.size() == 1
        ? Optional.of(close.get(0))
        : close.stream().filter(each -> nameOf.apply(each).equals(name)).findFirst();
  }

  /** The types of a tuple of this many items, if the type has so many. */
  static Optional<List<Term>> items(Term type, int count) {
    List<Term> items = new ArrayList<>();
    Term rest = type;
    while (items.size() < count - 1 && rest instanceof Product product) {
      items.add(product.left());
      rest = product.right();
    }
    if (count > 0 || rest != Base.UNIT) {
      items.add(rest);
    }
    return items.size() == count ? Optional.of(items) : Optional.empty();
  }

  /** The two injections of a sum as constructors, for records named {@code Inl} and {@code Inr}. */
  static List<Constructor> injections(Sum sum) {
    return List.of(
        new Constructor("Inl", "+", 0, List.of(sum.left())),
        new Constructor("Inr", "+", 1, List.of(sum.right())));
  }
}
