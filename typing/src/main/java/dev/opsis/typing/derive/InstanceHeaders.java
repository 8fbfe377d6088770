package dev.opsis.typing.derive;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What the instances of both kinds of OADT have in common. */
final class InstanceHeaders {
  private InstanceHeaders() {}

  /** The θ of a constructor: each field that can be is private. */
  static String argument(Fields constructor, UnaryOperator<String> oadtOf) {
    return constructor.type(
        f -> f.isData() ? "#" + oadtOf.apply(f.data()) : f.isPublic() ? "uint" : f.secretType());
  }

  /** The name of the function that {@code #match} calls for a constructor. */
  static String branch(String constructor) {
    return "on" + constructor;
  }

  /** A field as an instance takes or gives it: data is packed with its view. */
  static String packed(Field.Atom f) {
    return f.isData() ? "#(" + f.view() + ", " + f.value() + ")" : f.value();
  }

  /** The {@code #match} instance, given a function from the payload at {@code view} to 'a. */
  static String match(
      String self, List<Fields> all, UnaryOperator<String> oadtOf, String view, String cases) {
    StringBuilder type = new StringBuilder("#" + self);
    for (Fields constructor : all) {
      type.append("\n    -> (").append(argument(constructor, oadtOf)).append(" -> 'a)");
    }
    String branches = all.stream().map(c -> branch(c.name())).collect(Collectors.joining(" "));
    return SourceLayout.fn(
        self + "#match",
        type + "\n    -> 'a",
        "#(" + view + ", v) " + branches,
        SourceLayout.applyAscribed(cases, self + " " + view + " -> 'a", "v"));
  }
}
