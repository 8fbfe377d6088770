package dev.opsis.typing.elab;

import dev.opsis.semantics.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The names that instances have. */
final class InstanceNames {
  private InstanceNames() {}

  static boolean isMatch(String name) {
    return name.startsWith("~")
        && name.indexOf('#') == name.lastIndexOf('#')
        && name.endsWith("#" + Method.MATCH.suffix());
  }

  static Optional<Method> method(String suffix) {
    return Arrays.stream(Method.values())
        .filter(method -> method.suffix().equals(suffix))
        .findFirst();
  }

  static List<String> parts(String name) {
    return List.of(name.split("#", -1));
  }
}
