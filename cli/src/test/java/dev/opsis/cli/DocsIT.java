package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.cli.Processes.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and the docs, each page in a folder of its own. A {@code console}
 * block is run and compared, a block with {@code file=NAME} is saved under that name, and a {@code
 * taypsi} block must pass {@code check}. A block with {@code from=PATH} must be part of that file,
 * which some other test runs. Only {@code sh} blocks, which build or measure, and drawings, which
 * name no language, are left alone.
 */
class DocsIT {
  @RegisterExtension final Processes processes = new Processes();
  private final Path folder = Processes.newFolder();

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Ran.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Ran.ROOT.resolve("README.md")).filter(Files::exists), docs.sorted())
          .map(page -> Ran.ROOT.relativize(page).toString())
          .filter(page -> page.endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesDoWhatThePageSays(String page) throws Exception {
    Files.createSymbolicLink(folder.resolve("opsis"), Processes.launcher());
    for (String name : List.of("libraries", "examples", "conformance", "cli/target/opsis.jar")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createSymbolicLink(folder.resolve(name), Ran.ROOT.resolve(name));
    }
    List<Map.Entry<Page.Example, Running>> background = new ArrayList<>();
    for (Page.Block block : Page.read(Ran.ROOT.resolve(page)).blocks()) {
      if (block.file().isPresent()) {
        save(block.file().get(), block.text());
      } else if (block.origin().isPresent()) {
        String origin = Files.readString(Ran.ROOT.resolve(block.origin().get()));
        assertThat(squeezed(origin.replace("@project.version@", ProductVersion.current())))
            .contains(squeezed(block.text()));
      } else if (block.language().equals("taypsi")) {
        // A fragment may use what the list library defines, or be a part of it.
        String library =
            block.attribute().equals("fragment")
                ? Files.readString(Ran.ROOT.resolve("libraries/lists.tp"))
                : "";
        check(library.contains(block.text()) ? library : library + block.text());
      } else if (block.language().equals("console")) {
        run(block, background);
      } else {
        assertThat(block.language()).as("nothing runs%n%s", block.text()).isIn("sh", "");
      }
    }
    for (Map.Entry<Page.Example, Running> started : background) {
      compare(started.getKey(), started.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(String page) throws IOException {
    Path file = Ran.ROOT.resolve(page);
    String prose = Files.readString(file).replaceAll("(?s)```.*?```|`[^`]*`", "");
    assertThat(
            Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(prose)
                .results()
                .map(link -> file.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  private void check(String source) throws IOException {
    Ran checked = Ran.opsis("check", save("block.tp", source).toString());
    assertThat(checked.exit()).as(checked.err()).isZero();
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private void run(Page.Block block, List<Map.Entry<Page.Example, Running>> background)
      throws Exception {
    for (Page.Example example : block.examples()) {
      String command = example.command().replaceFirst(" &$", "");
      Running running = processes.shell(folder, "exec 2>&1\n" + command);
      if (example.command().endsWith(" &")) {
        background.add(Map.entry(example, running));
      } else {
        compare(example, running);
      }
    }
  }

  private static void compare(Page.Example example, Running running) throws Exception {
    String actual = running.await().out();
    assertThat(example.matches(actual))
        .withFailMessage(
            "$ %s%n%s%nbut it printed%n%s", example.command(), example.output(), actual)
        .isTrue();
  }

  /** The ports that a hosts file names may be taken, so it gets free ones. */
  private Path save(String name, String text) throws IOException {
    Iterator<Integer> ports = Processes.freePorts(3).iterator();
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file,
        Pattern.compile("(?m)^127\\.0\\.0\\.1:\\d+$")
            .matcher(text)
            .replaceAll(m -> "127.0.0.1:" + ports.next()));
  }
}
