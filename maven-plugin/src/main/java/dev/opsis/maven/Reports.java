package dev.opsis.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import dev.opsis.certifier.files.FileOutcome;
import dev.opsis.certifier.files.HtmlReport;
import dev.opsis.certifier.files.JunitXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The files that the plugin keeps for one library, named after {@code library} and beside it. */
record Reports(Path library) {
  private static final String STAMP = "certified";
  private static final List<String> EXTENSIONS = List.of(STAMP, "txt", "json", "html", "xml");

  /** Whether they are all there, and certify the library with this fingerprint. */
  boolean vouchFor(String fingerprint) throws IOException {
    return EXTENSIONS.stream().map(this::file).allMatch(Files::isRegularFile)
        && Arrays.equals(Files.readAllBytes(file(STAMP)), fingerprint.getBytes(UTF_8));
  }

  /** So that an interrupted build leaves no old verdict behind. */
  void delete() throws IOException {
    for (String extension : EXTENSIONS) {
      Files.deleteIfExists(file(extension));
    }
  }

  void write(FileOutcome outcome, String text, String json) throws IOException {
    delete();
    Files.createDirectories(requireNonNull(library.getParent()));
    Files.writeString(file("txt"), text + "\n");
    Files.writeString(file("json"), json + "\n");
    Files.writeString(file("html"), HtmlReport.render(List.of(outcome)));
    Files.writeString(file("xml"), JunitXml.render(List.of(outcome)));
  }

  void stamp(String fingerprint) throws IOException {
    Files.writeString(file(STAMP), fingerprint);
  }

  private Path file(String extension) {
    return library.resolveSibling(MoreFiles.getNameWithoutExtension(library) + "." + extension);
  }
}
