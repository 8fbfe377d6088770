package dev.opsis.syntax.link;

import static java.util.Objects.requireNonNull;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.parse.NameSpace;
import dev.opsis.syntax.parse.Parsing;
import dev.opsis.syntax.parse.Renaming;
import dev.opsis.syntax.tree.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A file as it is written, with the file that each of its imports names. */
final class ParsedFile {
  private final Source source;
  private final List<Declaration> declarations;
  private final Set<GlobalName> own = new HashSet<>();
  private final Map<String, ParsedFile> imports = new HashMap<>();
  private final Map<Prefix, ParsedFile> instances = new HashMap<>();

  ParsedFile(Source source) {
    this.source = source;
    this.declarations = Parsing.file(source);
    declarations.forEach(declaration -> own.addAll(GlobalName.definedBy(declaration).keySet()));
  }

  Source source() {
    return source;
  }

  List<Declaration> declarations() {
    return declarations;
  }

  void resolve(Declaration.Import line, ParsedFile file) {
    imports.put(line.name().text(), file);
    line.prefix()
        .ifPresent(
            name -> {
              if (instances.put(Prefix.of(name), file) != null) {
                throw new DiagnosticException(
                    Diagnostic.error(
                            name.span(), "this file has an import as `" + name.text() + "` already")
                        .help("choose another name"));
              }
            });
  }

  ParsedFile imported(Declaration.Import line) {
    return requireNonNull(imports.get(line.name().text()));
  }

  /** The renaming of this file when it is imported under these prefixes, the innermost first. */
  Renaming renaming(List<Prefix> prefixes) {
    return (space, name) -> moves(prefixes, space, name) ? prefixed(prefixes, space, name) : name;
  }

  /** A local that is spelt as a global will be must move too, or it would hide that global. */
  private boolean moves(List<Prefix> prefixes, NameSpace space, String name) {
    if (defines(space, name)) {
      return true;
    }
    Optional<String> bare = Optional.of(name);
    for (int i = prefixes.size() - 1; i >= 0; i--) {
      Prefix prefix = prefixes.get(i);
      bare = bare.flatMap(rest -> prefix.remove(space, rest));
    }
    return space == NameSpace.FUNCTION
        && bare.filter(rest -> moves(prefixes, space, rest)).isPresent();
  }

  /** Whether the name is its own, or comes from one of its imports with a prefix. */
  private boolean defines(NameSpace space, String name) {
    return own.contains(new GlobalName(space, name))
        || instances.entrySet().stream()
            .anyMatch(
                instance ->
                    instance
                        .getKey()
                        .remove(space, name)
                        .filter(rest -> instance.getValue().defines(space, rest))
                        .isPresent());
  }

  private static String prefixed(List<Prefix> prefixes, NameSpace space, String name) {
    String result = name;
    for (Prefix prefix : prefixes) {
      result = prefix.add(space, result);
    }
    return result;
  }
}
