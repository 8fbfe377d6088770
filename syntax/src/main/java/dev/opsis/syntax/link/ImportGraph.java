package dev.opsis.syntax.link;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Name;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads each file of a program once, and refuses a cycle. */
final class ImportGraph {
  /** The most files in a program, and the most imports with a prefix. */
  static final int MAX_FILES = 1_000;

  private final Map<String, ParsedFile> files = new LinkedHashMap<>();
  private final List<ParsedFile> open = new ArrayList<>();

  /** Every file, in the order that it was first named. */
  List<Source> sources() {
    return files.values().stream().map(ParsedFile::source).toList();
  }

  ParsedFile load(Source source) {
    ParsedFile file = new ParsedFile(source);
    files.put(source.identity(), file);
    open.add(file);
    for (Declaration declaration : file.declarations()) {
      if (declaration instanceof Declaration.Import line) {
        file.resolve(line, follow(source, line.name()));
      }
    }
    open.remove(open.size() - 1);
    return file;
  }

  static DiagnosticException tooLarge(Span line, String limit) {
    return DiagnosticException.limit(
        Diagnostic.error(line, "this import takes the program over the limit of " + limit));
  }

  private ParsedFile follow(Source from, Name path) {
    Source source;
    try {
      source = from.imported(path.text());
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error(path.span(), "cannot import this: " + e.getMessage())
              .help(
                  "a path is relative to the importing file, and std/NAME is a library that ships with Opsis"));
    }
    ParsedFile known = files.get(source.identity());
    if (known == null) {
      if (files.size() == MAX_FILES) {
        throw tooLarge(path.span(), "1,000 files");
      }
      return load(source);
    } else if (open.contains(known)) {
      String cycle =
          open.stream()
              .skip(open.indexOf(known))
              .map(file -> file.source().name() + " imports ")
              .collect(Collectors.joining());
      throw new DiagnosticException(
          Diagnostic.error(path.span(), "this import closes a cycle")
              .note(cycle + known.source().name())
              .help("move what they share into a file of its own"));
    }
    return known;
  }
}
