package dev.opsis.data.internal.value;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes what {@link Speller} gives as a literal, as JSON or as CSV. */
public final class Renderings {
  private Renderings() {}

  public static String literal(Datum datum) {
    StringBuilder out = new StringBuilder();
    literal(datum, out);
    return out.toString();
  }

  /** On one line, with a space after each comma and colon. */
  public static String json(Datum datum) {
    StringBuilder out = new StringBuilder();
    json(datum, out);
    return out.toString();
  }

  /** Each row ends in a line feed. */
  public static String csv(List<List<Datum>> rows) {
    StringWriter text = new StringWriter();
    CsvWriter.CsvWriterBuilder format =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(new Doubtful());
    try (CsvWriter out = format.build(text)) {
      for (List<Datum> row : rows) {
        // A row with one empty cell would be a blank line, which is no row at the end of a file.
        out.writeRecord(
            row.stream()
                .map(cell -> cell instanceof Datum.Missing && row.size() > 1 ? null : cell(cell))
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Quotes what a reader that guesses the separator could split, and an empty text. */
  private static final class Doubtful implements QuoteStrategy {
    @Override
    public boolean quoteEmpty(int line, int field) {
      return true;
    }

    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('|') >= 0;
    }
  }

  private static String cell(Datum datum) {
    if (datum instanceof Datum.Quoted text) {
      return text.content();
    }
    return datum instanceof Datum.Missing ? "" : literal(datum);
  }

  private static void literal(Datum datum, StringBuilder out) {
    if (datum instanceof Datum.Applied call) {
      out.append(call.name());
      for (Datum field : call.arguments()) {
        boolean atom =
            field instanceof Datum.Applied inner
                ? inner.arguments().isEmpty()
                : !(field instanceof Datum.Numeral number && number.spelling().startsWith("-"));
        literal(field, out.append(atom ? " " : " ("));
        out.append(atom ? "" : ")");
      }
    } else if (datum instanceof Datum.Tuple tuple) {
      separated("(", tuple.items(), ")", Renderings::literal, out);
    } else if (datum instanceof Datum.Items list) {
      separated("[", list.items(), "]", Renderings::literal, out);
    } else if (datum instanceof Datum.Quoted text) {
      out.append('"')
          .append(text.content().replace("\\", "\\\\").replace("\"", "\\\""))
          .append('"');
    } else {
      out.append(((Datum.Numeral) datum).spelling());
    }
  }

  private static void json(Datum datum, StringBuilder out) {
    if (datum instanceof Datum.Applied call && !call.arguments().isEmpty()) {
      string(call.name(), out.append('{'));
      separated(": [", call.arguments(), "]}", Renderings::json, out);
    } else if (datum instanceof Datum.Applied word) {
      if (word.name().equals("true") || word.name().equals("false")) {
        out.append(word.name());
      } else {
        string(word.name(), out);
      }
    } else if (datum instanceof Datum.Tuple tuple) {
      separated("[", tuple.items(), "]", Renderings::json, out);
    } else if (datum instanceof Datum.Items list) {
      separated("[", list.items(), "]", Renderings::json, out);
    } else if (datum instanceof Datum.Quoted text) {
      string(text.content(), out);
    } else {
      String numeral = ((Datum.Numeral) datum).spelling();
      boolean isDate = numeral.lastIndexOf('-') > 0;
      out.append(isDate ? '"' + numeral + '"' : numeral);
    }
  }

  private static void string(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    out.append('"');
  }

  private static void separated(
      String open,
      List<Datum> items,
      String close,
      BiConsumer<Datum, StringBuilder> write,
      StringBuilder out) {
    out.append(open);
    for (int i = 0; i < items.size(); i++) {
      write.accept(items.get(i), out.append(i == 0 ? "" : ", "));
    }
    out.append(close);
  }
}
