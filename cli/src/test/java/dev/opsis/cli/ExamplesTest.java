package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs under examples/ give the right answers. In the tables here, a slash ends a row. */
class ExamplesTest {
  private static final Path EXAMPLES = Ran.ROOT.resolve("examples");

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shared-customers | ~in_common | shop.csv#email       | club.csv#e-mail      | 3
          pay-gap          | ~means     | north.csv#gender,pay | south.csv#gender,pay | (51234.10, 53001.99)
          median           | ~median    | clinic.csv#days      | hospital.csv#days    | 12
          """)
  void onTheSampleFiles(String name, String function, String ours, String theirs, String answer)
      throws IOException {
    Path source = EXAMPLES.resolve(name + ".tp");
    String data = "file=" + EXAMPLES.resolve("data") + "/";

    Ran.opsis("run", source.toString(), function, data + ours + "@10", data + theirs + "@7")
        .assertPrints(answer);
    assertThat(Files.readString(source)).contains(function, ours, theirs);
    assertThat(Files.readAllLines(source)).hasSizeLessThan(40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a@example.com/A@Example.com/a@example.com/b@example.com | a@example.com/a@example.com | 1
          a@example.com/a@example.com | b@example.com/b@example.com | 0
          a@example.com               | ''                          | 0
          ''                          | ''                          | 0
          """)
  void sharedCustomers(String ours, String theirs, String answer) throws IOException {
    run("shared-customers", "~in_common", "email", ours, theirs).assertPrints(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F,0.01/F,0.01/M,-0.05           | F,0.03/M,0.02     | (0.01, -0.01)
          F,30000000.00/F,30000000.01     | F,30000000.05     | (30000000.02, 0.00)
          ''                              | m,99999999999.99  | (0.00, 99999999999.99)
          ''                              | ''                | (0.00, 0.00)
          """)
  void payGap(String ours, String theirs, String answer) throws IOException {
    run("pay-gap", "~means", "gender,pay", ours, theirs).assertPrints(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -5/-9/-5/4                       | -7/3                   | -5
          2147483647/2147483647            | -2147483648            | 2147483647
          -2147483648/2147483647           | 2147483647/-2147483648 | -2147483648
          ''                               | 8/-1                   | -1
          ''                               | ''                     | 0
          """)
  void median(String ours, String theirs, String answer) throws IOException {
    run("median", "~median", "value", ours, theirs).assertPrints(answer);
  }

  /** With {@code --checked}, which must find no number that wraps, not even in padding. */
  private Ran run(String name, String function, String columns, String ours, String theirs)
      throws IOException {
    return Ran.opsis(
        "run",
        EXAMPLES.resolve(name + ".tp").toString(),
        function,
        argument("ours.csv", columns, ours) + "@4",
        argument("theirs.csv", columns, theirs) + "@7",
        "--backend",
        "plain",
        "--checked");
  }

  private String argument(String file, String columns, String rows) throws IOException {
    String text = columns + "\n" + rows.replace('/', '\n');
    return "file=" + Files.writeString(folder.resolve(file), text) + "#" + columns;
  }
}
