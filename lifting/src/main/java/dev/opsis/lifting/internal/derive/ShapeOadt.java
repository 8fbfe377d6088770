package dev.opsis.lifting.internal.derive;

import dev.opsis.lifting.internal.Text;
import dev.opsis.lifting.internal.derive.Fields.Atom;
import dev.opsis.semantics.Method;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The OADT of one type whose view is the value's constructors, without its numbers and booleans.
 */
final class ShapeOadt {
  private final String type;
  private final Names names;
  private final String self;
  private final String shape;
  private final List<Fields> all;

  ShapeOadt(Family family, String type, Names names) {
    this.type = type;
    this.names = names;
    this.self = names.shapeOadt(type);
    this.shape = names.shapeType(type);
    this.all = family.constructors(type);
  }

  String text() {
    String constructors =
        all.stream()
            .map(c -> "\n  | " + shapeOf(c, f -> names.shapeType(f.data())))
            .collect(Collectors.joining());
    String body = byShape(c -> c.type("~*", this::fieldType));
    return "// Policy: the exact shape of a value of type %s is public.\n\n".formatted(type)
        + "data %s\n  =%s\n\n".formatted(shape, constructors.substring("\n  |".length()))
        + "obliv %s (k : %s) =%s\n\n".formatted(self, shape, Text.block(body))
        + conversions()
        + all.stream().map(this::constructor).collect(Collectors.joining())
        + Signatures.match(self, all, names::shapeOadt, "k", byShape(this::branch))
        + coercion();
  }

  private String conversions() {
    String view = byValue(c -> c.arm(shapeOf(c, f -> call(f, "view", f.value()))));
    String prefix = "(k : " + shape + ") -> ";
    return Text.fn(self + "#s", prefix + type + " -> " + self + " k", "k v", byShape(this::section))
        + Text.leakyFn(self + "#r", prefix + self + " k -> " + type, "k", byShape(this::retraction))
        + Text.fn(self + "#view", type + " -> " + shape, "v", view)
        + Text.fn(self + "#valid", type + " -> " + shape + " -> bool", "v k", self + "#view v = k");
  }

  private String section(Fields c) {
    String payload =
        c.tuple(
            "~(", f -> f.isData() ? call(f, "s", f.view(), f.value()) : f.convert(Method.SECTION));
    return byValue(
        other -> other.name().equals(c.name()) ? c.arm(payload) : other.ignoringArm("~~"));
  }

  private String retraction(Fields c) {
    return Text.lambda(
        c.pattern("~(", Atom::value),
        c.construct(
            f -> f.isData() ? call(f, "r", f.view(), f.value()) : f.convert(Method.RETRACTION)));
  }

  private String constructor(Fields c) {
    return Text.fn(
        self + "#" + c.name(),
        Signatures.argument(c, names::shapeOadt) + " -> #" + self,
        c.pattern("(", ShapeOadt::packed),
        "#(" + shapeOf(c, Atom::view) + ", " + c.tuple("~(", Atom::value) + ")");
  }

  private String branch(Fields c) {
    return Text.lambda(
        c.pattern("~(", Atom::value),
        Text.apply(Signatures.branch(c), c.tuple("(", ShapeOadt::packed)));
  }

  private String coercion() {
    String target = names.depthOadt(type);
    StringBuilder body = new StringBuilder("%match #" + self + " #" + target + " v");
    for (Fields c : all) {
      String fields =
          c.tuple(
              "(",
              f ->
                  f.isData()
                      ? call(f, names.depthOadt(f.data()) + "#coerce", f.value())
                      : f.value());
      String arm =
          Text.lambda(c.pattern("(", Atom::value), Text.apply(target + "#" + c.name(), fields));
      body.append("\n  (").append(arm.replace("\n", "\n  ")).append(")");
    }
    return Text.fn(
        self + "#" + target + "#coerce", "#" + self + " -> #" + target, "v", body.toString());
  }

  private String byShape(Function<Fields, String> body) {
    return Text.match(
        "match",
        "k",
        all.stream().map(c -> Text.arm(shapeOf(c, Atom::view), body.apply(c))).toList());
  }

  private String byValue(Function<Fields, String> arm) {
    return Text.match("match", "v", all.stream().map(arm).toList());
  }

  private String shapeOf(Fields c, Function<Atom, String> field) {
    return Text.apply(names.shapeConstructor(c.name()), c.data().stream().map(field).toList());
  }

  private String fieldType(Atom f) {
    return f.isData() ? names.shapeOadt(f.data()) + " " + f.view() : f.secretType();
  }

  private String call(Atom f, String instance, String... arguments) {
    return Text.apply(names.shapeOadt(f.data()) + "#" + instance, arguments);
  }

  private static String packed(Atom f) {
    return f.isData() ? "#(" + f.view() + ", " + f.value() + ")" : f.value();
  }
}
