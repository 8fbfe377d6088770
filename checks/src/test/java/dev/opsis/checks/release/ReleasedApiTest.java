package dev.opsis.checks.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.checks.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds this build against the API of each release. It also writes this build's API to {@code
 * target/api}; to release, copy that folder to {@code released/VERSION/api}.
 */
class ReleasedApiTest {
  private static Map<String, Surface> current = Map.of();

  @BeforeAll
  static void readThisBuild() throws Exception {
    current = Surfaces.of(Checkout.CURRENT);
    Path folder = Files.createDirectories(Path.of("target/api"));
    for (Map.Entry<String, Surface> surface : current.entrySet()) {
      Files.writeString(folder.resolve(surface.getKey()), surface.getValue().render());
    }
  }

  static List<Path> records() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("released"))) {
      return files.filter(file -> file.resolveSibling("").endsWith("api")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("records")
  void nothingThatWasReleasedBreaks(Path record) throws IOException {
    Surface now = current.getOrDefault(record.getFileName().toString(), new Surface());
    List<String> breaks = Surface.parse(Files.readString(record)).breaksIn(now);
    assertThat(breaks)
        .withFailMessage("This build breaks %s:%n%s", record, String.join("\n", breaks))
        .isEmpty();
  }
}
