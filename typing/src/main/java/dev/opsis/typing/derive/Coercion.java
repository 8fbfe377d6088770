package dev.opsis.typing.derive;

import dev.opsis.semantics.Structures;
import dev.opsis.typing.derive.Field.Atom;
import java.util.List;
import java.util.function.Function;

/** A coercion between two derived OADTs, which takes a value apart and builds it again. */
final class Coercion {
  private Coercion() {}

  static String name(String from, String to) {
    return Structures.coercion(from, to).name();
  }

  /** {@code coerced} moves one field. */
  static String text(
      List<Fields> constructors, String from, String to, Function<Atom, String> coerced) {
    StringBuilder body = new StringBuilder("%match #" + from + " #" + to + " v");
    for (Fields c : constructors) {
      String built =
          c.byVariant(
              Atom::value, each -> SourceLayout.apply(to + "#" + c.name(), each.argument(coerced)));
      String arm = SourceLayout.lambda(c.pattern(Atom::value), built);
      body.append("\n  (").append(arm.replace("\n", "\n  ")).append(")");
    }
    return SourceLayout.fn(name(from, to), "#" + from + " -> #" + to, "v", body.toString());
  }
}
