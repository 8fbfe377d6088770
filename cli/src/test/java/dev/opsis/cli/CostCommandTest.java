package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostCommandTest {
  @TempDir static Path folder;
  private static String program;

  @BeforeAll
  static void write() throws IOException {
    String source =
        """
        data list = Nil | Cons int list
        obliv ~upto = %derive depth list
        fn ratio : int -> long = \\x => 1000000 / to_long x
        fn next : int -> int = \\x => x + 1
        fn total : list -> long = \\xs =>
          match xs with Nil => 0 | Cons x rest => ratio (next x) + total rest end
        fn above : int -> list -> list = \\floor xs =>
          match xs with
          | Nil => Nil
          | Cons x rest => let kept = above floor rest in if floor <= x * x then Cons x kept else kept
          end
        fn ~total : #~upto -> ~long = %lift total
        fn ~above : int -> #~upto -> #~upto = %lift above
        """;
    program = Files.writeString(folder.resolve("p.tp"), source).toString();
  }

  private static long figure(String text, String pattern) {
    Matcher found = Pattern.compile(pattern + "(\\d+)").matcher(text);
    assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
    return Long.parseLong(found.group(1));
  }

  private static Ran command(String name, String rest) {
    List<String> words = new ArrayList<>(List.of(name, program));
    words.addAll(List.of(rest.split(" ", -1)));
    return opsis(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"~total X@6", "~above 9 X@40", "~above 9 X@12 --checked"})
  void theFiguresFromViewsAloneAreThoseOfRealRuns(String call) {
    String cost = command("cost", call.replace("X", "_") + " --json").out();
    for (String backend : List.of("gmw", "rep3", "yao")) {
      String stats =
          command("run", call.replace("X", "[3,9]") + " --stats --backend " + backend).err();
      String entry = backend + "\": [^}]*";
      assertThat(figure(cost, entry + "gates\": ")).as(backend).isEqualTo(figure(stats, "gates: "));
      for (String count : List.of("rounds", "bytes")) {
        assertThat(figure(cost, entry + count + "\": "))
            .as("%s on %s", count, backend)
            .isCloseTo(figure(stats, count + ": "), withinPercentage(5));
      }
    }
  }

  @Test
  void theCostliestDefinitionComesFirstEvenIfItIsSmallAndLifted() {
    List<String> lines = command("cost", "~total _@6").out().lines().toList();
    assertThat(lines.get(lines.indexOf("") + 2)).matches(" 9\\d% +9\\d%  .*p.tp:3: ratio");
    assertThat(lines).anyMatch(line -> line.matches(" +\\d% +100%  .*p.tp:5: total"));
  }

  @Test
  void itNeedsViewsAndPublicValues() {
    command("cost", "~total _").assertFails(2, "needs a view");
    command("cost", "~above _ _@4").assertFails(2, "needs a value");
  }
}
