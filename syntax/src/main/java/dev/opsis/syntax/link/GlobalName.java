package dev.opsis.syntax.link;

import dev.opsis.syntax.Span;
import dev.opsis.syntax.parse.NameSpace;
import dev.opsis.syntax.tree.Declaration;
import java.util.LinkedHashMap;
import java.util.Map;

/** A name in its name space. */
record GlobalName(NameSpace space, String text) {
  /** The names that a declaration defines, each with where it is written. */
  static Map<GlobalName, Span> definedBy(Declaration declaration) {
    if (declaration instanceof Declaration.Parameter parameter) {
      return definedBy(parameter.fallback());
    } else if (declaration instanceof Declaration.Import) {
      return Map.of();
    }
    Map<GlobalName, Span> names = new LinkedHashMap<>();
    NameSpace space =
        declaration instanceof Declaration.Fn
            ? NameSpace.FUNCTION
            : declaration instanceof Declaration.Data || declaration instanceof Declaration.Alias
                ? NameSpace.TYPE
                : NameSpace.OADT;
    names.put(new GlobalName(space, declaration.name().text()), declaration.name().span());
    if (declaration instanceof Declaration.Data data) {
      data.variants()
          .forEach(
              variant ->
                  names.put(
                      new GlobalName(NameSpace.CONSTRUCTOR, variant.name().text()),
                      variant.name().span()));
    }
    return names;
  }
}
