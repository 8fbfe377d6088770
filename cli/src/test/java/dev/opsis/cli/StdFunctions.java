package dev.opsis.cli;

import static java.util.Comparator.comparingLong;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import dev.opsis.semantics.Program;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;

/** The lifted functions of {@code std.tp}, and the longer of their counterparts in Java. */
final class StdFunctions {
  private static final Program PROGRAM = compile();
  private static final Map<String, PrivateFunction> KEPT = new ConcurrentHashMap<>();

  record Sale(long buyer, int amount) {}

  private StdFunctions() {}

  static PrivateFunction function(String name) {
    return KEPT.computeIfAbsent(name, key -> PrivateFunction.of(PROGRAM, key));
  }

  /** The circuit at this view, evaluated in the clear. */
  static Result run(String name, List<?> xs, int view) {
    return function(name).call(Backend.PLAIN, JavaArgument.of(xs).at(view));
  }

  /** A function that is named {@code _public} takes its second table in public. */
  static Result run(String name, List<?> xs, int view, List<?> ys, int otherView) {
    return function(name)
        .call(
            Backend.PLAIN,
            JavaArgument.of(xs).at(view),
            name.endsWith("_public") ? JavaArgument.of(ys) : JavaArgument.of(ys).at(otherView));
  }

  static List<Sale> sorted(List<Sale> xs) {
    return xs.stream().sorted(comparingLong(Sale::buyer)).toList();
  }

  static List<Sale> grouped(List<Sale> xs, BinaryOperator<Sale> combine) {
    Map<Long, Sale> groups = new TreeMap<>();
    xs.forEach(x -> groups.merge(x.buyer(), x, combine));
    return List.copyOf(groups.values());
  }

  static List<Sale> merged(List<Sale> xs, List<Sale> ys) {
    List<Sale> all = new ArrayList<>();
    for (int i = 0, j = 0; i < xs.size() || j < ys.size(); ) {
      boolean left = j == ys.size() || (i < xs.size() && xs.get(i).buyer() <= ys.get(j).buyer());
      all.add(left ? xs.get(i++) : ys.get(j++));
    }
    return all;
  }

  private static Program compile() {
    try {
      return Compilation.of(
              Source.read(Ran.ROOT.resolve("cli/src/test/resources/dev/opsis/cli/std.tp")))
          .program();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
