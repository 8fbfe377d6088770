package dev.opsis.cli;

import static dev.opsis.cli.StdFunctions.function;
import static dev.opsis.cli.StdFunctions.grouped;
import static dev.opsis.cli.StdFunctions.run;
import static dev.opsis.cli.StdFunctions.sorted;
import static java.util.Comparator.comparingLong;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.cli.StdFunctions.Sale;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Result;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The circuits of std against Java, at views past those that the certifier reaches. Keys repeat,
 * and include the extremes that the networks use as padding.
 */
class StdValuesTest {
  private static final long[] KEYS = {Long.MIN_VALUE, Long.MAX_VALUE, -1, 0, 1, 2, 69, 70};

  sealed interface Found {}

  record TNone() implements Found {}

  record TSome(Sale sale) implements Found {}

  record MNone() {}

  record MSome(int value) {}

  record Halved(int half, boolean present) {}

  record Calendar(int year, int month, int day, int weekday, int days) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 6, 13, 33})
  void functionsOfOneTable(int view) {
    Random random = new Random(view);
    for (int size : new int[] {view, random.nextInt(view + 1)}) {
      List<Sale> xs = table(random, size);
      List<Sale> inOrder = sorted(xs);
      List<Sale> evens = xs.stream().filter(x -> x.amount() % 2 == 0).toList();
      long sum = xs.stream().mapToLong(Sale::amount).sum();

      assertThat(sales(run("~map", xs, view)))
          .isEqualTo(xs.stream().map(x -> new Sale(x.buyer(), 2 * x.amount())).toList());
      assertThat(sales(run("~filter", xs, view))).isEqualTo(evens);
      assertThat(run("~fold", xs, view).as(long.class))
          .isEqualTo(
              IntStream.range(0, size)
                  .mapToLong(i -> (i % 2 == 0 ? 1L : -1L) * xs.get(i).amount())
                  .sum());
      assertThat(run("~sum", xs, view).as(long.class)).isEqualTo(sum);
      assertThat(run("~count", xs, view).as(int.class)).isEqualTo(evens.size());
      assertThat(run("~mean", xs, view).as(long.class)).isEqualTo(size == 0 ? 0 : sum / size);
      assertThat(found(run("~minimum", xs, view))).isEqualTo(inOrder.stream().findFirst());
      assertThat(found(run("~maximum", xs, view)))
          .isEqualTo(xs.stream().sorted(comparingLong(Sale::buyer).reversed()).findFirst());
      assertThat(run("~few_bins", xs, view).asList(Long.class)).isEqualTo(histogram(xs, 3));
      assertThat(run("~many_bins", xs, view).asList(Long.class)).isEqualTo(histogram(xs, 70));
      assertThat(sales(run("~sort", xs, view))).isEqualTo(inOrder);
      assertThat(found(run("~median", xs, view))).isEqualTo(at(inOrder, (size - 1) / 2));
      assertThat(found(run("~quantile", xs, view))).isEqualTo(at(inOrder, (size - 1) * 3 / 4));
      assertThat(sales(run("~totals", xs, view)))
          .isEqualTo(grouped(xs, (a, b) -> new Sale(a.buyer(), a.amount() + b.amount())));
      assertThat(sales(run("~latest", xs, view))).isEqualTo(grouped(xs, (a, b) -> b));
      assertThat(sales(run("~distinct", xs, view))).isEqualTo(grouped(xs, (a, b) -> a));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 6, 11, 17, 38})
  void functionsOfTwoTables(int view) {
    Random random = new Random(view);
    for (String policy : List.of("", "_public")) {
      int otherView = random.nextInt(2 * view + 3);
      List<Sale> xs = table(random, random.nextBoolean() ? view : random.nextInt(view + 1));
      List<Sale> ys = table(random, random.nextInt(otherView + 1));
      List<Sale> shared = xs.stream().filter(x -> first(ys, x.buyer()).isPresent()).toList();

      assertThat(sales(run("~append" + policy, xs, view, ys, otherView)))
          .isEqualTo(Stream.concat(xs.stream(), ys.stream()).toList());
      assertThat(sales(run("~merge" + policy, xs, view, ys, otherView)))
          .isEqualTo(StdFunctions.merged(xs, ys));
      assertThat(sales(run("~merge" + policy, sorted(xs), view, sorted(ys), otherView)))
          .isEqualTo(sorted(Stream.concat(xs.stream(), ys.stream()).toList()));
      assertThat(sales(run("~intersection" + policy, xs, view, ys, otherView)))
          .isEqualTo(grouped(shared, (a, b) -> a));
      assertThat(run("~join" + policy, xs, view, ys, otherView).asList(Joined.class))
          .isEqualTo(
              shared.stream().map(x -> new Joined(x, first(ys, x.buyer()).orElseThrow())).toList());

      List<Long> common = buyers(grouped(shared, (a, b) -> a));
      assertThat(run("~overlap" + policy, buyers(xs), view, buyers(ys), otherView).as(int.class))
          .isEqualTo(common.size());
      assertThat(run("~common", buyers(xs), view, buyers(ys), otherView).asList(Long.class))
          .isEqualTo(common);
    }
  }

  record Joined(Sale left, Sale right) {}

  @Test
  void intsSortAtEveryLengthUpToForty() {
    Random random = new Random(1);
    for (int view = 0; view <= 40; view++) {
      List<Integer> xs =
          random.ints(view - view % 3).mapToObj(x -> x % 5 == 0 ? Integer.MAX_VALUE : x).toList();
      assertThat(run("~sort_ints", xs, view).asList(Integer.class))
          .isEqualTo(xs.stream().sorted().toList());
    }
  }

  @Test
  void options() {
    assertThat(Stream.of(new MNone(), new MSome(7), new MSome(-8)))
        .map(option -> function("~halved").call(Backend.PLAIN, option).as(Halved.class))
        .containsExactly(new Halved(-1, false), new Halved(-1, true), new Halved(-4, true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0001-01-01", "1900-02-28", "1900-03-01", "1969-12-31", "1970-01-01",
        "2000-02-29", "2024-02-29", "2026-10-31", "2100-03-01", "9999-12-31"
      })
  void dates(LocalDate date) {
    int days = (int) date.toEpochDay();
    assertThat(function("~calendar").call(Backend.PLAIN, days).as(Calendar.class))
        .isEqualTo(
            new Calendar(
                date.getYear(),
                date.getMonthValue(),
                date.getDayOfMonth(),
                date.getDayOfWeek().getValue(),
                days));
  }

  private static List<Sale> table(Random random, int size) {
    return Stream.generate(
            () ->
                new Sale(
                    random.nextInt(4) == 0 ? random.nextLong() : KEYS[random.nextInt(KEYS.length)],
                    random.nextInt()))
        .limit(size)
        .toList();
  }

  private static List<Long> buyers(List<Sale> xs) {
    return xs.stream().map(Sale::buyer).toList();
  }

  private static List<Sale> sales(Result result) {
    return result.asList(Sale.class);
  }

  private static Optional<Sale> found(Result result) {
    return result.as(Found.class) instanceof TSome some
        ? Optional.of(some.sale())
        : Optional.empty();
  }

  private static Optional<Sale> at(List<Sale> xs, int index) {
    return xs.isEmpty() ? Optional.empty() : Optional.of(xs.get(index));
  }

  private static Optional<Sale> first(List<Sale> xs, long key) {
    return xs.stream().filter(x -> x.buyer() == key).findFirst();
  }

  private static List<Long> histogram(List<Sale> xs, int bins) {
    return LongStream.range(0, bins)
        .mapToObj(bin -> xs.stream().filter(x -> x.buyer() == bin).count())
        .toList();
  }
}
