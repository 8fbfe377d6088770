package dev.opsis.data;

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

  Notations(Text text, Shapes shapes, Term type) {
    this.text = text;
    this.shapes = shapes;
    this.type = type;
  }

  Origins literal(int start, int end) {
    return typed(LiteralParser.parse(text, start, end));
  }

  Origins file(TableOptions options) {
    int start = text.skipSpace(0);
    int first = text.charAt(start);
    if (isNamed(JSON_NAME) || first == '{' || (first == '[' && hasJsonMarks(start))) {
      if (!options.columns().isEmpty()) {
        throw text.error(start, "columns can be chosen only in a table, and this is JSON");
      }
      return json();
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
    return new TableReader(TableReader.split(text, options.columns()), shapes, type)
        .read(options.headerRows(), options.columns());
  }

  private boolean isNamed(Pattern name) {
    return name.matcher(text.name()).matches();
  }

  /** Braces and quotes occur in no literal. */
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
      return shapes.list(list.get().elementType()).isEmpty() || text.startsWith("[[", start);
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
    Typer typer = new Typer(text, shapes);
    return typer.finish(typer.value(datum, type), datum.at());
  }
}
