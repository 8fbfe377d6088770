package dev.opsis.cli.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramTextTest {
  @TempDir Path folder;

  private String agreed(String party, String part) throws IOException {
    Path own = Files.createDirectory(folder.resolve(party));
    Files.writeString(own.resolve("part.tp"), part);
    Path main =
        Files.writeString(
            own.resolve("main.tp"),
            "import \"part.tp\" fn ~g : ~int -> ~int = \\x => (%lift f : ~int -> ~int) (~f x)");
    return ProgramText.of(Compilation.of(Source.read(main)).program());
  }

  @Test
  void partiesAgreeOnImportedFilesWhereverTheyKeepThem() throws IOException {
    String part = "fn f : int -> int = \\x => x + 1  fn ~f : ~int -> ~int = \\x => x";
    assertThat(agreed("ada", part))
        .isEqualTo(agreed("ben", "// a note\n" + part))
        .isNotEqualTo(agreed("eve", part + " ~+ 1"));
  }

  @Test
  void partiesAgreeOnHowEachColumnIsRead() throws IOException {
    String part =
        "fn f : int -> int = \\x => x  fn ~f : ~int -> ~int = \\x => x  data m = %cell decimal 2  data row = Row m long";
    assertThat(agreed("ada", part))
        .isEqualTo(agreed("ben", part))
        .isNotEqualTo(agreed("eve", part.replace("decimal 2", "decimal 3")))
        .isNotEqualTo(agreed("dan", part.replace("m long", "long m")));
  }
}
