package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The certificate of std/table depends on the comparators of its sorting network. */
class NetworkFaultsTest {
  private static final String COMPARATOR = "let (low, high) = comparator tagged c d in";

  /**
   * With k comparators after it in its layer, a comparator first occurs, and only once, in the
   * network for 2k + 3 items.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; (c, d)
          3; (c, d)
          1; comparator false c d
          """)
  void replacingOneComparatorIsRefuted(int after, String replacement, @TempDir Path folder)
      throws IOException {
    String faulty =
        "let (low, high) = if size more_cs >= %d && size more_ds = %d then (%s) else comparator tagged c d in"
            .formatted(after, after, replacement);
    Files.writeString(
        Files.createDirectory(folder.resolve("parts")).resolve("network.tp"),
        Libraries.edit(Libraries.text("libraries/parts/network.tp"), COMPARATOR, faulty));
    Path table =
        Files.writeString(folder.resolve("table.tp"), Libraries.text("libraries/table.tp"));

    Compilation compilation = Compilation.of(Source.read(table));
    Duty sort =
        Libraries.duties(compilation).stream()
            .filter(duty -> duty.instance().name().equals("sorted#lift#network"))
            .findFirst()
            .orElseThrow();
    Examiner examiner =
        new Examiner(
            new Interpreter(compilation.program()),
            compilation.elaboration().goals(),
            Settings.DEFAULT);
    Obligation obligation = DeepStack.call(() -> examiner.examine(sort).obligation());

    assertThat(obligation.axiom()).isEqualTo(Axiom.REFINEMENT);
    assertThat(obligation.status()).as(obligation.summary()).isEqualTo(Status.FAILED);
  }
}
