package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The {@code // certify:} line of each conformance program, at the default settings. */
class ConformanceTest {
  private static final String DIRECTIVE = "// certify: ";

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../conformance"))) {
      List<Path> programs = new ArrayList<>();
      for (Path file : files.filter(path -> path.toString().endsWith(".tp")).sorted().toList()) {
        String folder = file.getParent().toString();
        if (folder.endsWith("lawful")
            || (folder.endsWith("language") && Files.readString(file).contains(DIRECTIVE))) {
          programs.add(file);
        }
      }
      return programs;
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void hasItsVerdict(Path file) throws IOException {
    Source source = Source.read(file);
    String directive =
        source.text().lines().filter(line -> line.startsWith(DIRECTIVE)).findFirst().orElseThrow();
    List<String> words = List.of(directive.substring(DIRECTIVE.length()).split(" "));
    Report report = Certifier.certify(source, Settings.DEFAULT);

    assertThat(report.verdict().label()).as(TextReport.render(report)).isEqualTo(words.get(0));
    List<Obligation> failed =
        report.obligations().stream()
            .filter(obligation -> obligation.status() == Status.FAILED)
            .toList();
    if (words.size() > 1) {
      assertThat(failed)
          .anyMatch(
              obligation ->
                  obligation.subject().equals(words.get(1))
                      && obligation.axiom().id().matches(words.get(2)));
    }
    for (Obligation obligation : failed) {
      Counterexample example = obligation.counterexample().orElseThrow();
      if (obligation.axiom() == Axiom.DISCLOSURE) {
        assertThat(TextReport.describe(report, obligation)).contains("help:");
      } else if (example.expression().length() < 10_000) {
        Libraries.assertReplays(source.text(), example);
      } else {
        assertThat(TextReport.describe(report, obligation))
            .hasSizeLessThan(2_000)
            .contains("more characters");
        assertThat(JsonReport.render(report)).contains(example.inputs().values());
      }
    }
  }
}
