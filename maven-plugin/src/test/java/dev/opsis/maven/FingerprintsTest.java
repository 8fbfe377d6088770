package dev.opsis.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.Settings;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintsTest {
  @Test
  void aChangeInAnyImportedFileChangesIt(@TempDir Path folder) throws IOException {
    Path main = Files.writeString(folder.resolve("main.tp"), "import \"a.tp\"");
    Files.writeString(folder.resolve("a.tp"), "import \"b.tp\" as b");
    Path last = Files.writeString(folder.resolve("b.tp"), "fn f : int = 1");
    Fingerprints fingerprints = new Fingerprints(Settings.DEFAULT);
    String before = fingerprints.of(Source.read(main));

    assertThat(fingerprints.of(Source.read(main))).isEqualTo(before);
    Files.writeString(last, "fn f : int = 2");
    assertThat(fingerprints.of(Source.read(main))).isNotEqualTo(before);
  }
}
