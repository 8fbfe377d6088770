package dev.opsis.cli.internal.input;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads values of a program's public types. Deep values need a deep stack. */
public final class ValueReader {
  private static final Pattern JSON_NAME = Pattern.compile("(?i).*\\.(json|jsonl|ndjson)");
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv)");

  private final Shapes shapes;

  public ValueReader(Program program) {
    this.shapes = new Shapes(program);
  }

  /** The literal between two offsets of {@code text}. */
  public Reading literal(Text text, int start, int end, Term type) {
    return typed(text, LiteralParser.parse(text, start, end), type);
  }

  /** The value in a file, which holds a literal, a table or JSON. */
  public Reading file(Text text, Term type, TableOptions options) {
    String content = text.content();
    int start = text.skipSpace(0);
    boolean bracket = content.startsWith("[", start);
    if (JSON_NAME.matcher(text.name()).matches()
        || content.startsWith("{", start)
        || (bracket && (content.contains("{") || content.contains("\"")))) {
      if (!options.columns().isEmpty()) {
        throw text.error(start, "columns can be chosen only in a table, and this is JSON");
      }
      return json(text, type);
    }
    boolean sheet = TABLE_NAME.matcher(text.name()).matches() && !bracket;
    if (options.columns().isEmpty() && !sheet && start < content.length()) {
      try {
        return literal(text, start, content.length(), type);
      } catch (ValueException e) {
        if (looksLiteral(content, start, type)) {
          throw e;
        }
      }
    }
    return new TableReader(text, shapes, type).read(options);
  }

  /** Whether a fault is better explained as one in a literal than as one in a table. */
  private boolean looksLiteral(String content, int start, Term type) {
    Optional<ListShape> list = shapes.list(type);
    if (list.isPresent() && content.startsWith("[", start)) {
      return shapes.list(list.get().elementType()).isEmpty() || content.startsWith("[[", start);
    }
    return (list.isEmpty() && content.startsWith("(", start))
        || shapes.constructors(type).stream()
            .anyMatch(constructor -> content.startsWith(constructor.name() + " ", start));
  }

  private Reading json(Text text, Term type) {
    List<Datum> roots = JsonReader.parse(text);
    boolean isList = shapes.list(type).isPresent();
    if (roots.isEmpty()) {
      throw text.error(0, "the file has no values; an empty list is written []");
    } else if (roots.size() > 1 && !isList) {
      throw text.error(roots.get(1).at(), "expected the end of the file after one value");
    }
    Datum first = roots.get(0);
    boolean lines =
        roots.size() > 1 || text.name().toLowerCase(Locale.ROOT).matches(".*\\.(jsonl|ndjson)");
    return typed(text, lines && isList ? new Datum.Array(roots, first.at()) : first, type);
  }

  private Reading typed(Text text, Datum datum, Term type) {
    Typer typer = new Typer(text, shapes);
    return typer.finish(typer.value(datum, type), datum.at());
  }
}
