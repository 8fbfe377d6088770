package dev.opsis.cli.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.Printer;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to the cache, the program is that of the sources as they are now. */
class ProgramCacheTest {
  @TempDir Path folder;
  private ProgramCache cache;

  @BeforeEach
  void keepAProgram() throws IOException {
    cache = new ProgramCache(folder.resolve("cache"), "one build");
    write("main.tp", "import \"middle.tp\"\nfn main : int = limit");
    write("middle.tp", "import \"limit.tp\"");
    write("limit.tp", "fn limit : int = 1");
    assertThat(cache.find(main())).isEmpty();
    assertThat(limit()).isEqualTo("1");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Source main() throws IOException {
    return Source.read(folder.resolve("main.tp"));
  }

  private String limit() throws IOException {
    return Printer.plain(cache.get(main()).program().function("limit").body());
  }

  @Test
  void theNextRunFindsIt() throws IOException {
    assertThat(cache.find(main()).orElseThrow().program().findFunction("main")).isPresent();
  }

  @Test
  void anEditOfAnImportCountsEvenAtTheSameSizeAndTime() throws IOException {
    FileTime time = Files.getLastModifiedTime(folder.resolve("limit.tp"));
    Files.setLastModifiedTime(write("limit.tp", "fn limit : int = 2"), time);
    assertThat(limit()).isEqualTo("2");
    assertThat(cache.find(main())).isPresent();
  }

  @Test
  void anImportThatIsGoneOrIllTypedIsReportedEachTime() throws IOException {
    write("limit.tp", "fn limit : int = true");
    assertThatThrownBy(this::limit).isInstanceOf(DiagnosticException.class);
    assertThatThrownBy(this::limit).hasMessageContaining("limit.tp:1:");
    Files.delete(folder.resolve("limit.tp"));
    assertThatThrownBy(this::limit).hasMessageContaining("cannot import this");
  }

  @Test
  void twoFilesAreNotOneFileUnderTwoNames() throws IOException {
    write("main.tp", "import \"limit.tp\"\nimport \"again.tp\"");
    Path again = Files.createSymbolicLink(folder.resolve("again.tp"), folder.resolve("limit.tp"));
    assertThat(limit()).isEqualTo("1");
    Files.copy(folder.resolve("limit.tp"), again, StandardCopyOption.REPLACE_EXISTING);
    assertThat(cache.find(main())).isEmpty();
  }

  @Test
  void anEntryThatIsCutShortOrChangedAnywhereIsReplaced() throws IOException {
    Path entry = cache.entry(main());
    byte[] whole = Files.readAllBytes(entry);
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= (byte) (1 << at % 8);
      for (byte[] bytes : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
        Files.write(entry, bytes);
        assertThat(cache.find(main())).as("at %s", at).isEmpty();
      }
    }
    assertThat(limit()).isEqualTo("1");
    assertThat(entry).hasBinaryContent(whole);
  }

  @Test
  void anEntryOfAnotherBuildOrProgramIsIgnored() throws IOException {
    ProgramCache other = new ProgramCache(folder.resolve("cache"), "another build");
    Path entry = cache.entry(main());
    Files.copy(entry, other.entry(main()));
    assertThat(other.find(main())).isEmpty();

    write("main.tp", "fn limit : int = 3");
    Files.copy(entry, cache.entry(main()));
    assertThat(limit()).isEqualTo("3");
  }

  @Test
  void aCacheThatCannotBeWrittenOnlyCompilesAgain() throws IOException {
    Path entry = cache.entry(main());
    Files.delete(entry);
    Files.createDirectories(entry.resolve("in the way"));
    assertThat(limit()).isEqualTo("1");
    assertThat(folder.resolve("cache").toFile().list()).hasSize(1);

    cache = new ProgramCache(folder.resolve("main.tp/cache"), "one build");
    assertThat(limit()).isEqualTo("1");
  }

  @Test
  void theOldestEntriesMakeRoom() throws IOException {
    for (int i = 0; i < ProgramCache.MAX_ENTRIES; i++) {
      Files.setLastModifiedTime(write("cache/" + i + ".tpc", ""), FileTime.fromMillis(1000L * i));
    }
    write("main.tp", "fn limit : int = 3");
    assertThat(limit()).isEqualTo("3");
    assertThat(folder.resolve("cache").toFile().list())
        .hasSize(ProgramCache.MAX_ENTRIES)
        .doesNotContain("0.tpc", "1.tpc");
    assertThat(cache.find(main())).isPresent();
  }

  @Test
  void aBuildIsKnownByWhatItsJarHolds() throws IOException {
    assertThat(ProgramCache.build(jar("a.jar", 1)))
        .isPresent()
        .isEqualTo(ProgramCache.build(jar("b.jar", 1)))
        .isNotEqualTo(ProgramCache.build(jar("a.jar", 2)));
    assertThat(ProgramCache.build(folder.toString())).isEmpty();
    assertThat(ProgramCache.build(folder.resolve("main.tp").toString())).isEmpty();
    assertThat(ProgramCache.build(folder.resolve("limit.tp").toString())).isEmpty();
  }

  private String jar(String name, int content) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      ZipEntry entry = new ZipEntry("A.class");
      entry.setTime(0);
      zip.putNextEntry(entry);
      zip.write(content);
    }
    return folder.resolve(name).toString();
  }
}
