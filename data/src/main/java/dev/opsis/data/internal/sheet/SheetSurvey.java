package dev.opsis.data.internal.sheet;

import dev.opsis.data.internal.text.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A first pass over a sheet, for what fastexcel does not tell or takes on trust: merged cells, the
 * runs of inline rich text, and indices that would have it allocate without end.
 */
final class SheetSurvey {
  static final int MAX_ROWS = 1 << 20;
  private static final int MAX_COLUMNS = 1 << 14;

  /** fastexcel searches all array formulas for each cell. This bounds cells times formulas. */
  private static final long MAX_SEARCHES = 2_000_000_000L;

  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final Set<String> emptyResults = new HashSet<>();
  private final Map<String, String> richTexts = new HashMap<>();

  SheetSurvey(String name, XMLStreamReader in, int sharedStrings)
      throws IOException, XMLStreamException {
    String cell = "";
    String type = "";
    long arrays = 0;
    long searches = 0;
    while (in.hasNext()) {
      if (in.next() != XMLStreamReader.START_ELEMENT) {
        continue;
      }
      switch (in.getLocalName()) {
        case "c" -> {
          cell = attribute(in, "r");
          type = attribute(in, "t");
          searches += arrays;
          if (!cell.isEmpty() && new CellAddress(cell).getColumn() >= MAX_COLUMNS) {
            throw new IOException("there is no cell " + cell);
          } else if (type.equals("d")) {
            throw BadInput.ofFile(
                name, "cell " + cell + " is a date in the strict format; " + Workbook.SAVE_AGAIN);
          } else if (searches > MAX_SEARCHES) {
            throw BadInput.ofFile(name, "the sheet has too many array formulas; save it as CSV");
          }
        }
        case "v" -> {
          if (type.equals("str") && in.getElementText().isEmpty()) {
            emptyResults.add(cell);
          }
          String index = type.equals("s") ? in.getElementText() : "";
          if (!index.isEmpty() && Integer.parseInt(index) >= sharedStrings) {
            throw new IOException("the text of cell " + cell + " is missing");
          }
        }
        case "f" -> arrays += attribute(in, "t").equals("array") ? 1 : 0;
        case "is" -> inlineText(in, cell);
        case "mergeCell" -> merged.add(CellRangeAddress.valueOf(attribute(in, "ref")));
        default -> {}
      }
    }
    merged.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
  }

  /** From the top down. */
  List<CellRangeAddress> merged() {
    return merged;
  }

  /** The text of a cell that holds several runs, without the layout and phonetics between them. */
  @Nullable String richText(CellAddress cell) {
    return richTexts.isEmpty() ? null : richTexts.get(cell.toString());
  }

  /** Whether a formula gave the empty text, which fastexcel reports as no value at all. */
  boolean gaveEmptyText(CellAddress cell) {
    return emptyResults.contains(cell.toString());
  }

  private void inlineText(XMLStreamReader in, String cell) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int runs = 0;
    boolean phonetic = false;
    while (in.next() != XMLStreamReader.END_ELEMENT || !in.getLocalName().equals("is")) {
      if (in.hasName() && in.getLocalName().equals("rPh")) {
        phonetic = in.isStartElement();
      } else if (in.isStartElement() && in.getLocalName().equals("t")) {
        runs++;
        text.append(phonetic ? "" : in.getElementText());
      }
    }
    if (runs > 1) {
      richTexts.put(cell, text.toString());
    }
  }

  private static String attribute(XMLStreamReader in, String name) {
    String value = in.getAttributeValue(null, name);
    return value == null ? "" : value;
  }
}
