package dev.opsis.data.internal.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.io.ByteStreams;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip file of a workbook, opened by the library that fastexcel uses, to see the same parts. */
final class Archive {
  private static final int MAX_PARTS = 10_000;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> parts;
  private final XMLInputFactory xml = new InputFactoryImpl();

  /** Unpacks every part once, since the sizes that an archive states need not be true. */
  Archive(String name, byte[] bytes) throws IOException {
    this.zip = ZipFile.builder().setByteArray(bytes).get();
    this.parts = Collections.list(zip.getEntries());
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (find("/workbook.bin").isPresent() || find("/content.xml").isPresent()) {
      throw BadInput.ofFile(name, "this is an .xlsb or .ods workbook; save it as .xlsx or CSV");
    } else if (find("/workbook.xml").isEmpty() || parts.size() > MAX_PARTS) {
      throw BadInput.ofFile(name, "this is an archive but no .xlsx workbook; unpack it");
    }
    long left = InputLimits.BYTES;
    for (ZipArchiveEntry part : parts) {
      CRC32 sum = new CRC32();
      try (InputStream in = new CheckedInputStream(zip.getInputStream(part), sum)) {
        left -= ByteStreams.exhaust(ByteStreams.limit(in, left + 1));
      }
      if (left < 0) {
        throw BadInput.ofFile(
            name, "the workbook unzips to more than " + (InputLimits.BYTES >> 20) + " MB");
      } else if (sum.getValue() != part.getCrc()) {
        throw new IOException(part.getName() + " fails its checksum");
      }
    }
  }

  /** The part that holds the sheet with this relationship id. */
  XMLStreamReader sheet(String id) throws IOException, XMLStreamException {
    String target = target("Id", id).orElseThrow(() -> new IOException("a sheet is missing"));
    return open(target);
  }

  /** How many shared strings there are. */
  int sharedStrings() throws IOException, XMLStreamException {
    Optional<String> target = target("Type", "/sharedStrings");
    int count = 0;
    if (find(target.orElse("/sharedStrings.xml")).isPresent()) {
      for (XMLStreamReader in = open(target.orElse("/sharedStrings.xml")); next(in, "si"); ) {
        count++;
      }
    }
    return count;
  }

  boolean hasStyles() throws IOException, XMLStreamException {
    for (XMLStreamReader in = open("/[Content_Types].xml"); next(in, "Override"); ) {
      if (String.valueOf(in.getAttributeValue(null, "ContentType")).endsWith(".styles+xml")) {
        return true;
      }
    }
    return false;
  }

  boolean asksToCalculate() throws IOException, XMLStreamException {
    XMLStreamReader in = open("/workbook.xml");
    return next(in, "calcPr")
        && String.valueOf(in.getAttributeValue(null, "fullCalcOnLoad")).matches("1|true");
  }

  /** The part that the workbook points to with this id, or with a type that has this ending. */
  private Optional<String> target(String attribute, String wanted)
      throws IOException, XMLStreamException {
    for (XMLStreamReader in = open("/workbook.xml.rels"); next(in, "Relationship"); ) {
      String value = String.valueOf(in.getAttributeValue(null, attribute));
      if (wanted.startsWith("/") ? value.endsWith(wanted) : value.equals(wanted)) {
        String path = String.valueOf(in.getAttributeValue(null, "Target"));
        return Optional.of(path.startsWith("/") ? path : "/" + path);
      }
    }
    return Optional.empty();
  }

  private XMLStreamReader open(String ending) throws IOException, XMLStreamException {
    ZipArchiveEntry part = find(ending).orElseThrow(() -> new IOException(ending + " is missing"));
    return xml.createXMLStreamReader(zip.getInputStream(part));
  }

  private Optional<ZipArchiveEntry> find(String ending) {
    String wanted = ending.toLowerCase(Locale.ROOT);
    return parts.stream()
        .filter(part -> ("/" + part.getName()).toLowerCase(Locale.ROOT).endsWith(wanted))
        .findFirst();
  }

  private static boolean next(XMLStreamReader in, String element) throws XMLStreamException {
    while (in.hasNext()) {
      if (in.next() == XMLStreamReader.START_ELEMENT && in.getLocalName().equals(element)) {
        return true;
      }
    }
    return false;
  }
}
