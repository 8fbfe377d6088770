package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.files.ProductVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final String ILL_TYPED = Ran.ROOT + "/conformance/ill-typed/missing-case.tp";
  private static final String UNLAWFUL = Ran.ROOT + "/conformance/unlawful/view-too-small.tp";
  private static final String ESCAPE = "\033[1;";

  @TempDir Path folder;

  @Test
  void everyCommandHasHelpWithAnExampleAndIsCompletedAndDocumented() throws IOException {
    String completion = opsis("completion").out();
    String manual = Files.readString(Ran.ROOT.resolve("docs/command-line.md"));
    Main.parser("")
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertThat(opsis("help", name).out())
                  .containsSubsequence("Usage: opsis " + name, "Examples:", "opsis " + name);
              assertThat(completion).contains("_picocli_opsis_" + name);
              assertThat(manual).contains("`" + name);
              command
                  .getCommandSpec()
                  .options()
                  .forEach(option -> assertThat(manual).contains(option.longestName()));
            });
    opsis("--version").assertPrints("opsis " + ProductVersion.current());
  }

  @Test
  void wrongUsageExitsWithTwo() {
    opsis().assertFails(2, "Usage: opsis");
    opsis("chek").assertFails(2, "did you mean check?");
    opsis("check").assertFails(2, "FILE");
    opsis("check", "missing.tp").assertFails(2, "cannot read missing.tp: no such file");
    opsis("check", folder.toString()).assertFails(2, "is a directory");
    opsis("eval", ILL_TYPED, "1", "--fule", "3").assertFails(2, "did you mean --fuel?");
    opsis("certify", folder.toString()).assertFails(2, "no .tp file");
    opsis("certify", UNLAWFUL, "--cases", "0").assertFails(2, "--cases must be at least 1");
    opsis("derive", UNLAWFUL, "bids", "--view", "size").assertFails(2, "depth, shape");
    opsis("derive", UNLAWFUL, "asks", "--view", "depth").assertFails(2, "no data type asks");
  }

  @Test
  void checkGoesOnAfterARejection() {
    Ran ran = opsis("check", ILL_TYPED, UNLAWFUL);
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.err()).startsWith(ILL_TYPED + ":");
    assertThat(ran.out()).isEqualTo(UNLAWFUL + ": ok\n");
  }

  @Test
  void whatLiftPrintsChecks() throws IOException {
    Ran lifted = opsis("lift", Ran.lawful("auction"), "--stats");
    assertThat(lifted.out()).doesNotContain("= %lift");
    assertThat(lifted.err()).contains("functions: ", "queries: ", "solver time: ", "total time: ");
    Path file = Files.writeString(folder.resolve("lifted.tp"), lifted.out());
    opsis("check", file.toString()).assertPrints(file + ": ok");
  }

  @Test
  void everyFileIsInEveryReport() throws IOException {
    Path html = folder.resolve("new/report.html");
    Path xml = folder.resolve("report.xml");
    Ran ran =
        opsis(
            "certify", UNLAWFUL, ILL_TYPED, "--json", "--seed", "-5", "--bound", "1", "--html",
            "" + html, "--junit", "" + xml);
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"verdict\":\"refuted\"", "\"seed\":-5"),
            line -> assertThat(line).contains("\"verdict\":\"rejected\""));
    for (Path report : List.of(html, xml)) {
      assertThat(Files.readString(report)).contains("view-too-small.tp", "A-O3", "missing-case.tp");
    }
  }

  @Test
  void aReportNeverReplacesALibrary() throws IOException {
    Path library = Files.copy(Path.of(UNLAWFUL), folder.resolve("mine.tp"));
    opsis("certify", "--html", library.toString(), UNLAWFUL).assertFails(2, "named like a library");
    assertThat(library).hasSameBinaryContentAs(Path.of(UNLAWFUL));
  }

  @Test
  void colourAndProgressNeedATerminal() {
    String[] command = {"certify", UNLAWFUL, ILL_TYPED, "--bound", "0"};
    Ran watched = Ran.on(true, Map.of(), command);
    assertThat(watched.out()).contains(ESCAPE + "31mrefuted");
    assertThat(watched.err()).contains("\r[1/", ESCAPE + "31merror");
    Ran plain = Ran.on(true, Map.of("NO_COLOR", "1"), command);
    assertThat(plain.out() + plain.err()).contains("\r[1/").doesNotContain(ESCAPE);
    Ran piped = opsis(command);
    assertThat(piped.out() + piped.err()).doesNotContain("\033", "\r");
  }
}
