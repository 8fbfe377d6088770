package dev.opsis.data;

import static dev.opsis.data.Samples.show;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Book#sheet} explains the tables. */
class WorkbookTest {
  private static Reading read(byte[] book, String type, String... columns) {
    return Samples.read("f.xlsx", book, type, TableOptions.ofColumns(columns));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          Report¶¶|x|n¶|a, b|1¶|c|-2|a note                    :: [1, -2]
          n¶2.9999999999999996¶1E3¶ 7                          :: [3, 1000, 7]
          x|n¶a|><f>1+1</f><v>2</v>¶ t='e'><v>#REF!</v>|5      :: [2, 5]
          x|n¶a|500¶b|250¶Total|><f>SUM(B2:B3)</f><v>750</v>   :: [500, 250]
          n¶ s='4'><v>12</v>¶ s='3'><v>42</v>                  :: [12, 42]
          n¶ s='5'><v>12</v>                                   :: [12]
          x| t='s'><v>0</v>¶a| t='s'><v>1</v>                  :: [12]
          n¶ t='inlineStr'><is><r><t>1</t></r> <r><t>2</t></r><rPh><t>3</t></rPh></is> :: [12]
          """)
  void readsWhatIsStored(String table, String value) {
    Book book = Book.of(table).shared("<si><t>n</t></si><si><r><t>1</t></r><r><t>2</t></r></si>");
    assertThat(show(read(book.bytes(), "ints", "n"))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '^',
      textBlock =
          """
          x|n¶a|1¶¶b                                   :: Pay!B4: error: expected int, found an empty
          x|n¶a| t='e'><v>#N/A</v>                     :: Pay!B2: error: `#N/A` is an error
          x|n¶a| t='e'><f>1/0</f><v>#DIV/0!</v>        :: Pay!B2: error: `#DIV/0!` is an error
          x|n¶a|><f>A1+1</f><v></v>                    :: Pay!B2: error: `=A1+1` has no stored value
          x|n¶a| t='str'><f>""</f><v></v>              :: Pay!B2: error: expected int, found an empty
          n¶1234567890123450000                        :: Pay!A2: error: `1234567890123450000` has more
          n¶ s='1'><v>46085</v>                        :: Pay!A2: error: `2026-03-04` is not an integer
          n¶ t='s'><v>2000000000</v>                   :: 1:1: error: the workbook is damaged
          n¶><v>1</v></c><c r='ZZZZZZ2'><v>1</v>       :: 1:1: error: the workbook is damaged
          n¶><v>1</x>                                  :: 1:1: error: the workbook is damaged
          """)
  void refusesAtTheCell(String table, String message) {
    assertThatThrownBy(() -> read(Book.of(table).bytes(), "ints", "n"))
        .hasMessageStartingWith("f.xlsx:" + message);
  }

  @Test
  void aZeroThatALibraryStoredForAFormulaIsNoValue() {
    Book book = Book.of("n¶><f>1-1</f><v>0</v>");
    assertThat(show(read(book.bytes(), "ints"))).isEqualTo("[0]");
    assertThatThrownBy(() -> read(book.settings("<calcPr fullCalcOnLoad='1'/>").bytes(), "ints"))
        .hasMessageContaining("has no stored value");
  }

  @Test
  void mergedCellsMatterOnlyWhereAValueIsRead() {
    String merges = "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='C3:C4'/></mergeCells>";
    byte[] book = new Book().sheet("Pay", "", "Staff¶x|n|m¶a|1|5¶b|2", merges).bytes();
    assertThat(show(read(book, "ints", "n"))).isEqualTo("[1, 2]");
    assertThatThrownBy(() -> read(book, "ints", "m"))
        .hasMessageStartingWith("f.xlsx:Pay!C4: error: this cell is merged");
  }

  @Test
  void aSheetIsChosenOnlyWhenNoOtherFits() {
    byte[] book =
        new Book()
            .sheet("Old", "state='hidden'", "n¶1", "")
            .sheet("Notes", "", "m¶2", "")
            .sheet("New", "", "n¶3¶~4", "")
            .bytes();
    Reading reading = read(book, "ints", "n");
    assertThat(show(reading)).isEqualTo("[3, 4]");
    assertThat(reading.notes())
        .anyMatch(note -> note.startsWith("f.xlsx:New!A1: note: read this sheet"))
        .anyMatch(note -> note.startsWith("f.xlsx:New!A3: note: hidden rows are read too"));
    assertThatThrownBy(() -> read(book, "ints")).hasMessageEndingWith("one of `Notes`, `New`");
    for (String sheet : List.of("old", "1")) {
      TableOptions options = TableOptions.NONE.choosing(Optional.of(sheet), List.of());
      assertThat(show(Samples.read("f.xlsx", book, "ints", options))).isEqualTo("[1]");
    }
  }

  @Test
  void aSheetOfManyBlocksKeepsItsRowsAndPlaces() {
    String rows =
        IntStream.range(0, 9000).mapToObj(i -> "some name|" + i).collect(Collectors.joining("¶"));
    assertThat(show(read(Book.of("x|n¶" + rows).bytes(), "ints", "n")))
        .isEqualTo(IntStream.range(0, 9000).boxed().toList().toString());
    assertThatThrownBy(() -> read(Book.of("x|n¶" + rows + "¶a|b").bytes(), "ints", "n"))
        .hasMessageStartingWith("f.xlsx:Pay!B9002: error: expected int");
  }

  @Test
  void theSizeLimitHoldsAfterUnzipping() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= 256; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(bomb.toByteArray(), "ints"))
        .hasMessageEndingWith("the workbook unzips to more than 256 MB");
  }

  @Test
  void otherOfficeFilesAreNamed() {
    byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};
    assertThatThrownBy(() -> read(old, "ints")).hasMessageContaining("an .xls workbook");
    assertThatThrownBy(() -> read(Bytes.concat(old, "EncryptedPackage".getBytes(UTF_16LE)), "ints"))
        .hasMessageContaining("is encrypted");
    byte[] whole = Book.of("n¶1").bytes();
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2), "ints"))
        .hasMessageContaining("damaged or cut short");
  }
}
