package dev.opsis.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks part by part, so that a test controls what is stored. */
final class Book {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /**
   * Style 1 is the built-in date, 2 a custom date, 3 five digits, and 4 and 5 money with a word.
   */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\\.mm\\.yyyy"/>
      <numFmt numFmtId="165" formatCode="00000"/>
      <numFmt numFmtId="166" formatCode="#,##0.00\\ &quot;USD&quot;;[Red]0.00"/>
      <numFmt numFmtId="167" formatCode="0.00 CHF"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>
      <xf numFmtId="166"/><xf numFmtId="167"/></cellXfs></styleSheet>""";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();
  private String settings = "";
  private String shared = "";

  static Book of(String table) {
    return new Book().sheet("Pay", "", table, "");
  }

  /**
   * Adds a sheet. In {@code table}, ¶ ends a row and | a cell. A cell is a number, a text, or the
   * rest of its element after the reference, starting with a space or with {@code >}.
   */
  Book sheet(String name, String attributes, String table, String after) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    String[] rows = table.split("¶", -1);
    for (int row = 1; row <= rows.length; row++) {
      boolean hidden = rows[row - 1].startsWith("~");
      String[] cells = rows[row - 1].substring(hidden ? 1 : 0).split("\\|", -1);
      xml.append("<row r='" + row + "' hidden='" + hidden + "'>");
      for (int i = 0; i < cells.length; i++) {
        xml.append(cells[i].isEmpty() ? "" : cell("" + (char) ('A' + i) + row, cells[i]));
      }
      xml.append("</row>");
    }
    int id = parts.size() + 1;
    parts.put("xl/worksheets/s" + id + ".xml", xml + "</sheetData>" + after + "</worksheet>");
    sheets.append("<sheet name='" + name + "' r:id='r" + id + "' " + attributes + "/>");
    relations.append("<Relationship Id='r" + id + "' Target='worksheets/s" + id + ".xml'/>");
    return this;
  }

  Book settings(String xml) {
    settings = xml;
    return this;
  }

  Book shared(String items) {
    shared = items;
    return this;
  }

  byte[] bytes() {
    Map<String, String> all = new LinkedHashMap<>(parts);
    all.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='%ssharedStrings+xml'/></Types>"
            .formatted(TYPE, TYPE));
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'>%s<sheets>%s</sheets></workbook>"
            .formatted(RELATIONS, settings, sheets));
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    all.put("xl/styles.xml", STYLES);
    all.put("xl/sharedStrings.xml", "<sst>" + shared + "</sst>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : all.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String cell(String reference, String content) {
    String start = "<c r='" + reference + "'";
    if (content.endsWith(">")) {
      return start + content + "</c>";
    }
    return content.matches("-?[0-9.]+(E-?\\d+)?")
        ? start + "><v>" + content + "</v></c>"
        : start + " t='inlineStr'><is><t>" + content + "</t></is></c>";
  }
}
