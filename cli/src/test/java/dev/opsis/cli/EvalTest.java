package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.eval.Repl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalTest {
  @TempDir Path folder;
  private String file;

  @BeforeEach
  void save() throws IOException {
    String program =
        """
        fn loop : int -> int = \\n => 1 + loop n
        data tree = Tip | Fork tree tree
        fn full : int -> tree = \\n => if n = 0 then Tip else let t = full (n - 1) in Fork t t
        fn square : uint -> uint = \\n => square (n * n)
        """;
    file = Files.writeString(folder.resolve("p.tp"), program).toString();
  }

  @Test
  void anExpressionMayStartWithAMinusSign() {
    opsis("eval", file, "-3").assertPrints("-3");
    opsis("eval", "--fuel", "5", "--", file, "-3").assertPrints("-3");
  }

  @Test
  void theFourOutcomesDiffer() {
    opsis("eval", file, "1 + 2").assertPrints("3");
    opsis("eval", file, "loop 0", "--fuel", "1000")
        .assertFails(3, "out of fuel after 1000 steps, last in loop");
    opsis("eval", file, "square 2").assertFails(3, "uint overflow");
    opsis("eval", file, "(~int#s 1 :: ~bool)").assertFails(1, "stuck");
    opsis("eval", file, "loop true").assertFails(1, "<expr>:1:6: error:");
  }

  @Test
  void aValueThatOnlySharingKeepsSmallIsNotPrinted() {
    opsis("eval", file, "full 60").assertFails(3, "too large to print");
  }

  @Test
  void paddingIsWhatTheOptionSays() {
    String arbitrary = "~int#r (~~ : ~int)";
    opsis("eval", file, arbitrary).assertPrints("0");
    opsis("eval", file, arbitrary, "--padding", "ones").assertPrints("-1");
    opsis("eval", file, arbitrary, "--padding", "random:7")
        .assertPrints("" + new SplittableRandom(7).nextInt());
    opsis("eval", file, arbitrary, "--padding", "random").assertFails(2, "--padding must be");
  }

  @Test
  void aTraceNamesItsRulesAndAnObserverSeesNoSecret() {
    opsis("eval", file, "~int#s 1 ~+ ~int#s 2", "--trace", "--observer")
        .assertPrints(
            """
               0            ~int#s 1 ~+ ~int#s 2
               1 S-Sec      [?] ~+ ~int#s 2
               2 S-Sec      [?] ~+ [?]
               3 S-OOp      [?]
            [?]\
            """);
  }

  @Test
  void theReplLoadsEvaluatesTypesAndStepsAndOutlivesErrors() {
    Ran ran =
        Ran.capture(
            false,
            Map.of(),
            terminal -> {
              Repl repl = new Repl(terminal);
              Stream.of(
                      "loop",
                      ":load " + file,
                      ":t loop",
                      ":load missing.tp",
                      ":step (1 + 2) * 4",
                      ":s",
                      ":s",
                      ":nope",
                      "2 * 3",
                      ":q")
                  .forEach(repl::execute);
              return repl.isOver() ? Exit.SUCCESS : Exit.USAGE;
            });
    ran.assertPrints(
        """
        int -> int
           0            (1 + 2) * 4
           1 S-Op       3 * 4
           2 S-Op       12
        12
        6\
        """);
    assertThat(ran.err())
        .containsSubsequence(
            "<expr>:1:1: error", "loaded", "cannot read missing.tp", "no command :nope");
  }
}
