package dev.opsis.data;

import dev.opsis.data.internal.table.Rows;
import dev.opsis.data.internal.table.TableReader;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Datum;
import dev.opsis.data.internal.value.JsonReader;
import dev.opsis.data.internal.value.LiteralParser;
import dev.opsis.data.internal.value.Origins;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.data.internal.value.Typer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells whether a text is a literal, JSON or a table, and hands it to the reader for that. */
final class Notations {
  private static final Pattern JSON_NAME = Pattern.compile("(?i).*\\.(json|jsonl|ndjson)");
  private static final Pattern LINES_NAME = Pattern.compile("(?i).*\\.(jsonl|ndjson)");
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv)");

  private final Text text;
  private final Shapes shapes;
  private final Term type;
  private final TableOptions options;

  Notations(Text text, Shapes shapes, Term type, TableOptions options) {
    this.options = options;
    this.text = text;
    this.shapes = shapes;
    this.type = type;
  }

  /** A literal that stands alone. A single decimal, date or key there needs no quotes. */
  Origins argument(int start, int end) {
    int first = text.skipSpace(start);
    String whole = text.substring(Math.min(first, end), end).strip();
    boolean isCell = shapes.cell(type).isPresent() && !whole.startsWith("\"");
    return isCell ? typed(Datum.scalar(whole, first)) : literal(start, end);
  }

  private Origins literal(int start, int end) {
    return typed(LiteralParser.parse(text, start, end));
  }

  Origins file() {
    int start = text.skipSpace(0);
    int first = text.charAt(start);
    if (isNamed(JSON_NAME) || first == '{' || (first == '[' && hasJsonMarks(start))) {
      if (!options.columns().isEmpty()) {
        throw text.error(start, "columns can be chosen only in a table, and this is JSON");
      }
      return first == '[' && !isNamed(JSON_NAME) ? jsonOrLiteral(start) : json();
    }
    boolean sheet = isNamed(TABLE_NAME) && first != '[';
    if (options.columns().isEmpty() && !sheet && first != Text.END) {
      boolean surelyLiteral = looksLiteral(start);
      try {
        return literal(start, Integer.MAX_VALUE);
      } catch (BadInput e) {
        if (surelyLiteral) {
          throw e;
        }
      }
    }
    Rows rows = TableReader.split(text, shapes, type, options.columns());
    return new TableReader(rows, shapes, type, options.settled())
        .read(options.headerRows(), options.columns());
  }

  private boolean isNamed(Pattern name) {
    return name.matcher(text.name()).matches();
  }

  private Origins jsonOrLiteral(int start) {
    try {
      return json();
    } catch (BadInput notJson) {
      try {
        return literal(start, Integer.MAX_VALUE);
      } catch (BadInput neither) {
        throw notJson;
      }
    }
  }

  /** Braces occur in no literal, and quotes only in one with text keys. */
  private boolean hasJsonMarks(int start) {
    for (int at = start, c; at < InputLimits.ROW_CHARS && (c = text.charAt(at)) != Text.END; at++) {
      if (c == '{' || c == '"') {
        return true;
      }
    }
    return false;
  }

  /** Whether a fault is better explained as one in a literal than as one in a table. */
  private boolean looksLiteral(int start) {
    Optional<ListShape> list = shapes.list(type);
    if (list.isPresent() && text.startsWith("[", start)) {
      return shapes.list(shapes.element(list.get())).isEmpty() || text.startsWith("[[", start);
    }
    return (list.isEmpty() && text.startsWith("(", start))
        || shapes.constructors(type).stream()
            .anyMatch(constructor -> text.startsWith(constructor.name() + " ", start));
  }

  private Origins json() {
    List<Datum> roots = JsonReader.parse(text);
    boolean isList = shapes.list(type).isPresent();
    if (roots.isEmpty()) {
      throw text.error(0, "the file has no values; an empty list is written []");
    } else if (roots.size() > 1 && !isList) {
      throw text.error(roots.get(1).at(), "expected the end of the file after one value");
    }
    Datum first = roots.get(0);
    boolean lines = roots.size() > 1 || isNamed(LINES_NAME);
    return typed(lines && isList ? new Datum.Array(roots, first.at()) : first);
  }

  private Origins typed(Datum datum) {
    Typer typer = new Typer(text, shapes, options.settled());
    return typer.finish(typer.cells().settling(() -> typer.value(datum, type)), datum.at());
  }
}
