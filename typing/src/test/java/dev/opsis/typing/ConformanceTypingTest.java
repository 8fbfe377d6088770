package dev.opsis.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The {@code // check:} line of each conformance program, but for those that only lifting rejects.
 */
class ConformanceTypingTest {

  static Stream<Path> programs(String... folders) throws IOException {
    List<Path> programs = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(Path.of("../conformance", folder))) {
        files.sorted().forEach(programs::add);
      }
    }
    return programs.stream();
  }

  static Stream<Path> accepted() throws IOException {
    return programs("lawful", "unlawful", "unliftable");
  }

  static Stream<Path> rejected() throws IOException {
    return programs("ill-typed");
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void accepts(Path file) throws IOException {
    Source source = Source.read(file);
    Elaboration elaboration = Elaboration.of(source);
    new Kernel(elaboration.program()).checkProgram();
    assertThat(elaboration.goals())
        .hasSize((int) source.text().lines().filter(line -> line.contains("= %lift")).count());
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void rejectsAtTheMarkedLine(Path file) throws IOException {
    Source source = Source.read(file);
    assertThatThrownBy(() -> Elaboration.of(source))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e ->
                assertThat(e.diagnostics())
                    .singleElement()
                    .satisfies(
                        error ->
                            assertThat(source.line(error.span().line()).text())
                                .endsWith("// error")));
  }
}
