package dev.opsis.data;

import static dev.opsis.data.Samples.columns;
import static dev.opsis.data.Samples.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables whose columns are chosen by name. ¶ ends a line, and → is a tab. */
class ColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          n        :: a,b,n,c¶Acme (UK,Ltd),2,200¶x,y,3,300   :: [2, 3]
          n        :: a,n¶Acme (UK,2¶b],3                     :: [2, 3]
          n        :: a,n¶Acme (UK,Ltd),2¶b,3                 :: [2, 3]
          n        :: p,n¶(1,2),5¶[1, 2, 3],6¶Fork Tip (1,2),7 :: [5, 6, 7]
          n        :: p,n,x,y¶(1,2,3),5,,¶(1,2),6,a           :: [5, 6]
          n        :: Pay (net, EUR),n,m¶1,2,3                :: [2]
          n        :: n;x¶1;a¶2;"one¶two"                     :: [1, 2]
          n        :: x,n¶a;b;c,1¶a|b→c,2                     :: [1, 2]
          n        :: x;n¶a,b,c;1¶a,b;2                       :: [1, 2]
          n        :: Report, final¶¶x→n¶a, b→1               :: [1]
          n        :: x,n¶="a,b",="007"¶ "c" , "8"            :: [7, 8]
          n        :: x,n¶5" pipe,1¶a"b"c,2                   :: [1, 2]
          n        :: x,n,y¶a,1,b,¶7,250,c,                   :: [1, 250]
          n        :: x,n¶a,1,¶b,2                            :: [1, 2]
          n        :: x,n,y¶a,1¶b,2,c                         :: [1, 2]
          n        :: x,n,¶a,1,¶b,2,check this                :: [1, 2]
          n        :: x,n¶                                    :: []
          net pay  :: x,"Net¶Pay"¶a,1                         :: [1]
          "a, b",c :: c,"a, b"¶1,2                            :: [Claim 2 1]
          """)
  void cellsStayUnderTheirNames(String names, String table, String value) {
    assertThat(show(columns(table, names))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          x,n,y¶1,52,340,¶2,250,x        :: 2:9: error: this row is wider
          x,n,y¶1,52,340,¶2,61,200,      :: 2:9: error: this row is wider
          x,n,m,y¶Lee, Ann,30,500,       :: 2:6: error: expected int
          x,m,n,y¶Lee, Ann,30,500,       :: 2:16: error: this row is wider
          x,m,n,y¶a,$52,340,7,           :: 2:12: error: this row is wider
          x,n¶a,52,340                   :: 2:6: error: this row is wider
          x,n,¶a,52,340                  :: 2:6: error: this row is wider
          n¶52,340¶7                     :: 2:4: error: this row is wider
          x,n¶a,"52,340"                 :: 2:4: error: `52,340` is ambiguous
          p,n,x,y¶(1,2,3),5              :: 2:1: error: this row reads in two ways
          x;n¶a;1¶"b;2¶c;3               :: 3:1: error: this quote is never closed
          x,n¶a,1¶Source: payroll        :: 3:16: error: expected int, found an empty cell
          x;m¶a;1                        :: 1:1: error: no header has the columns n
          """)
  void aRowThatMayHaveShiftedIsRefused(String table, String message) {
    assertThatThrownBy(() -> columns(table, "n")).hasMessageStartingWith("f.csv:" + message);
  }

  @Test
  void whateverTextStandsInOtherCellsAValidFileGivesItsColumn() {
    Random random = new Random(1);
    String alphabet = "ab,;|\t\n\"()[]= é#";
    for (int trial = 0; trial < 3000; trial++) {
      String separator = String.valueOf(",;|\t".charAt(random.nextInt(4)));
      StringBuilder table = new StringBuilder(String.join(separator, "x", "y", "n", "z"));
      List<Integer> expected = new ArrayList<>();
      for (int row = random.nextInt(4); row >= 0; row--) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < 3; column++) {
          StringBuilder cell = new StringBuilder();
          random
              .ints(random.nextInt(5), 0, alphabet.length())
              .forEach(i -> cell.append(alphabet.charAt(i)));
          String text = cell.toString();
          boolean quote = text.contains(separator) || text.contains("\"") || text.contains("\n");
          cells.add(quote ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        expected.add(random.nextInt());
        cells.add(2, expected.get(expected.size() - 1).toString());
        table.append("\r\n").append(String.join(separator, cells));
      }
      assertThat(show(columns(table.toString(), "n")))
          .as("%s", table)
          .isEqualTo(expected.toString());
    }
  }
}
