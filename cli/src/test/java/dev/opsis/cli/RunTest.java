package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  private static final String AUCTION = Ran.lawful("auction");

  @TempDir Path folder;

  private String file(String name, String content) throws IOException {
    return "file=" + Files.writeString(folder.resolve(name), content);
  }

  /** The {@code // run:} lines of the conformance programs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lawful/auction",
        "lawful/corners",
        "lawful/trees",
        "lawful/views",
        "language/imports",
        "language/instances",
        "language/policies",
        "language/long",
        "language/old-names",
        "language/own-long",
        "language/operators",
        "language/patterns"
      })
  void everyValueSyntaxReadsAndPrints(String name) throws IOException {
    Path program = Ran.ROOT.resolve("conformance/" + name + ".tp");
    List<String> lines =
        Files.readAllLines(program).stream().filter(line -> line.startsWith("// run: ")).toList();
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] sides = line.substring("// run: ".length()).split(" => ", 2);
      List<String> args = new ArrayList<>(List.of("run", "--backend", "plain", program.toString()));
      args.addAll(List.of(sides[0].split(" \\| ", -1)));
      opsis(args.toArray(String[]::new)).assertPrints(sides[1]);
    }
  }

  @Test
  void derivedListsCostWhatHandWrittenOnesDo() throws IOException {
    Path written = Ran.ROOT.resolve("libraries/lists.tp");
    String text = Files.readString(written);
    Path derived =
        Files.writeString(
            folder.resolve("derived.tp"),
            "data list = Nil | Cons int list  obliv ~bounded = %derive depth list  obliv ~exact = %derive length list\n"
                + text.substring(text.indexOf("fn sum")));
    for (List<String> call :
        List.of(List.of("~sum", "[1, 2]@9"), List.of("~at_most", "[3, 1, 4, 1, 5]", "2"))) {
      assertThat(cost(derived, call)).hasSize(2).isEqualTo(cost(written, call));
    }
  }

  private static List<String> cost(Path program, List<String> call) {
    List<String> args =
        new ArrayList<>(List.of("run", "--backend", "plain", "--stats", program.toString()));
    args.addAll(call);
    return opsis(args.toArray(String[]::new))
        .err()
        .lines()
        .filter(line -> line.matches("(gates|depth): .*"))
        .toList();
  }

  @Test
  void aPathMayHoldTheMarksOfViewsAndColumns() throws IOException {
    String odd = file("me@work #1.csv", "id,bid\n1,7\n2,9\n");
    opsis("run", AUCTION, "~highest", "1:" + odd + "#bid@4").assertPrints("9");
    opsis("run", AUCTION, "~highest", file("a@b", "[5]")).assertPrints("5");
    opsis("run", AUCTION, "~highest", "[5]@" + file("view", "3\n")).assertPrints("5");
  }

  @Test
  void jsonGoesToStandardOutputAndStatisticsToStandardError() {
    Ran ran =
        opsis("run", AUCTION, "~split", "[5, 1, 8]", "5", "--json", "--stats", "--backend", "rep3");
    ran.assertPrints("[[5, 8], [1]]");
    assertThat(ran.err())
        .containsSubsequence("gates: ", "depth: ", "rounds: ", "bytes: ", "evaluate time: ");
  }

  @Test
  void aValueThatDoesNotFitIsRefusedWhereItStopsFitting() throws IOException {
    opsis("run", AUCTION, "~highest", file("bids.csv", "bid\n1\n\n2\n 3\n4\n") + "@2")
        .assertFails(2, "bids.csv:5:2: error:", "does not fit");
    opsis("run", AUCTION, "~raise", "[1]@2", "1")
        .assertFails(2, "<argument 1>:1:2: error:", "does not fit");
    opsis("run", Ran.lawful("trees"), "~mirror", "Fork Tip 1 (Fork Tip 2 Tip)@1")
        .assertFails(2, "<argument 1>:1:13: error:");
    opsis("run", Ran.lawful("views"), "~total", file("grid.csv", "1,2\n3,4,5\n") + "@(2, 2)")
        .assertFails(2, "grid.csv:2:5: error:");
  }

  @Test
  void aWrongCallIsAUsageError() {
    opsis("run", AUCTION, "~highest").assertFails(2, "#~capped -> ~int", "found 0");
    opsis("run", AUCTION, "~lowest", "[]").assertFails(2, "~lowest");
    opsis("run", AUCTION, "~highest", "_@2").assertFails(2, "needs a value");
    opsis("run", AUCTION, "~highest", "[1]@-2")
        .assertFails(2, "<argument 1>:1:5: error:", "out of range");
    opsis("run", AUCTION, "~at_least", "[1]", "4@2").assertFails(2, "argument 2", "has no view");
    opsis("run", AUCTION, "~highest", "file=missing.csv@2")
        .assertFails(2, "cannot read missing.csv");
    opsis("run", AUCTION, "~highest", "[]", "--backend", "bmr")
        .assertFails(2, "plain, gmw, rep3, yao, auto");
  }

  @Test
  void exportPrintsACircuitAndExplainsItsLayoutApart() {
    Ran ran = opsis("export", AUCTION, "~at_least", "_@2", "_");
    List<String> lines = ran.out().lines().filter(line -> !line.isBlank()).toList();
    assertThat(lines.get(0)).startsWith((lines.size() - 3) + " ");
    assertThat(ran.err()).contains("input");
  }

  /** Each of these ends before any socket is opened. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0:[1] 1:_ --id 0 | argument 1 needs a view",
        "[1]@2 1:_ --id 0 | argument 1 needs an owner",
        "0:_@2 1:_ --id 0 | argument 1 belongs to this party",
        "0:[1]@2 1:4 --id 0 | argument 2 belongs to party 1",
        "0:[1]@2 2:_ --id 0 | the owner of argument 2 is 2",
        "0:_@2 1:_ --id 2 | there is no party 2",
        "0:[1]@2 1:_ --id 0 --reveal-to 2 | --reveal-to is 2",
        "0:[1]@2 1:_ --id 0 --timeout 0 | --timeout must be at least 1",
        "0:[1]@2 1:_ --id 0 --listen 7000 | --listen: expected host:port",
        "0:[1]@2 1:_ --id 0 --keys nowhere | P0.key is missing"
      })
  void aPartyThatIsSetUpWronglySaysSoAtOnce(String words, String message) throws IOException {
    Path hosts =
        Files.write(
            folder.resolve("hosts"),
            Processes.freePorts(2).stream().map(port -> "127.0.0.1:" + port).toList());
    List<String> args =
        new ArrayList<>(List.of("party", "--hosts", hosts.toString(), AUCTION, "~at_least"));
    args.addAll(List.of(words.split(" ", -1)));
    opsis(args.toArray(String[]::new)).assertFails(2, message);
  }
}
