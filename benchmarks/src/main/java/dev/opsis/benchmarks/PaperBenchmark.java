package dev.opsis.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.opsis.mpc.backend.Link;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;

/**
 * One of the paper's 23 benchmarks, with the figures of the Taypsi compiler on EMP.
 *
 * @param function the public function; the private one has a {@code ~} in front
 * @param view a maximum length or depth, the same for every argument
 */
record PaperBenchmark(
    String function, int view, double baselineMillis, long andGates, double baselineSeconds) {
  private static final Set<String> ON_TREES =
      Set.of(
          "tree_elem",
          "prob",
          "tree_map",
          "tree_filter",
          "swap",
          "path",
          "tree_insert",
          "bind",
          "collect");

  /** The list benchmarks whose work is linear in the view. */
  private static final Set<String> LINEAR =
      Set.of("elem", "hamming", "euclidean", "dot_prod", "nth", "map", "take", "flat_map");

  private static final int EMP_BYTES_PER_GATE = 32;

  static List<PaperBenchmark> all() {
    try {
      return Resources.readLines(Resources.getResource(PaperBenchmark.class, "baseline.csv"), UTF_8)
          .stream()
          .skip(1)
          .map(PaperBenchmark::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String name() {
    return function + "_" + view;
  }

  /** Its program under {@code libraries}, without {@code .tp}. */
  String suite() {
    return ON_TREES.contains(function) ? "benchmarks/tree" : "benchmarks/list";
  }

  boolean isLinear() {
    return LINEAR.contains(function);
  }

  long baselineBytes() {
    return andGates * EMP_BYTES_PER_GATE;
  }

  /** The model of the baseline on a link: it streams its gates one way, as fast as it can. */
  double baselineMillis(Link link) {
    return Math.max(baselineMillis, baselineBytes() * 1e3 / link.bytesPerSecond())
        + link.roundTrip() * 1e3 / 2;
  }

  PaperBenchmark at(int other) {
    return new PaperBenchmark(function, other, baselineMillis, andGates, baselineSeconds);
  }

  /** A tree doubles with each level, so a shallower one gives the JIT far more runs. */
  PaperBenchmark forWarmUp() {
    return ON_TREES.contains(function) ? at(Math.min(view, view / 2 + 2)) : this;
  }

  private static PaperBenchmark parse(String line) {
    String[] cells = line.split(",", -1);
    int cut = cells[0].lastIndexOf('_');
    return new PaperBenchmark(
        cells[0].substring(0, cut),
        Integer.parseInt(cells[0].substring(cut + 1)),
        Double.parseDouble(cells[2]),
        Long.parseLong(cells[3]),
        Double.parseDouble(cells[4]));
  }
}
