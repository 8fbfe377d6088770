package dev.opsis.cli.internal.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Uses each kind of lambda and of record component, and returns what came of them. */
public final class Specimen implements Supplier<List<?>> {
  private final List<Object> seen = new ArrayList<>();

  private record Empty() {}

  private record Wide(
      boolean z,
      byte b,
      char c,
      short s,
      int i,
      long j,
      float f,
      double d,
      @Nullable String text) {}

  private interface Greeter {
    String name();

    @SuppressWarnings("UnnecessaryLambda") // The lambda is what is tested.
    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }
  }

  @Override
  public List<?> get() {
    lambdas(3, 0.5);
    List<Record> records = new ArrayList<>(List.of(new Empty(), new Empty()));
    for (int odd = -1; odd < 11; odd++) {
      records.add(wide(odd));
    }
    for (Record left : records) {
      seen.add(left.hashCode());
      seen.add(left.toString());
      records.forEach(right -> seen.add(left.equals(right)));
    }
    return seen;
  }

  /** A record that differs from the usual one in its component number {@code odd}. */
  private static Wide wide(int odd) {
    return new Wide(
        odd == 0,
        (byte) (odd == 1 ? -1 : 1),
        odd == 2 ? 'a' : 'é',
        (short) (odd == 3 ? -2 : 2),
        odd == 4 ? Integer.MIN_VALUE : 3,
        odd == 5 ? 1L << 40 : 0,
        odd == 6 ? -0f : 0f,
        odd == 7 ? 1 : Double.NaN,
        odd == 8 ? null : "text");
  }

  private void lambdas(long wide, double real) {
    LongBinaryOperator capturing = (a, b) -> (long) (a * wide - b / real) + seen.size();
    Function<String, String> bound = this::twice;
    BiFunction<Specimen, String, String> unbound = Specimen::twice;
    Function<List<String>, Boolean> boxing = List::isEmpty;
    ToLongFunction<String> widening = String::length;
    Function<CharSequence, String> ofAnInterface = CharSequence::toString;
    Supplier<Empty> constructor = Empty::new;
    IntFunction<int[]> array = int[]::new;
    Consumer<Object> dropping = seen::add;
    Greeter greeter = () -> "you";
    Comparator<String> comparator = String::compareTo;
    dropping.accept(capturing.applyAsLong(7, 2));
    dropping.accept(bound.apply("a") + unbound.apply(this, "b") + ofAnInterface.apply("c"));
    dropping.accept(boxing.apply(List.of()) + " " + widening.applyAsLong("four"));
    dropping.accept(constructor.get().toString() + array.apply(2).length);
    dropping.accept(greeter.greeting().get() + comparator.reversed().compare("a", "b"));
  }

  private String twice(String text) {
    return text + text;
  }
}
