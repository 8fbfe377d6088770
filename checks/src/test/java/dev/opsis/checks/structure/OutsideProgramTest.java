package dev.opsis.checks.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.checks.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's program builds and runs against the libraries, on either path. */
class OutsideProgramTest {
  private static final Path SOURCES = Path.of("src/outside").toAbsolutePath();
  private static final String DESCRIPTOR = SOURCES.resolve("module-info.java").toString();
  private static final String PROGRAM = SOURCES.resolve("example/Outside.java").toString();
  private static final String EXPECTED = "true\n9\n[3, 4]\n";

  /** What Maven gives a user of the certifier, the runtime and the readers: no JUnit, no Maven. */
  private static final String LIBRARIES =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(
              entry ->
                  entry.matches(
                      ".*[/\\\\]((syntax|semantics|typing|solver|lifting|logrel|circuit|mpc|staging|runtime"
                          + "|data|certifier).target.[^/\\\\]*|(antlr4-runtime|org.ow2.sat4j|guava"
                          + "|failureaccess|jspecify|bc(prov|pkix|util)|jackson-core|fastcsv|smtinterpol"
                          + "|fastexcel-reader|aalto-xml|stax2-api|commons-(cli|codec|compress|io|lang3)"
                          + "|asm-[0-9]|error_prone_annotations|j2objc)[^/\\\\]*jar)"))
          .collect(Collectors.joining(File.pathSeparator));

  @TempDir Path folder;

  @Test
  void onTheClassPath() throws Exception {
    assertThat(complaints("-cp", LIBRARIES, PROGRAM)).isEmpty();
    assertThat(run("-cp", "example.Outside")).isEqualTo(EXPECTED);
  }

  @Test
  void onTheModulePath() throws Exception {
    assertThat(complaints("-p", LIBRARIES, DESCRIPTOR, PROGRAM)).isEmpty();
    assertThat(run("-p", "--module=example/example.Outside")).isEqualTo(EXPECTED);
  }

  @Test
  void aModuleCannotUseWhatIsForSiblings() throws IOException {
    Path intruder =
        Files.writeString(
            folder.resolve("Intruder.java"),
            "package example; class Intruder { dev.opsis.certifier.files.JunitXml xml; }");
    assertThat(complaints("-XDrawDiagnostics", "-p", LIBRARIES, DESCRIPTOR, intruder.toString()))
        .contains("not.exported.to.module");
  }

  private String complaints(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Without a class path of its own, the compiler would use this test's.
    Stream<String> common = Stream.of("-proc:none", "-d", "" + folder, "-cp", "" + folder);
    String[] all = Stream.concat(common, Stream.of(arguments)).toArray(String[]::new);
    ToolProvider.getSystemJavaCompiler().run(null, out, out, all);
    return out.toString(UTF_8);
  }

  private String run(String pathOption, String main) throws IOException, InterruptedException {
    String library = Path.of("released/0.1.0/files/bids.tp").toAbsolutePath().toString();
    String path = folder + File.pathSeparator + LIBRARIES;
    try (Jvm program = Jvm.start(folder, List.of(pathOption, path, main, library))) {
      return program.output(0);
    }
  }
}
