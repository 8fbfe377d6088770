package dev.opsis.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.parse.Parsing;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String CLEAN = "// café\nfn größe : int =\n\t1\n";
  private static final String MARK = Character.toString(0xFEFF);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkNamesTheEncoding(String encoding) {
    assertThat(Source.decode("a.tp", (MARK + CLEAN).getBytes(Charset.forName(encoding))).text())
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16NeedsNoMark(String encoding) {
    assertThat(Source.decode("a.tp", CLEAN.getBytes(Charset.forName(encoding))).text())
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void everyLineEndingReadsAsOne(String ending) {
    assertThat(Source.of("a.tp", CLEAN.replace("\n", ending)).text()).isEqualTo(CLEAN);
  }

  @Test
  void latin1IsFineInACommentAndAnErrorOutsideOne() {
    assertThat(Parsing.file(latin1("// café\nfn f : int = 1"))).hasSize(1);
    assertThatThrownBy(() -> Parsing.file(latin1(CLEAN)))
        .hasMessageContaining("a.tp:2:6: error:")
        .hasMessageContaining("not UTF-8");
  }

  @Test
  void aSourceOverTenMegabytesIsALimit() {
    assertThatThrownBy(() -> Source.decode("a.tp", new byte[Source.MAX_BYTES + 1]))
        .hasMessageContaining("10 MB")
        .matches(e -> ((DiagnosticException) e).isLimit());
  }

  @Test
  void theUnderlineStandsBelowTheSpanAfterTabsAndWideCharacters() {
    Source source = Source.of("a.tp", "fn 𝑥 : int =\n\t𝑥 $ 2");
    assertThatThrownBy(() -> Parsing.file(source))
        .hasMessage(
            """
        a.tp:2:4: error: syntax error: unexpected character `$`
          2 |     𝑥 $ 2
            |       ^""");
  }

  private static Source latin1(String text) {
    return Source.decode("a.tp", text.getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void aMarkOutweighsCharactersThatLookLikeTheOtherByteOrder() {
    String text = "//" + "一".repeat(40) + "\nfn f : int = 1";
    assertThat(Source.decode("a.tp", (MARK + text).getBytes(StandardCharsets.UTF_16BE)).text())
        .isEqualTo(text);
  }
}
