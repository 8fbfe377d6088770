package dev.opsis.checks.structure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClassNamesTest {
  /** Nested classes are told apart by the name of the class around them. */
  @Test
  void twoClassesShareANameOnlyIfBothWereReleased() throws IOException {
    Set<String> released = released();
    assertThat(
            JavaFile.all().stream()
                .collect(groupingBy(JavaFile::name, mapping(JavaFile::qualifiedName, toList())))
                .values())
        .filteredOn(namesakes -> namesakes.size() > 1 && !released.containsAll(namesakes))
        .isEmpty();
  }

  private static Set<String> released() throws IOException {
    Set<String> names = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("released"))) {
      for (Path file : files.filter(each -> each.resolveSibling("").endsWith("api")).toList()) {
        Pattern.compile("(?m)^(?:class|interface) ([\\w.$]+)")
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> names.add(found.group(1)));
      }
    }
    return names;
  }
}
