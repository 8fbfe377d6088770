package dev.opsis.data;

import static dev.opsis.data.Samples.columns;
import static dev.opsis.data.Samples.read;
import static dev.opsis.data.Samples.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows of totals under the column {@code n}. ¶ ends a line. */
class TotalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          x,n¶A,500¶B,250¶Total,750                               :: [500, 250]
          x,n¶A,500¶Total,500                                     :: [500]
          x,n¶A,500¶B,250¶¶GRAND TOTAL:,750¶,¶¶                   :: [500, 250]
          x,n¶A,500¶B,250¶,750                                    :: [500, 250]
          x,n¶A,500¶B,250¶-,750¶¶Source: payroll, in euros, net   :: [500, 250]
          x,n¶A,500¶B,250¶Total n 2024,750¶Printed,2024-01-05     :: [500, 250]
          n,x¶500,A¶250,B¶750,Summe                               :: [500, 250]
          n,m,x¶500,5,A¶250,2,B¶750,7,                            :: [500, 250]
          i,x,n,c¶1,A,500,EUR¶2,B,250,EUR¶,Totaal,750,EUR         :: [500, 250]
          x,n¶A,900¶B,850¶Total,"$1,750.00"                       :: [900, 850]
          x,n¶A,5¶B,-5¶Total,0                                    :: [5, -5]
          x,n¶A,1¶B,2¶Subtotal,3¶C,4¶Sous-total,4¶Total,7         :: [1, 2, 4]
          x,n¶East,1¶East,2¶East Total,3¶West,4¶West Total,4¶Grand Total,7 :: [1, 2, 4]
          x,n¶A,1¶B,2¶,3¶C,4¶,4¶,7                                :: [1, 2, 4]
          r,x,n¶East,A,1¶,B,2¶,C,4¶,,7                            :: [1, 2, 4]
          """)
  void totalsAreSkippedWithANote(String table, String value) {
    Reading reading = columns(table, "n");
    assertThat(show(reading)).isEqualTo(value);
    assertThat(reading.notes()).anyMatch(note -> note.contains("skipped the row of totals"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          x,n¶A,1¶B,2¶C,3                    :: [1, 2, 3]
          n¶1¶2¶3                            :: [1, 2, 3]
          x,n¶A,1¶A,2¶A,3                    :: [1, 2, 3]
          i,n,x¶1,1,a¶2,2,b¶3,3,             :: [1, 2, 3]
          n,x¶1,¶2,¶3,                       :: [1, 2, 3]
          x,n¶East,1¶,2¶,3                   :: [1, 2, 3]
          x,n¶A,0¶B,0¶,0¶C,5                 :: [0, 0, 0, 5]
          x,n¶Shell,1¶BP,2¶Total,9           :: [1, 2, 9]
          x,n¶A,1¶B,2¶Summers,3              :: [1, 2, 3]
          x,n,y¶A,1,a¶B,2,b¶C,3,paid in total :: [1, 2, 3]
          """)
  void anOrdinaryRowIsData(String table, String value) {
    assertThat(show(columns(table, "n"))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          x,n¶A,1¶B,2¶Total Wine,3           :: 4:1: error: `Total Wine, 3` may be a row of totals
          x,n¶A,5¶,5                         :: 3:1: error: `, 5` may be
          x,n¶A,1¶B,2¶,3¶C,4                 :: 4:1: error: `, 3` may be
          x,n¶A,1¶B,3¶Total,4¶Average,2      :: 4:1: error: `Total, 4` may be
          x,n¶Total,3¶A,1¶B,2                :: 2:1: error: `Total, 3` may be
          x,n,m¶A,30,5¶B,40,7¶Total,35,12    :: 4:1: error: `Total, 35, 12` may be
          x,n¶A,1¶Total,1¶B,¶C,2¶Total,2     :: 4:2: error: expected int, found an empty cell
          x,n¶A,1¶Total,1¶B,52,340           :: 4:6: error: this row is wider
          """)
  void aRowThatCouldBeEitherIsRefusedByName(String table, String message) {
    assertThatThrownBy(() -> columns(table, "n")).hasMessageStartingWith("f.csv:" + message);
  }

  @ParameterizedTest
  @CsvSource({
    "Total général, windows-1252",
    "Yhteensä, windows-1252",
    "I alt, US-ASCII",
    "Ogółem, windows-1250",
    "ИТОГО:, windows-1251",
    "Σύνολο, windows-1253",
    "Genel Toplam, windows-1254",
    "المجموع, windows-1256",
    "合計, windows-31j",
    "总计, GBK",
    "합계, EUC-KR",
    "Tổng cộng, UTF-16",
    "कुल योग, UTF-16"
  })
  void aLabelIsKnownInItsLanguageAndItsCodePage(String label, String codePage) {
    String table = "name;n\nA;500\nB;250\n" + label + ";750\n";
    for (Charset charset : List.of(UTF_8, Charset.forName(codePage))) {
      assertThat(show(read("f.csv", table.getBytes(charset), "ints", TableOptions.ofColumns("n"))))
          .isEqualTo("[500, 250]");
    }
  }

  @Test
  void aSumThatWrapsIsNoTotal() {
    String table = "x,n\nA,%d\nB,%<d\n,-2\n".formatted(Long.MAX_VALUE);
    assertThat(show(read("f.csv", table.getBytes(UTF_8), "longs", TableOptions.ofColumns("n"))))
        .isEqualTo("[%d, %<d, -2]", Long.MAX_VALUE);
  }

  @Test
  void aTotalCoversHundredsOfSubtotalsInAFewNotes() {
    Reading reading = columns("x,n¶" + "A,1¶B,2¶Subtotal,3¶".repeat(600) + "Total,1800", "n");
    assertThat(show(reading)).isEqualTo("[" + "1, 2, ".repeat(599) + "1, 2]");
    assertThat(reading.notes()).hasSize(7).last().asString().contains("601 rows of totals");
  }
}
