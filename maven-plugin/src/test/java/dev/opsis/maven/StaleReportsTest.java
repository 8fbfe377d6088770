package dev.opsis.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleReportsTest {
  @TempDir Path project;

  @Test
  void reportsGoWithTheirLibraryAndNothingElseDoes() throws Exception {
    Path gone = library("first/deep/gone.tp");
    library("first/kept.tp");
    library("second/other.tp");
    certify("first");
    certify("second");
    Path reports = project.resolve("reports");
    assertThat(reports.resolve("deep").toFile().list()).hasSize(5);
    Files.copy(reports.resolve("deep/gone.json"), reports.resolve("saved.json"));
    Files.writeString(reports.resolve("alien.json"), "{\"file\": \"/nowhere/alien.tp\"}");
    Files.write(reports.resolve("broken.json"), new byte[] {0, 0, (byte) 0xFF, (byte) 0xFE, '{'});

    Files.delete(gone);
    certify("first");

    assertThat(reports.resolve("deep")).isEmptyDirectory();
    assertThat(reports.toFile().list())
        .contains("kept.xml", "other.xml", "saved.json", "alien.json", "broken.json");
  }

  private Path library(String name) throws IOException {
    Path file = project.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, "fn ~double : ~int -> ~int = \\x => x ~+ x");
  }

  private void certify(String folder) throws AbstractMojoExecutionException {
    CertifyMojo goal = new CertifyMojo();
    goal.sourceDirectory = project.resolve(folder).toFile();
    goal.reportDirectory = project.resolve("reports").toFile();
    goal.execute();
  }
}
