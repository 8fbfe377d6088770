package dev.opsis.cli.internal.run;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Estimate;
import dev.opsis.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An estimate as text or JSON, with the work of each definition in the source. */
final class CostReport {
  private static final int MAX_LINES = 12;
  private static final String COLUMNS = "%-8s %15s %10s %10s %14s";

  private final Estimate estimate;
  private final long all;
  private final List<Line> lines;

  /** Where a definition starts. Its lifted versions and its copies all count as one. */
  private record Origin(String file, int line, String name) {}

  /** The AND gates that a definition makes itself, and with the functions that it calls. */
  private record Line(Origin origin, long own, long total) {
    Line plus(Line other) {
      return new Line(origin, own + other.own, total + other.total);
    }
  }

  CostReport(Estimate estimate, Compilation compilation) {
    this.estimate = estimate;
    this.all = estimate.shares().stream().mapToLong(Estimate.Share::ands).sum();
    Map<Origin, Line> sums = new HashMap<>();
    for (Estimate.Share share : estimate.shares()) {
      List<Origin> calls = new ArrayList<>();
      share
          .calls()
          .forEach(name -> compilation.origin(name).map(CostReport::origin).ifPresent(calls::add));
      for (Origin origin : Set.copyOf(calls)) {
        long own = origin.equals(calls.get(calls.size() - 1)) ? share.ands() : 0;
        sums.merge(origin, new Line(origin, own, share.ands()), Line::plus);
      }
    }
    // The user's own file comes before a library that only passes the work on.
    String root = compilation.elaboration().source().name();
    this.lines =
        sums.values().stream()
            .filter(line -> line.total() * 100 >= all)
            .sorted(
                Comparator.comparingLong((Line line) -> -Math.round(100.0 * line.own() / all))
                    .thenComparing(line -> !line.origin().file().equals(root))
                    .thenComparingLong(line -> -line.total())
                    .thenComparing(line -> line.origin().toString()))
            .limit(MAX_LINES)
            .toList();
  }

  String text() {
    List<String> text = new ArrayList<>();
    text.add(
        String.format(
            Locale.ROOT, COLUMNS, "back end", "gates", "rounds", "bytes", "memory a party"));
    estimate
        .needs()
        .forEach(
            (backend, need) ->
                text.add(
                    String.format(
                        Locale.ROOT,
                        COLUMNS,
                        backend,
                        String.format(Locale.ROOT, "%,d", need.gates()),
                        String.format(Locale.ROOT, "%,d", need.rounds()),
                        size(need.bytes()),
                        size(need.memory()))));
    if (!lines.isEmpty()) {
      text.add("\n own  with calls  definition");
    }
    for (Line line : lines) {
      Origin origin = line.origin();
      text.add(
          String.format(
              Locale.ROOT,
              "%3.0f%% %10.0f%%  %s:%d: %s",
              100.0 * line.own() / all,
              100.0 * line.total() / all,
              origin.file(),
              origin.line(),
              origin.name()));
    }
    return String.join("\n", text);
  }

  String json() {
    String backends =
        estimate.needs().entrySet().stream()
            .map(
                each ->
                    String.format(
                        Locale.ROOT,
                        "\"%s\": {\"gates\": %d, \"rounds\": %d, \"bytes\": %d, \"memory\": %d}",
                        each.getKey(),
                        each.getValue().gates(),
                        each.getValue().rounds(),
                        each.getValue().bytes(),
                        each.getValue().memory()))
            .collect(Collectors.joining(", "));
    String definitions =
        lines.stream()
            .map(
                line ->
                    String.format(
                        Locale.ROOT,
                        "{\"file\": \"%s\", \"line\": %d, \"name\": \"%s\", \"own\": %d, \"withCalls\": %d}",
                        escaped(line.origin().file()),
                        line.origin().line(),
                        line.origin().name(),
                        line.own(),
                        line.total()))
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        "{\"backends\": {%s}, \"ands\": %d, \"definitions\": [%s]}",
        backends,
        all,
        definitions);
  }

  /** The name is the second word of the definition, as the file has it before any prefix. */
  private static Origin origin(Span definition) {
    String[] words = definition.text().split("[\\s:=(]+", 3);
    String name = words.length > 1 && words[0].matches("fn'?|obliv") ? words[1] : words[0];
    return new Origin(definition.source().name(), definition.line(), name);
  }

  private static String escaped(String text) {
    StringBuilder json = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                json.append(
                    c < ' ' || c == '"' || c == '\\'
                        ? "\\u%04x".formatted(c)
                        : Character.toString(c)));
    return json.toString();
  }

  private static String size(long bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    int power = Math.min(4, (int) (Math.log10((double) bytes) / 3));
    return String.format(
        Locale.ROOT, "%.1f %cB", bytes / Math.pow(1000, power), "kMGT".charAt(power - 1));
  }
}
