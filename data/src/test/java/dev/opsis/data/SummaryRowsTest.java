package dev.opsis.data;

import static dev.opsis.data.Samples.bytes;
import static dev.opsis.data.Samples.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that sum up a table and are not its plain total. ¶ ends a line. */
class SummaryRowsTest {
  private static final String NUMBERS = "x,n¶A,10¶B,20¶C,60¶D,70¶";
  private static final String STAFF = "x,c,n¶A,Red,5¶B,Grün,6¶C,Red,4¶D,Grün,7¶";

  private static Reading numbers(String end) {
    return Samples.columns(NUMBERS + end, "n");
  }

  private static Reading staff(String end) {
    return Samples.read("f.csv", bytes(STAFF + end), "staff", TableOptions.ofColumns("c", "n"));
  }

  private static Reading sheet(String table, String... columns) {
    return Samples.read("f.xlsx", Book.of(table).bytes(), "ints", TableOptions.ofColumns(columns));
  }

  @ParameterizedTest
  @CsvSource({"Average, 40", "Median days, 40", "All, 160", "Max, 70", "Count, 4", "Total, 130"})
  void aLastRowThatMayBeAFigureOfTheOthersIsRefused(String label, int value) {
    assertThatThrownBy(() -> numbers(label + "," + value))
        .hasMessageStartingWith("f.csv:6:1: error: `" + label + ", " + value + "` may be a row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          Max,30                      :: 30]
          Total,30                    :: 30]
          Average,99                  :: 99]
          Average,30¶E,1¶Average,40   :: 30, 1, 40]
          Average,30¶Average,40       :: 30, 40]
          """)
  void suchALabelOnAnOrdinaryRowIsData(String end, String values) {
    assertThat(show(numbers(end))).isEqualTo("[10, 20, 60, 70, " + values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      value = {
        "Total women,Red,9¶Total men,Grün,13",
        "Total,Red,9¶Total,Grün,13",
        ",Red,9¶,Grün,13",
        "Headcount,Red,2¶Headcount,Grün,2",
        "Mean,Red,4.5¶Mean,Grün,6.5"
      })
  void theFiguresOfGroupsAreRefused(String end) {
    assertThatThrownBy(() -> staff(end))
        .hasMessageStartingWith("f.csv:7:")
        .hasMessageContaining("may be a row of totals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      value = {
        "Total,,22.01",
        "Total,,22¶Average,,5.5¶Max,,7",
        ",Mean,5.50",
        "¶Source: payroll¶2026-01-05 10:00"
      })
  void whatCannotBeDataAndSaysWhatItIsGetsANote(String end) {
    Reading reading = staff(end);
    assertThat(show(reading)).isEqualTo(show(staff("")));
    assertThat(reading.notes()).anyMatch(note -> note.matches(".*skipped the (row of|footer).*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      value = {"Total,,22.01¶E,Red,1", "¶Eve Lee¶F,Red,1", "¶Eve Lee,,3", "Max,,7"})
  void notAmongTheData(String end) {
    assertThatThrownBy(() -> staff(end)).isInstanceOf(ValueException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          SUM(A2:A3)                  :: [10, 20]
          ROUND(AVERAGE($A$2:A3),0)   :: [10, 20]
          SUBTOTAL(101,Days[n])       :: [10, 20]
          SUM(B2:B3)                  :: [10, 20, 15]
          SUM(Other!A2:A3)            :: [10, 20, 15]
          SUM(A2:C2)                  :: [10, 20, 15]
          MAX(A2:A3)-5                :: [10, 20, 15]
          """)
  void aFormulaOverItsOwnColumnIsNoData(String formula, String value) {
    String table = "n¶10¶20¶><f>" + formula + "</f><v>15</v>";
    assertThat(show(sheet(table))).isEqualTo(value);
    assertThat(show(sheet(table, "n"))).isEqualTo(value);
  }

  @Test
  void suchAFormulaBesideANameIsRefused() {
    assertThatThrownBy(() -> sheet("x|n¶a|10¶b|20¶c|><f>AVERAGE(B2:B3)</f><v>15</v>", "n"))
        .hasMessageStartingWith("f.xlsx:Pay!A4: error: `c, 15` may be a row of totals");
  }
}
