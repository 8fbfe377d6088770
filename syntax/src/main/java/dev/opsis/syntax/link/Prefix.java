package dev.opsis.syntax.link;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.internal.grammar.Letters;
import dev.opsis.syntax.parse.NameSpace;
import dev.opsis.syntax.tree.Name;
import java.util.Optional;

/**
 * The name in {@code as ints}, which makes {@code ints_sum}, {@code ~ints_upto} and {@code
 * IntsCons}.
 */
record Prefix(String word) {
  static Prefix of(Name name) {
    Prefix prefix = new Prefix(name.text());
    if (!Letters.isUpper(prefix.start(NameSpace.CONSTRUCTOR, "").codePointAt(0))) {
      throw new DiagnosticException(
          Diagnostic.error(name.span(), "this name cannot start a constructor")
              .help("begin it with a letter that has an upper case"));
    }
    return prefix;
  }

  String add(NameSpace space, String name) {
    return start(space, name) + name.substring(hat(name).length());
  }

  /** The name that {@link #add} makes this one from, if there is one. */
  Optional<String> remove(NameSpace space, String name) {
    String start = start(space, name);
    return name.startsWith(start)
        ? Optional.of(hat(name) + name.substring(start.length()))
        : Optional.empty();
  }

  private String start(NameSpace space, String name) {
    int first = word.codePointAt(0);
    return space == NameSpace.CONSTRUCTOR
        ? Character.toString(Character.toUpperCase(first))
            + word.substring(Character.charCount(first))
        : hat(name) + word + "_";
  }

  private static String hat(String name) {
    return name.startsWith("~") ? "~" : "";
  }
}
