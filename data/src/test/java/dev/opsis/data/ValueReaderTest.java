package dev.opsis.data;

import static dev.opsis.data.Samples.PROGRAM;
import static dev.opsis.data.Samples.read;
import static dev.opsis.data.Samples.show;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables below, ¶ ends a line and → is a tab. */
class ValueReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          f      :: ints    :: [3, -9, (-4)] // bids                       :: [3, -9, -4]
          f      :: ints    :: Cons 1 (Cons (-2) [5])                      :: [1, -2, 5]
          f      :: ints    :: 3¶-9¶                                       :: [3, -9]
          f      :: ints    :: 7                                           :: [7]
          f.csv  :: ints    :: 3, 9, 4                                     :: [3, 9, 4]
          f.csv  :: ints    :: Bids 2024¶¶bid¶¶" 3 "¶+04¶−5¶6.00¶="007"¶;¶ :: [3, 4, -5, 6, 7]
          f.csv  :: ints    :: -2147483648¶2147483647                      :: [-2147483648, 2147483647]
          f.csv  :: rows    :: Report;¶n;ok¶1;TRUE;¶;¶2,0;False            :: [(1, true), (2, false)]
          f.csv  :: rows    :: sep=|¶1|true                                :: [(1, true)]
          f.tsv  :: rows    :: →"n, m"→ok¶→1→true¶→2→false                 :: [(1, true), (2, false)]
          f.csv  :: rows    :: 1,,true¶2,,false                            :: [(1, true), (2, false)]
          f.tsv  :: ints    :: 1→¶2→                                       :: [1, 2]
          f.txt  :: rows    :: (1, true)¶(2, false)                        :: [(1, true), (2, false)]
          f.csv  :: grid    :: 1,2¶3,4,5                                   :: [[1, 2], [3, 4, 5]]
          f.txt  :: grid    :: [1, 2]¶[]                                   :: [[1, 2], []]
          f.csv  :: colours :: colour¶Red¶Grün                             :: [Red, Grün]
          f.csv  :: claims  :: age,sum¶30,200¶Claim 4 5                    :: [Claim 30 200, Claim 4 5]
          f.csv  :: claim   :: age,sum¶30,200                              :: Claim 30 200
          f.csv  :: int     :: floor¶-4                                    :: -4
          f      :: tree    :: Fork (Fork Tip (-3) Tip)¶  5 Tip            :: Fork (Fork Tip (-3) Tip) 5 Tip
          f      :: misc    :: Misc (inr true) () ((1, 2), (3, true))      :: Misc (inr true) () ((1, 2), 3, true)
          f.json :: rows    :: [[1, true], ["2", false]]                   :: [(1, true), (2, false)]
          f.json :: claims  :: [{"a": 1, "b": 2}, [3, 4]]                  :: [Claim 1 2, Claim 3 4]
          f.json :: ints    :: [{"bid": 1}, {"bid": 2}]                    :: [1, 2]
          f.json :: rows    :: [1, true]¶[2, false]                        :: [(1, true), (2, false)]
          f      :: tree    :: {"Fork": ["Tip", -1, "Tip"]}                :: Fork Tip (-1) Tip
          """)
  void readsAndWritesBackAsJson(String name, String type, String content, String value) {
    Reading reading = read(name, content, type);
    assertThat(show(reading)).isEqualTo(value);
    assertThat(show(read("f.json", JsonWriter.write(PROGRAM, reading.value()), type)))
        .isEqualTo(value);
    assertThat(show(read("f", value, type))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          f.csv  :: ints    :: 1¶2147483648          :: 2:1: error: `2147483648` is out of range
          f.csv  :: claims  :: 1,-1                  :: 1:3: error: `-1` is out of range
          f.csv  :: ints    :: 1¶"1,234"             :: 2:2: error: `1,234` is ambiguous
          f.csv  :: ints    :: 1.000¶2               :: 1:1: error: `1.000` is ambiguous
          f.csv  :: ints    :: 1,234                 :: 1:1: error: `1,234` is ambiguous
          f.csv  :: ints    :: 1,234¶5               :: 1:3: error: expected 1 column
          f.csv  :: ints    :: 1,,3                  :: 1:3: error: expected int, found an empty cell
          f.csv  :: ints    :: 1.5¶2                 :: 1:1: error: `1.5` is not a whole number
          f.csv  :: ints    :: 1¶1E+05               :: 2:1: error: `1E+05` has an exponent
          f.csv  :: ints    :: 1¶(5)                 :: 2:1: error: expected int, found `(5)`
          f.csv  :: ints    :: 1O¶2                  :: 1:1: error: `1O` is not an integer
          f.csv  :: ints    :: $5¶2                  :: 1:1: error: expected int, found `$5`
          f.csv  :: ints    :: N/A¶2                 :: 1:1: error: expected int, found `N/A`
          f.csv  :: ints    :: bid¶abc¶2             :: 2:1: error: expected int, found `abc`
          f.csv  :: ints    :: bid¶¶abc¶2¶x          :: 5:1: error: expected int, found `x`
          f.csv  :: ints    :: 1¶2¶Total             :: 3:1: error: expected int, found `Total`
          f.csv  :: ints    :: bid¶                  :: 1:1: error: the file has text, but no row
          f      :: ints    :: see the other file    :: 1:1: error: the file has text, but no row
          f.csv  :: rows    :: 1,"true" x            :: 1:10: error: expected the end of the cell
          f.csv  :: ints    :: ¶¶                    :: 1:1: error: the file has no values
          f.csv  :: rows    :: x,true¶2,false        :: 1:1: error: expected int, found `x`
          f.csv  :: rows    :: 1,true¶,false         :: 2:1: error: expected int, found an empty cell
          f.csv  :: rows    :: 1,true¶2              :: 2:2: error: expected 2 columns
          f.csv  :: rows    :: 1,true¶2,"false       :: 2:3: error: this quote is never closed
          f.csv  :: rows    :: 1,2                   :: 1:3: error: expected bool
          f.csv  :: int     :: 1¶2                   :: 2:1: error: expected one row
          f      :: ints    :: [1,¶ 2 3]             :: 2:4: error: expected `,` or `]`
          f      :: tree    :: Fork Tip -3 Tip       :: 1:10: error: a field with a sign needs parentheses
          f      :: tree    :: Fork Tip 3            :: 1:1: error: Fork has 3 fields, found 2
          f.json :: ints    :: [1,¶ null]            :: 2:2: error: null is not a value
          f.json :: ints    :: [1, 2                 :: 1:6: error: this is not JSON
          f.json :: claims  :: [{"a":1,"b":2},{"b":2,"a":1}] :: 1:16: error: expected the keys a, b
          """)
  void refusesAtTheLineAndColumn(String name, String type, String content, String message) {
    assertThatThrownBy(() -> read(name, content, type))
        .hasMessageStartingWith(name + ":" + message);
  }

  @Test
  void everyEncodingAndLineEndingGivesTheSameValue() {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String table = String.join(ending, "Größe;ok", "1;TRUE", "-2;FALSE", "");
      String marked = Character.toString(0xFEFF) + table;
      for (byte[] bytes :
          List.of(
              marked.getBytes(UTF_8),
              marked.getBytes(UTF_16LE),
              marked.getBytes(UTF_16BE),
              table.getBytes(UTF_16LE),
              table.getBytes(StandardCharsets.ISO_8859_1))) {
        Reading reading = read("f.csv", bytes, "rows", TableOptions.NONE);
        assertThat(show(reading)).isEqualTo("[(1, true), (-2, false)]");
        assertThat(reading.notes())
            .containsExactly("f.csv:1:1: note: skipped the header `Größe, ok`");
      }
    }
  }

  @Test
  void aFirstRowOfNumbersIsDataWithANoteUnlessTheUserSaysOtherwise() {
    byte[] years = "2024\n7".getBytes(UTF_8);
    Reading guessed = read("f.csv", years, "ints", TableOptions.NONE);
    assertThat(show(guessed)).isEqualTo("[2024, 7]");
    assertThat(guessed.notes()).singleElement().asString().contains("the first row is data");
    assertThat(show(read("f.csv", years, "ints", new TableOptions(OptionalInt.of(1), List.of()))))
        .isEqualTo("[7]");
  }

  @Test
  void aHeaderThatCouldBeABadValueIsLeftToTheUser() {
    assertThatThrownBy(() -> read("f.csv", "2024 bids¶1", "ints"))
        .hasMessageEndingWith("pass --header-rows 1");
  }

  @Test
  void aGapInASingleColumnIsMentionedSinceItMayBeAMissingValue() {
    Reading reading = read("f.csv", "n¶1¶\"\"¶3¶¶", "ints");
    assertThat(show(reading)).isEqualTo("[1, 3]");
    assertThat(reading.notes()).last().asString().startsWith("f.csv:2:2: note: skipped blank rows");
    Reading first = read("f.csv", "n¶¶3", "ints");
    assertThat(show(first)).isEqualTo("[3]");
    assertThat(first.notes()).last().asString().startsWith("f.csv:1:2: note: skipped blank rows");
  }

  @Test
  void columnsAreChosenByName() {
    TableOptions options = new TableOptions(OptionalInt.empty(), List.of("N", "ok"));
    String table = "Title\nok,name,n\ntrue,\"Lee, A\",1\nfalse,sad :( ;-|,2\n";
    assertThat(show(read("f.csv", table.getBytes(UTF_8), "rows", options)))
        .isEqualTo("[(1, true), (2, false)]");
    assertThatThrownBy(
            () -> read("f.csv", table.replace("\"", "").getBytes(UTF_8), "rows", options))
        .hasMessageStartingWith("f.csv:3:13: error: this row is wider than the header");
  }

  @Test
  void aWorkbookIsNotTakenForText() {
    assertThatThrownBy(
            () -> read("f.csv", new byte[] {'P', 'K', 3, 4, 0}, "ints", TableOptions.NONE))
        .hasMessageContaining("the workbook is damaged or cut short");
  }
}
