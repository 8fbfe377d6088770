package dev.opsis.certifier.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.Counterexample;
import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.Status;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportsTest {
  private static final String MARKUP = "<script>alert(\"%s & $1\")</script>";
  private static final Source SOURCE =
      Source.of(MARKUP + ".tp", "\nfn ~f : unit = () // " + MARKUP + "\0\nfn next : unit = ()");

  private static Obligation obligation(
      Axiom axiom, String instance, Status status, Optional<Counterexample> example) {
    return new Obligation(
        axiom,
        instance.replaceFirst("#.*", ""),
        instance,
        2,
        status,
        new Obligation.Cases(1, 0, 0, 0),
        "a summary",
        Optional.empty(),
        example);
  }

  private static List<FileOutcome> files() {
    Counterexample example =
        new Counterexample(
            Map.of("x", MARKUP),
            "left",
            "right",
            "~f",
            PaddingChoice.Uniform.ONES,
            List.of(List.of("both", "S-If a"), List.of("both", "S-Mux b")));
    List<Obligation> obligations =
        List.of(
            obligation(Axiom.A_O1, "~list#s", Status.BY_DEFINITION, Optional.empty()),
            obligation(Axiom.OBLIVIOUSNESS, "~f", Status.FAILED, Optional.of(example)),
            obligation(Axiom.A_O2, "~list#r", Status.TESTED, Optional.empty()),
            obligation(Axiom.REFINEMENT, "~g", Status.INCONCLUSIVE, Optional.empty()));
    return List.of(
        new FileOutcome.Examined(
            new Report(SOURCE, Settings.DEFAULT.withSeed(77), obligations, List.of())),
        new FileOutcome.Unexamined("bad.tp", "bad.tp:1:1: error: " + MARKUP));
  }

  @Test
  void thePageKeepsUsersTextAsTextAndLoadsNothing() {
    assertThat(HtmlReport.render(files()))
        .contains("&lt;script&gt;alert(&quot;%s &amp; $1&quot;)")
        .doesNotContain("<script", "\0", "http:", "https:", "src=");
  }

  @Test
  void thePageShowsTheSourceLineAndWhereTwoTracesPart() {
    String page = HtmlReport.render(files());
    assertThat(page)
        .contains(
            ((FileOutcome.Examined) files().get(0)).report().sha256(),
            "seed 77",
            ProductVersion.current())
        .contains("<i>2</i>fn ~f : unit")
        .doesNotContain("fn next")
        .contains("<tr class=\"same\"><td><code>both</code></td><td><code>both</code>")
        .contains("<tr class=\"differs\"><td><code>S-If a</code></td><td><code>S-Mux b</code>")
        .containsSubsequence(
            ">~list</th>", "~list#s", "~list#r", ">Functions</th>", "~g", "not checked");
  }

  @Test
  void theXmlIsWellFormedAndOnlyWhatWasCheckedPasses() throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(JunitXml.render(files()))));
    assertThat(
            Stream.of("testsuite", "testcase", "failure", "error", "skipped")
                .map(tag -> xml.getElementsByTagName(tag).getLength()))
        .containsExactly(2, 5, 1, 2, 1);
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains(MARKUP + ".tp:2:", "x = " + MARKUP);
  }

  @Test
  void aFolderMeansItsLibrariesAndAnEmptyOneIsAnError(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> LibraryFiles.under(folder)).hasMessageContaining("no .tp file");
    Files.createDirectories(folder.resolve("a.tp"));
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    for (String name : List.of("z.tp", "a.tp/b.TP", "._z.tp", "notes.txt")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(LibraryFiles.under(folder))
        .containsExactly(folder.resolve("a.tp/b.TP"), folder.resolve("z.tp"));
  }
}
