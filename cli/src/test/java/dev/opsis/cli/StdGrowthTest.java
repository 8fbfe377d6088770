package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.cli.StdFunctions.Sale;
import dev.opsis.runtime.Stats;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A function that is lifted from std gets its network. From a view of 30 to one of 240, linear
 * gates grow 8 times, n log n 13 times, n log² n 21 times, and quadratic ones 64 times.
 */
class StdGrowthTest {
  private static final int SMALL = 30;
  private static final int LARGE = 240;

  @ParameterizedTest
  @CsvSource({
    "map, 9",
    "sum, 9",
    "count, 9",
    "mean, 9",
    "minimum, 9",
    "maximum, 9",
    "few_bins, 9",
    "median, 9",
    "quantile, 9",
    "filter, 14",
    "append, 14",
    "merge, 14",
    "append_public, 14",
    "merge_public, 14",
    "overlap, 14",
    "common, 14",
    "sort, 22",
    "sort_ints, 22",
    "sort_exactly, 22",
    "many_bins, 22",
    "totals, 22",
    "distinct, 22",
    "intersection, 22",
    "join, 22",
    "intersection_public, 22",
    "join_public, 22"
  })
  void gatesAreNearlyLinearAndDepthIsFarLess(String name, int growth) {
    Stats small = stats("~" + name, SMALL);
    Stats large = stats("~" + name, LARGE);
    assertThat(large.gates()).isLessThanOrEqualTo(growth * small.gates());
    // The square of the logarithm grows 2.6 times.
    assertThat(large.depth()).isLessThanOrEqualTo(3 * small.depth());
  }

  private static Stats stats(String name, int view) {
    if (StdFunctions.function(name).parameters().size() == 1) {
      return StdFunctions.run(
              name, Collections.nCopies(name.endsWith("_exactly") ? view : 0, 1), view)
          .stats();
    }
    List<Sale> other =
        IntStream.range(0, name.endsWith("_public") ? view : 0)
            .mapToObj(i -> new Sale(i * 7L % view, i))
            .toList();
    return StdFunctions.run(name, List.of(), view, other, view).stats();
  }
}
