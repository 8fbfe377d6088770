package dev.opsis.data;

import static dev.opsis.data.Samples.PROGRAM;
import static dev.opsis.data.Samples.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables below, ¶ ends a line. The second column has the chosen names, or a dash. */
class TypedCellsTest {
  private static Reading read(String type, String names, byte[] content) {
    List<String> columns = names.equals("-") ? List.of() : TableOptions.parseColumns(names);
    return Samples.read("f.csv", content, type, new TableOptions(OptionalInt.empty(), columns));
  }

  private static String show(Reading reading, String type) {
    return new ValueWriter(PROGRAM, List.of(reading)).literal(reading.value(), new DataType(type));
  }

  private static Term key(String text) {
    return new ValueReader(PROGRAM).literal(text, new DataType("key")).value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          pays    :: -   :: 5¶.5¶1234.5¶-0.07¶2.5000              :: [5.00, 0.50, 1234.50, -0.07, 2.50]
          pays    :: p   :: p¶"1,234"¶7¶"$1,234,567.50"           :: [1234.00, 7.00, 1234567.50]
          pays    :: p   :: x;p¶a;1.234¶b;1234,5 €                :: [1234.00, 1234.50]
          pays    :: p   :: p¶1234,50¶7,5                         :: [1234.50, 7.50]
          pays    :: -   :: pay¶CHF 1’234.–¶1 234.5¶"12,34,567"   :: [1234.00, 1234.50, 1234567.00]
          pays    :: -   :: (5.10)¶($6)¶$(7)¶-$8¶$-9¶10-¶$ -¶−1   :: [-5.10, -6.00, -7.00, -8.00, -9.00, -10.00, 0.00, -1.00]
          pays    :: -   :: Rs.5¶٤٢                               :: [5.00, 42.00]
          pays    :: -   :: 92233720368547758.07                  :: [92233720368547758.07]
          masses  :: -   :: 1.234¶0.500                           :: [1.234, 0.500]
          days    :: -   :: on¶2026-03-04¶20260305¶2026/3/6 0:00  :: [2026-03-04, 2026-03-05, 2026-03-06]
          days    :: -   :: 03/04/2026¶13/04/2026                 :: [2026-04-03, 2026-04-13]
          days    :: -   :: 03/04/2026¶4/13/2026 12:00:00 AM      :: [2026-03-04, 2026-04-13]
          days    :: -   :: 4-Mar-1969¶"March 5, 2026"¶6. März 2026¶7.7.2026 :: [1969-03-04, 2026-03-05, 2026-03-06, 2026-07-07]
          keys    :: -   :: E-mail¶ Ann@X.org ¶ann@x.ORG          :: ["Ann@X.org", "Ann@X.org"]
          keys    :: -   :: ann@x.org¶bob@x.org                   :: ["ann@x.org", "bob@x.org"]
          keys    :: k   :: k¶(none)¶"a ""b"" \\ c"¶None          :: ["(none)", "a \\"b\\" \\\\ c", "None"]
          colours :: -   :: colour¶red¶GRÜN                       :: [Red, Grün]
          colours :: -   :: red¶Grün¶Red                          :: [Grün, Red]
          bools   :: -   :: Yes¶no¶1¶0¶WAHR                       :: [true, false, true, false, true]
          bools   :: -   :: y¶1¶0                                 :: [true, false]
          bools   :: -   :: Y¶N                                   :: [true, false]
          bonuses :: b   :: x,b¶a,5¶b,¶¶c,None¶d,Some 1.250       :: [Some 5.00, None, None, Some 1.25]
          bonuses :: -   :: bonus¶5¶¶¶6¶                          :: [Some 5.00, None, None, Some 6.00]
          bonuses :: -   :: ""¶5¶""¶¶                             :: [None, Some 5.00, None]
          bonuses :: -   :: Some 5¶¶None                          :: [Some 5.00, None]
          extras  :: -   :: n,b¶1,¶2,                             :: [(1, None), (2, None)]
          staff   :: c,p :: c,p¶red,1.5¶red,2.25¶Total,3.75       :: [(Red, 1.50), (Red, 2.25)]
          staff   :: c,p :: x;c;p¶a;red;1.000¶b;red;2,5¶Summe;;1.002,50 :: [(Red, 1000.00), (Red, 2.50)]
          owed    :: -   :: who,sum¶Ann,1.5¶Bob,2¶Total,3.50      :: [("Ann", 1.50), ("Bob", 2.00)]
          """)
  void readsAndReadsBackWhatItPrints(String type, String names, String table, String value) {
    Reading reading = read(type, names, bytes(table));
    assertThat(show(reading, type)).isEqualTo(value);
    ValueWriter writer = new ValueWriter(PROGRAM, List.of(reading));
    Term written = new DataType(type);
    assertThat(Samples.read("f", value, type).value()).isEqualTo(reading.value());
    assertThat(Samples.read("f.json", writer.json(reading.value(), written), type).value())
        .isEqualTo(reading.value());
    byte[] csv = writer.csv(reading.value(), written).getBytes(UTF_8);
    TableOptions noHeader = new TableOptions(OptionalInt.of(0), List.of());
    assertThat(Samples.read("f.csv", csv, type, noHeader).value()).isEqualTo(reading.value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '^',
      textBlock =
          """
          pays    :: -   :: 1.5¶1.239                :: 2:1: error: `1.239` has more than the 2 decimal places
          pays    :: p   :: p¶7¶"1,234"¶1 234        :: 3:2: error: `1,234` is ambiguous
          masses  :: -   :: 1.234¶2.500              :: 1:1: error: `1.234` is ambiguous
          pays    :: p   :: x;p¶a;1.5¶b;1,5          :: 3:3: error: `1,5` has a decimal comma, but `1.5` at f.csv:2:3
          pays    :: -   :: $5¶6¶€7                  :: 3:1: error: `€7` is in €, but the amount at f.csv:1:1 is in $
          pays    :: -   :: 1¶50¢                    :: 2:1: error: `50¢` is not a number
          pays    :: -   :: 1¶5k                     :: 2:1: error: `5k` is not a number
          pays    :: -   :: 1¶5 CR                   :: 2:1: error: `5 CR` is not a number
          pays    :: -   :: 1¶-(5)                   :: 2:1: error: `-(5)` is not a number
          pays    :: -   :: 1¶12 34                  :: 2:1: error: `12 34` is not a number
          pays    :: -   :: 1¶-                      :: 2:1: error: `-` is not a number
          pays    :: -   :: 1¶15%                    :: 2:1: error: `15%` is a percentage
          pays    :: -   :: 1¶1.2E+05                :: 2:1: error: `1.2E+05` has an exponent
          pays    :: -   :: 92233720368547758.08     :: 1:1: error: `92233720368547758.08` is out of range
          pays    :: -   :: 1234,50                  :: 1:1: error: `1234,50` is ambiguous
          pays    :: -   :: 1,20¶2,35                :: 1:3: error: expected 1 column
          pays    :: p   :: x,p¶a,100¶b,200¶Total,300.01 :: 4:1: error: `Total, 300.01` may be a row of totals
          days    :: -   :: 2026-04-13¶03/04/2026    :: 2:1: error: `03/04/2026` is ambiguous
          days    :: -   :: 13/04/2026¶04/13/2026    :: 2:1: error: `04/13/2026` has the month first
          days    :: -   :: 2026-02-29               :: 1:1: error: `2026-02-29` is not a day
          days    :: -   :: 13/04/26                 :: 1:1: error: `13/04/26` has a year of two digits
          days    :: -   :: 2026-03-04T09:30         :: 1:1: error: `2026-03-04T09:30` has a time of day
          days    :: -   :: 46085                    :: 1:1: error: `46085` is a number, not a date
          keys    :: -   :: Ann¶Bob                  :: 1:1: error: `Ann` may be a header or data
          keys    :: k   :: x,k¶a,                   :: 2:2: error: expected key (text), found an empty cell
          keys    :: k   :: k¶#N/A                   :: 2:1: error: `#N/A` stands for a missing value
          keys    :: k   :: k¶4.91512E+12            :: 2:1: error: `4.91512E+12` is a number that a spreadsheet
          keys    :: k   :: k¶a¶k¶b                  :: 3:1: error: this row repeats the header
          keys    :: k   :: k,n¶a,¶Total,1           :: 3:1: error: `Total, 1` may be a row of totals
          extras  :: n,b :: n,b¶52,340,¶1,           :: 2:7: error: this row is wider than the header
          bonuses :: b   :: x,b¶a,5¶Source: payroll  :: 3:16: error: this row has one cell
          """)
  void refusesAtTheLineAndColumn(String type, String names, String table, String message) {
    assertThatThrownBy(() -> read(type, names, bytes(table)))
        .hasMessageStartingWith("f.csv:" + message);
  }

  @Test
  void whatTheFormatsOfManyCountriesWriteIsReadExactly() {
    Random random = new Random(1);
    for (String tag :
        "en-US de-DE de-CH fr-FR en-IN pt-BR nl-NL sv-SE pl-PL he-IL".split(" ", -1)) {
      NumberFormat format = DecimalFormat.getCurrencyInstance(Locale.forLanguageTag(tag));
      List<BigDecimal> amounts = new ArrayList<>();
      StringBuilder table = new StringBuilder("n\tp");
      for (int i = 0; i < 100; i++) {
        amounts.add(BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2));
        table.append("\nx").append(i).append('\t').append(format.format(amounts.get(i)));
      }
      assertThat(show(read("pays", "p", table.toString().getBytes(UTF_8)), "pays"))
          .as(tag)
          .isEqualTo(amounts.toString());
    }
  }

  @Test
  void optionsSettleWhatAFileDoesNot() {
    TableOptions options =
        new TableOptions(
            OptionalInt.of(0),
            List.of(),
            Optional.empty(),
            Optional.of(TableOptions.DecimalMark.COMMA),
            Optional.of(TableOptions.DateOrder.MDY),
            Optional.of(Charset.forName("windows-1251")));
    assertThat(show(Samples.read("f.csv", bytes("1.234"), "pays", options), "pays"))
        .isEqualTo("[1234.00]");
    assertThat(show(Samples.read("f.csv", bytes("03/04/2026"), "days", options), "days"))
        .isEqualTo("[2026-03-04]");
    assertThatThrownBy(() -> Samples.read("f.csv", bytes("1.5"), "pays", options))
        .hasMessageContaining("but --decimal-mark comma");
    byte[] name = "Àííà".getBytes(ISO_8859_1);
    assertThat(show(Samples.read("f.csv", name, "keys", options), "keys")).isEqualTo("[\"Анна\"]");
    assertThatThrownBy(() -> read("keys", "k", "k\nÀííà".getBytes(ISO_8859_1)))
        .hasMessageContaining("--encoding");
  }

  @Test
  void keysAreEqualWhereTheirTextsLookTheSameInAnyCase() {
    // The start of `printf ann@x.org | sha256sum`. docs/data.md promises it.
    assertThat(key("Ann@X.org")).isEqualTo(new LongLit(0x367a1e74302c7324L));
    String zeroWidth = Character.toString(0x200B);
    String pasted =
        Character.toString(0x202A) + "ann@" + zeroWidth + "x.org" + Character.toString(0xA0);
    assertThat(key(pasted)).isEqualTo(key("ann@x.org"));
    assertThat(key("STRASSE")).isEqualTo(key("Straße")).isEqualTo(key("STRAẞE"));
    assertThat(key("ΟΔΟΣ")).isEqualTo(key("οδος")).isEqualTo(key("οδοσ"));
    assertThat(key("JOSE" + Character.toString(0x301)))
        .isEqualTo(key("josé"))
        .isNotEqualTo(key("jose"));
    assertThat(key("ılık")).isNotEqualTo(key("ilik"));
    Term unknown = key("someone");
    String printed = new ValueWriter(PROGRAM, List.of()).literal(unknown, new DataType("key"));
    assertThat(printed).matches("\"key:[0-9a-f]{16}\"");
    assertThat(key(printed)).isEqualTo(unknown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          money   :: $1,234.5                                :: 1234.50
          mass    :: 1.234                                   :: 1.234
          day     :: 14 Mar 2026                             :: 2026-03-14
          days    :: [3/4/2026, 3/14/2026]                   :: [2026-03-04, 2026-03-14]
          pays    :: [1.000, "1,234.50", -2]                 :: [1.00, 1234.50, -2.00]
          mixed   :: Mixed (inl 2026-03-04) (-5) (1.5, yes)  :: Mixed (inl 2026-03-04) (Some (-5.00)) (1.50, true)
          mixed   :: Mixed (inr "a, b") None (0, 0)          :: Mixed (inr "a, b") None (0.00, false)
          """)
  void literalsTakeTheSameNotations(String type, String literal, String value) {
    assertThat(show(new ValueReader(PROGRAM).literal(literal, new DataType(type)), type))
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          pays    :: n¶0.30000000000000004¶1234.5599999999999¶1,5    :: [0.30, 1234.56, 1.50]
          masses  :: n¶1.234¶1E-3                                    :: [1.234, 0.001]
          days    :: n¶ s='1'><v>46085</v>¶ s='2'><v>61</v>          :: [2026-03-04, 1900-03-01]
          keys    :: n¶ s='3'><v>42</v>¶a_x0041_ b¶7                 :: ["00042", "aA b", "7"]
          bools   :: n¶ t='b'><v>1</v>¶0                             :: [true, false]
          bonuses :: n¶1¶¶ t='str'><f>""</f><v></v>¶2                :: [Some 1.00, None, None, Some 2.00]
          """)
  void aWorkbookStoresThem(String type, String table, String value) {
    assertThat(show(read(type, "n", Book.of(table).bytes()), type)).isEqualTo(value);
  }

  @Test
  void aWorkbookIsNeverRoundedOrShiftedInTime() {
    Book mac = Book.of("n¶ s='1'><v>44623</v>").settings("<workbookPr date1904='1'/>");
    assertThat(show(read("days", "n", mac.bytes()), "days")).isEqualTo("[2026-03-04]");
    assertThatThrownBy(() -> read("pays", "n", Book.of("n¶33.333333333333336").bytes()))
        .hasMessageContaining("more than the 2 decimal places");
    assertThatThrownBy(() -> read("masses", "n", Book.of("n¶1234567890123.001").bytes()))
        .hasMessageContaining("needs more digits");
    assertThatThrownBy(() -> read("days", "n", Book.of("n¶ s='1'><v>60</v>").bytes()))
        .hasMessageContaining("no day from March 1900 on");
  }
}
