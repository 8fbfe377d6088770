package dev.opsis.typing;

import dev.opsis.semantics.support.DeepStack;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.link.LinkedProgram;
import dev.opsis.syntax.tree.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The files that a program is made of, and which of them defines what. */
public final class SourceFiles {
  private final List<Source> all;
  private final Map<String, Source> functions = new HashMap<>();
  private final NavigableMap<String, Source> derived = new TreeMap<>();

  private SourceFiles(List<Source> all, List<Declaration> declarations) {
    this.all = all;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Fn) {
        functions.put(declaration.name().text(), declaration.span().source());
      } else if (declaration instanceof Declaration.Derived) {
        derived.put(declaration.name().text(), declaration.span().source());
      }
    }
  }

  /**
   * Follows the imports of a source, without checking its types. A source reads each import once,
   * so these are the texts that it compiles from.
   *
   * @throws dev.opsis.syntax.DiagnosticException when an import cannot be met, or a program with
   *     imports does not parse
   */
  public static SourceFiles of(Source source) {
    // An import needs a quotation mark, so most sources need no parsing.
    if (source.text().indexOf('"') < 0) {
      return new SourceFiles(List.of(source), List.of());
    }
    LinkedProgram linked = DeepStack.call(() -> new LinkedProgram(source));
    return new SourceFiles(linked.sources(), linked.declarations());
  }

  /** Every file that the source imports, directly or not, once each. */
  public List<Source> imports() {
    return all.subList(1, all.size());
  }

  /** The file that a function's line is in. For one that only lifting defines, it is the source. */
  public Source defining(String function) {
    // A copy of a #match instance has its result type after the name.
    Source written = functions.get(function.replaceFirst("(?s)'?<.*", ""));
    if (written != null) {
      return written;
    }
    // What a %derive defines starts with its name. The longest such name comes first here.
    return derived.descendingMap().entrySet().stream()
        .filter(
            each ->
                function.startsWith(each.getKey() + "#")
                    || function.startsWith(each.getKey() + "_"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(all.get(0));
  }
}
