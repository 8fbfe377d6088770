package dev.opsis.certifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import dev.opsis.certifier.files.FileOutcome;
import dev.opsis.certifier.files.HtmlReport;
import dev.opsis.certifier.files.JunitXml;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report covers what the source imports, and says where each obligation is. */
class ImportedFilesTest {
  @Test
  void everyFormatHasEachChecksumAndTheRightFile(@TempDir Path folder) throws IOException {
    String faulty =
        Libraries.edit(Libraries.text("libraries/option.tp"), "#((), ~inl ())", "#((), ~~)");
    Path option = Files.writeString(folder.resolve("option.tp"), faulty);
    Path derived =
        Files.writeString(
            folder.resolve("derived.tp"),
            "import \"option.tp\"\ndata a = A b  data b = B\nobliv ~a = %derive depth a");
    Path main = Files.writeString(folder.resolve("main.tp"), "import \"derived.tp\"");
    Report report = Certifier.certify(Source.read(main), Libraries.QUICK);
    // The report is about the bytes that were certified, whatever becomes of the file.
    Files.writeString(option, "");
    String sum = Hashing.sha256().hashString(faulty, UTF_8).toString();
    long line = faulty.lines().takeWhile(text -> !text.startsWith("fn ~option#None")).count() + 1;

    assertThat(report.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(report.importedSha256())
        .containsOnlyKeys(option.toString(), derived.toString())
        .containsEntry(option.toString(), sum);
    assertThat(TextReport.render(report))
        .contains(option + ":" + line + ": ", "opsis eval " + main);
    assertThat(JsonReport.render(report))
        .contains(
            "{\"file\":\"" + option + "\",\"sha256\":\"" + sum, "\"~option#None\",\"line\":" + line)
        .containsPattern(
            "\"~a_b#B\",\"line\":3,[^{]*\"file\":\"" + Pattern.quote(derived.toString()));
    List<FileOutcome> outcomes = List.of(new FileOutcome.Examined(report));
    assertThat(HtmlReport.render(outcomes))
        .contains(sum, option + ":" + line, "<i>" + line + "</i>fn ~option#None");
    assertThat(JunitXml.render(outcomes)).contains(sum, "at " + derived + ":3");
  }

  @Test
  void aCauseNamesItsFileAndAnInnerLiftSaysThatItIsOne(@TempDir Path folder) throws IOException {
    Path option =
        Files.writeString(
            folder.resolve("option.tp"),
            Libraries.edit(
                Libraries.text("libraries/option.tp"), "#((), ~inr x)", "#((), ~inr 0)"));
    Path main =
        Files.writeString(
            folder.resolve("main.tp"),
            """
        import "option.tp"
        fn ~third : ~int -> ~int -> #~option = %lift divide
        fn twice : int -> int = \\x => x + x
        fn ~more : ~int -> ~int = \\x => (%lift twice : ~int -> ~int) x ~+ x
        """);

    assertThat(TextReport.render(Certifier.certify(Source.read(main), Libraries.QUICK)))
        .containsPattern(
            "~third +follows from A-I1 of ~option#Some, on line \\d+ of "
                + Pattern.quote(option.toString()))
        .containsPattern("~more +only its %lift twice: for every view");
  }
}
