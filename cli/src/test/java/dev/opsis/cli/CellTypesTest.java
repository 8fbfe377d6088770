package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cell types on their way from a file, through imports, derived policies and lifting, to print. */
class CellTypesTest {
  @TempDir static Path folder;
  private static Path program;

  @BeforeAll
  static void write() throws IOException {
    Files.writeString(
        folder.resolve("lib.tp"),
        """
        data item = %param int
        data day = %cell date
        data list = Nil | Cons item day list
        obliv ~upto = %derive depth list
        fn sum : list -> item = \\xs => match xs with Nil => 0 | Cons x _ r => x + sum r end
        fn ~sum : #~upto -> ~item = %lift sum
        fn ~same : #~upto -> #~upto = \\xs => xs
        """);
    program =
        Files.writeString(
            folder.resolve("main.tp"),
            """
            import "lib.tp" as pay (item = money)
            data money = %cell decimal 2
            data email = %cell text
            fn later : money * pay_day -> pay_day * money = \\(m, d) => (d + 30, m / 2)
            fn ~later : ~long * ~int -> ~int * ~long = %lift later
            fn ~raw : ~money -> ~long = \\m => m
            fn ~pick : ~email -> ~email -> ~email * ~bool = \\a b => (b, a ~= b)
            fn rest : int -> int -> int = \\a cell => a%cell
            """);
  }

  private static Ran run(String... arguments) {
    Stream<String> start = Stream.of("run", "--backend", "plain", program.toString());
    return opsis(Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
  }

  @Test
  void aTableIsReadAndPrintedAsItsTypeSays() throws IOException {
    String table = "on;pay\n03.04.2026;1.234,5\n13.04.2026;-0,25\n";
    String file = "file=" + Files.writeString(folder.resolve("a.csv"), table) + "#pay,on@3";
    run("~pay_sum", file).assertPrints("1234.25");
    run("~pay_same", file).assertPrints("[(1234.50, 2026-04-03), (-0.25, 2026-04-13)]");
    run("~pay_same", file, "--csv").assertPrints("1234.50,2026-04-03\n-0.25,2026-04-13");
    run("~pay_same", file, "--json")
        .assertPrints("[[1234.50, \"2026-04-03\"], [-0.25, \"2026-04-13\"]]");
    run("~pay_same", file, "--json", "--csv").assertFails(2, "exclude each other");
  }

  @Test
  void aLiftedFunctionReadsAndPrintsAsThePlainOne() {
    run("~later", "(10.5, 2026-01-31)").assertPrints("(2026-03-02, 5.25)");
    run("~later", "(1, 03/04/2026)").assertFails(2, "--date-order");
    run("~later", "(1, 03/04/2026)", "--date-order", "dmy").assertPrints("(2026-05-03, 0.50)");
    run("~raw", "12.5").assertPrints("1250");
    run("rest", "7", "4").assertPrints("3");
  }

  @Test
  void aKeyPrintsAsItsText() {
    run("~pick", "\"Ann@x.org\"", "\"ANN@X.ORG\"").assertPrints("(\"Ann@x.org\", true)");
    assertThat(run("~pick", "Ann", "\"Lee, B\"", "--csv").out()).isEqualTo("\"Lee, B\",false\n");
  }
}
