package dev.opsis.syntax.link;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of a source and of all that it imports, in one name space. No import or parameter
 * is left among them. A file's imports come before its own definitions.
 */
public final class LinkedProgram {
  /** Bounds the text that imports with a prefix make, since each is a copy. */
  private static final long MAX_COPIED = 5L * Source.MAX_BYTES;

  private final List<Source> sources;
  private final List<Declaration> declarations = new ArrayList<>();
  private final Set<ParsedFile> included = new HashSet<>();
  private final Map<GlobalName, Span> defined = new HashMap<>();

  /** The import that made each copy of a file. */
  private final Map<Source, Declaration.Import> copies = new HashMap<>();

  /** The file whose imports each source has: its own, or the one that it was made from. */
  private final Map<Source, ParsedFile> files = new HashMap<>();

  private long copied;

  /**
   * It recurses, so deep input needs a deep stack.
   *
   * @throws DiagnosticException at a syntax error, or at an import that cannot be met
   */
  public LinkedProgram(Source root) {
    ImportGraph graph = new ImportGraph();
    ParsedFile file = graph.load(root);
    this.sources = graph.sources();
    files.put(root, file);
    include(file, file.declarations(), List.of(), null);
  }

  /** Each file once, with the root first. */
  public List<Source> sources() {
    return sources;
  }

  public List<Declaration> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  /** Adds which import it is about, if it lies in a file that was imported with a prefix. */
  public Diagnostic placed(Diagnostic diagnostic) {
    Declaration.Import line = copies.get(diagnostic.span().source());
    return line == null
        ? diagnostic
        : diagnostic.note(line.span(), "in the copy that this import makes");
  }

  /** Notes that a text was generated for a place, and so sees what that place does. */
  public void generated(Source text, Span place) {
    ParsedFile file = files.get(place.source());
    if (file != null) {
      files.put(text, file);
    }
  }

  /**
   * Whether a definition is in the file of a use, or in one that it imports. An expression from no
   * file sees them all.
   */
  public boolean sees(Span use, Span definition) {
    ParsedFile from = files.get(use.source());
    ParsedFile to = files.get(definition.source());
    return from == null || to == null || reaches(from, to, new HashSet<>());
  }

  private static boolean reaches(ParsedFile from, ParsedFile to, Set<ParsedFile> seen) {
    return from.equals(to)
        || (seen.add(from)
            && from.declarations().stream()
                .anyMatch(
                    each ->
                        each instanceof Declaration.Import line
                            && reaches(from.imported(line), to, seen)));
  }

  private void include(
      ParsedFile file,
      List<Declaration> written,
      List<Prefix> prefixes,
      Declaration.@Nullable Import by) {
    for (Declaration declaration : written) {
      if (declaration instanceof Declaration.Import line) {
        ParsedFile target = file.imported(line);
        if (line.prefix().isPresent()) {
          instantiate(
              target,
              line,
              Stream.concat(Stream.of(Prefix.of(line.prefix().get())), prefixes.stream()).toList());
        } else if (included.add(target)) {
          files.put(target.source(), target);
          include(target, target.declarations(), List.of(), line);
        }
      }
    }
    List<Declaration> own = Parameters.bind(written, by == null ? List.of() : by.arguments());
    if (by != null) {
      own.forEach(declaration -> refuseClash(declaration, by));
    }
    own.forEach(declaration -> defined.putAll(GlobalName.definedBy(declaration)));
    declarations.addAll(own);
  }

  private void instantiate(ParsedFile file, Declaration.Import line, List<Prefix> prefixes) {
    Source copy = file.source().copy();
    copies.put(copy, line);
    files.put(copy, file);
    copied += copy.text().length();
    if (copies.size() > ImportGraph.MAX_FILES || copied > MAX_COPIED) {
      throw ImportGraph.tooLarge(line.span(), "1,000 copies of files, or 50 MB of them");
    }
    include(file, Parsing.file(copy, file.renaming(prefixes)), prefixes, line);
  }

  /** A name that the root defines again, or that one file defines twice, is left to the checker. */
  private void refuseClash(Declaration declaration, Declaration.Import line) {
    GlobalName.definedBy(declaration)
        .forEach(
            (name, here) -> {
              Span first = defined.get(name);
              if (first != null) {
                throw new DiagnosticException(
                    Diagnostic.error(
                            line.span(), "this import defines `" + name.text() + "` a second time")
                        .note(first, "it is first defined here")
                        .note(here, "and again here")
                        .help(
                            "rename one of them, or import one file under a prefix, with `as NAME`"));
              }
            });
  }
}
