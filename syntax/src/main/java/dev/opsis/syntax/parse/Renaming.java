package dev.opsis.syntax.parse;

/** What the names in a file stand for. One that is imported under a prefix changes its own. */
@FunctionalInterface
public interface Renaming {
  Renaming NONE = (space, name) -> name;

  /** A local variable counts as a function, since it may hide one. */
  String of(NameSpace space, String name);

  /** A variable or a function, which may be an instance, whose name is made of others. */
  default String ofValue(String name) {
    String[] parts = name.split("#", -1);
    if (parts.length == 1 || parts[1].equals("lift")) {
      parts[0] = of(NameSpace.FUNCTION, parts[0]);
    } else {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = of(parts[i].startsWith("~") ? NameSpace.OADT : NameSpace.CONSTRUCTOR, parts[i]);
      }
    }
    return String.join("#", parts);
  }
}
