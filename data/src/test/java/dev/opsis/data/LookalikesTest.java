package dev.opsis.data;

import static dev.opsis.data.Samples.columns;
import static dev.opsis.data.Samples.read;
import static dev.opsis.data.Samples.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that read well, and may be several. ¶ ends a line, and → is a tab. */
class LookalikesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@x.org;¶b@x.org;¶c@x.org",
        "a@x.org→Ann¶b@x.org→Bob¶c@x.org",
        "email;name¶a@x.org;Ann¶b@x.org",
        "a@x.org; b@x.org¶c@x.org"
      })
  void aLineThatWasNotSplitIsNoKey(String table) {
    assertThatThrownBy(() -> read("f.csv", table, "keys"))
        .hasMessageContaining("may be one key or several cells");
  }

  @Test
  void anAddressWithMoreAroundItGetsANote() {
    assertThat(read("f.csv", "a@x.org¶Bob <b@x.org>¶c@x.org", "keys").notes())
        .anyMatch(note -> note.startsWith("f.csv:2:1: note: all of `Bob <b@x.org>` is the key"));
  }

  @Test
  void rowsBetweenStrayQuotesGetANote() {
    Reading dittos = columns("x,y,n¶A,Sales,5¶B,\",6¶C,\",8", "n");
    assertThat(show(dittos)).isEqualTo("[5, 8]");
    assertThat(dittos.notes()).anyMatch(note -> note.contains("two stray quotes"));
    assertThat(columns("x,y,n¶A,\"1 High St,¶Leeds\",5", "n").notes()).hasSize(1);
  }

  @Test
  void dollarsInThousandsSettleTheirColumnUnlessItHasThreePlaces() {
    String table = "pay¶\"$50,000\"¶\"61,250\"";
    assertThat(show(read("f.csv", table, "pays"))).isEqualTo("[5000000, 6125000]");
    assertThatThrownBy(() -> read("f.csv", table, "masses")).hasMessageContaining("ambiguous");
  }
}
