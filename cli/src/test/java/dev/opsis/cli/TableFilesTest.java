package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as arguments, and the {@code // run:} lines of {@code conformance/files}. */
class TableFilesTest {
  private static final Path FILES = Ran.ROOT.resolve("conformance/files");
  private static final String SUM = FILES.resolve("sum.tp").toString();
  private static final String RUN = "// run: ";

  static List<String> runs() throws IOException {
    return Files.readAllLines(Path.of(SUM)).stream().filter(line -> line.startsWith(RUN)).toList();
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aConformanceFileGivesItsOutcome(String line) {
    String[] words = line.substring(RUN.length()).split(" \\| | => ", -1);
    String argument = words[1].replace("file=", "file=" + FILES + "/");
    Ran ran = opsis("run", "--backend", "interpreter", SUM, words[0], argument);
    String outcome = ran.exit() == 0 ? ran.out().strip() : "exit " + ran.exit();
    assertThat(words[2].split(" or ", -1)).as(ran.err()).contains(outcome);
  }

  @Test
  void aNameMayHoldTheMarksOfViewsAndColumns(@TempDir Path folder) throws IOException {
    String table = "No. #,a@b,Cost/unit,\"say \"\"x\"\", y\"\n1,2,3,4\n";
    String file = "file=" + Files.writeString(folder.resolve("q#1.csv"), table);
    List<String> names = List.of("No. #@2", "\"a@b\"", "Cost/unit@2", "\"say \"\"x\"\", y\"@2");
    for (int i = 0; i < names.size(); i++) {
      opsis(
              "run",
              "--backend",
              "plain",
              Ran.lawful("auction"),
              "~highest",
              file + "#" + names.get(i))
          .assertPrints(Integer.toString(i + 1));
    }
    opsis("run", SUM, "sum", file + "#\"open").assertFails(2, "never closed");
    opsis("run", SUM, "sum", "file=missing.csv#No. #").assertFails(2, "cannot read missing.csv:");
  }
}
