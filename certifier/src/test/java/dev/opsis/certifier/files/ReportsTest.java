package dev.opsis.certifier.files;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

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
    Document xml = parse(JunitXml.render(files()));
    assertThat(
            Stream.of("testsuite", "testcase", "failure", "error", "skipped")
                .map(tag -> xml.getElementsByTagName(tag).getLength()))
        .containsExactly(2, 5, 1, 2, 1);
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains(MARKUP + ".tp:2:", "x = " + MARKUP);
  }

  @Test
  void theXmlIsValidForJenkinsAndEachSuiteForSurefire() throws Exception {
    Document all = parse(JunitXml.render(files()));
    validate("jenkins", all);
    validate("jenkins", parse(JunitXml.render(List.of())));
    for (int i = 0; i < files().size(); i++) {
      validate("surefire", all.getElementsByTagName("testsuite").item(i));
      Document alone = parse(JunitXml.render(List.of(files().get(i))));
      validate("surefire", alone);
      validate("jenkins", alone);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"surefire", "jenkins"})
  void theSchemasRefuseAnAttributeThatTheyDoNotList(String schema) throws Exception {
    Document xml = parse(JunitXml.render(files().subList(0, 1)));
    ((Element) xml.getElementsByTagName("testcase").item(0)).setAttribute("line", "2");
    assertThatThrownBy(() -> validate(schema, xml)).hasMessageContaining("line");
  }

  @Test
  void everyCharacterComesBackOrIsMarkedAsReplaced() throws Exception {
    String kept = " a\tb\n]]> &amp; '\"<é😀 ";
    int[] unfit = {0, 1, 0x1B, '\r', 0x7F, 0x85, 0xDC00, 0xD800, 0xFFFE, 0xFFFF, 0x202E};
    String text = kept + new String(unfit, 0, unfit.length);
    String expected = kept + Character.toString(0xFFFD).repeat(unfit.length);
    Document xml = parse(JunitXml.render(List.of(new FileOutcome.Unexamined(text, text))));
    assertThat(xml.getDocumentElement().getAttribute("name")).isEqualTo(expected);
    assertThat(xml.getElementsByTagName("error").item(0).getTextContent()).isEqualTo(expected);

    String every = new String(IntStream.range(0, 0x10100).toArray(), 0, 0x10100);
    validate("surefire", parse(JunitXml.render(List.of(new FileOutcome.Unexamined(every, every)))));
  }

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  private static void validate(String schema, Node xml) throws Exception {
    SchemaFactory.newDefaultInstance()
        .newSchema(ReportsTest.class.getResource(schema + ".xsd"))
        .newValidator()
        .validate(new DOMSource(xml));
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
