package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.CodePages;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The words with which people and spreadsheets label a row of totals. */
final class TotalWords {
  /** In lower case. A phrase is written without its spaces. */
  private static final Set<String> TOTALS =
      Set.copyOf(
          words(
              """
              total totals subtotal subtotals grandtotal sum sums overall σ
              summe summen gesamt insgesamt gesamtsumme zwischensumme endsumme gesamtbetrag
              ergebnis teilergebnis gesamtergebnis zwischentotal gesamttotal
              totaux somme totale totali subtotale somma totales suma totais soma
              totaal subtotaal eindtotaal summa totalt delsumma totalsumma delsum totalsum ialt
              hovedtotal samtals yhteensä välisumma kokku kopā išviso
              razem ogółem łącznie celkem součet mezisoučet spolu súčet medzisúčet celkom
              összesen összeg végösszeg részösszeg toplam toplamı ukupno skupaj
              итого итог всего сумма разом всього усього підсумок сума общо укупно
              σύνολο συνολο σύνολα άθροισμα סהכ סךהכל סכום المجموع مجموع الإجمالي إجمالي جمع
              कुल योग মোট jumlah tổng tổngcộng รวม ผลรวม รวมทั้งหมด
              合计 总计 小计 汇总 总和 共计 合計 總計 小計 總和 総計 集計 計 합계 총계 소계 총합계
              """));

  /** Words that may stand beside one of those. */
  private static final Set<String> QUALIFIERS =
      Set.copyOf(
          words(
              """
              grand sub of all for the net gross sous général general gran geral generale
              complessivo parziale parcial genel ara kaikki celkový końcowa częściowa
              общий общая промежуточный по загальний γενικό μερικό الكلي
              """));

  private static final Set<String> AVERAGES =
      Set.copyOf(
          words(
              """
              average averages avg mean median mittelwert durchschnitt moyenne médiane promedio média
              mediana gemiddelde medel genomsnitt średnia průměr среднее медиана 平均 平均值 中央値 평균
              """));

  /** Other figures of a column. Some are names too, so they count only as the whole label. */
  private static final Set<String> STATISTICS =
      Set.copyOf(
          words("all count headcount min max minimum maximum alle anzahl tous nombre todos"));

  /** A shorter word ends too many others by chance, unless it is written in ideographs. */
  private static final int MIN_SUFFIX = 5;

  private TotalWords() {}

  /** Whether a label says "total" and nothing else. */
  static boolean isTotal(String label) {
    return isTotal(words(label), Set.of());
  }

  /**
   * Whether a label, in any code page, says "total" and otherwise only words that are {@code
   * known}, as "East Total" does under the rows for East.
   */
  static boolean isTotal(String label, Set<String> known) {
    return readings(label).anyMatch(reading -> isTotal(words(reading), known));
  }

  /** Whether a label has such a word anywhere, as the name "Total Wine" has too. */
  static boolean mentionsTotal(String label) {
    return readings(label)
        .flatMap(reading -> words(reading).stream())
        .anyMatch(word -> TOTALS.stream().anyMatch(total -> endsIn(word, total)));
  }

  static boolean mentionsAverage(String label) {
    return words(label).stream().anyMatch(AVERAGES::contains);
  }

  /** Whether a label names a total, an average or another figure of a column. */
  static boolean isSummary(String label) {
    return isTotal(label) || mentionsAverage(label) || isStatistic(label);
  }

  static boolean isStatistic(String label) {
    List<String> words = words(label);
    return words.size() == 1 && STATISTICS.contains(words.get(0));
  }

  /** The runs of letters, in lower case. A single letter before a digit, as in Q1, is left out. */
  static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT) + " ";
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (!Character.isAlphabetic(c) && Character.getType(c) != Character.NON_SPACING_MARK) {
        if (i > start && !(i == start + 1 && Character.isDigit(c))) {
          words.add(plain.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  private static boolean isTotal(List<String> words, Set<String> known) {
    boolean total = false;
    for (String word : words) {
      if (TOTALS.contains(word)) {
        total = true;
      } else if (!QUALIFIERS.contains(word) && !known.contains(word)) {
        return words.size() > 1 && TOTALS.contains(String.join("", words));
      }
    }
    return total;
  }

  private static boolean endsIn(String word, String total) {
    boolean compounds = total.length() >= MIN_SUFFIX || Character.isIdeographic(total.charAt(0));
    return compounds ? word.endsWith(total) : word.equals(total);
  }

  private static Stream<String> readings(String label) {
    boolean ascii = label.chars().allMatch(c -> c < 0x80);
    return Stream.concat(
        Stream.of(label), ascii ? Stream.empty() : CodePages.otherReadings(label).stream());
  }
}
