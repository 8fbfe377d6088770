package dev.opsis.typing.derive;

import dev.opsis.semantics.Method;
import dev.opsis.typing.derive.Field.Atom;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The OADT of one type whose view is the value without its {@code int}s and booleans. */
final class ShapeOadt {
  private final String type;
  private final DerivedNames names;
  private final String self;
  private final String shape;
  private final List<Fields> all;
  private final List<FlatConstructor> variants;
  private final boolean coerces;

  ShapeOadt(Family family, String type, DerivedNames names) {
    this.type = type;
    this.names = names;
    this.self = names.shapeOadt(type);
    this.shape = names.shapeType(type);
    this.all = family.constructors(type);
    this.variants = family.variants(type);
    this.coerces = !family.holdsPublicField(type);
  }

  String text() {
    String constructors =
        variants.stream()
            .map(c -> "\n  | " + shapeOf(c, f -> f.isData() ? names.shapeType(f.data()) : "uint"))
            .collect(Collectors.joining());
    String body = byShape(c -> c.payloadType(this::fieldType));
    return "// Policy: the exact shape of a value of type %s is public%s.\n\n"
            .formatted(type, coerces ? "" : ", and so is every uint in it")
        + "data %s\n  =%s\n\n".formatted(shape, constructors.substring("\n  |".length()))
        + "obliv %s (k : %s) =%s\n\n".formatted(self, shape, SourceLayout.block(body))
        + conversions()
        + all.stream().map(this::constructor).collect(Collectors.joining())
        + InstanceHeaders.match(self, all, names::shapeOadt, "k", byShape(this::branch));
  }

  private String conversions() {
    String view =
        byValue(
            c ->
                c.arm(
                    each ->
                        shapeOf(each, f -> f.isData() ? call(f, "view", f.value()) : f.value())));
    String prefix = "(k : " + shape + ") -> ";
    return SourceLayout.fn(
            self + "#s", prefix + type + " -> " + self + " k", "k v", byShape(this::section))
        + SourceLayout.leakyFn(
            self + "#r", prefix + self + " k -> " + type, "k", byShape(this::retraction))
        + SourceLayout.fn(self + "#view", type + " -> " + shape, "v", view)
        + SourceLayout.fn(
            self + "#valid", type + " -> " + shape + " -> bool", "v k", self + "#view v = k");
  }

  private String section(FlatConstructor c) {
    String payload =
        c.payload(f -> f.isData() ? call(f, "s", f.view(), f.value()) : f.convert(Method.SECTION));
    return byValue(constructor -> constructor.arm(c::equals, same -> payload));
  }

  private String retraction(FlatConstructor c) {
    return SourceLayout.lambda(
        c.payloadPattern(),
        c.construct(
            f ->
                f.isData()
                    ? call(f, "r", f.view(), f.value())
                    : f.isPublic() ? f.value() : f.convert(Method.RETRACTION)));
  }

  private String constructor(Fields c) {
    return SourceLayout.fn(
        self + "#" + c.name(),
        InstanceHeaders.argument(c, names::shapeOadt) + " -> #" + self,
        c.pattern(InstanceHeaders::packed),
        c.byVariant(InstanceHeaders::packed, this::built));
  }

  private String built(FlatConstructor c) {
    String payload = c.payload(f -> f.isPublic() ? "()" : f.value());
    return "#(" + shapeOf(c, ShapeOadt::part) + ", " + payload + ")";
  }

  private String branch(FlatConstructor c) {
    return SourceLayout.lambda(
        c.payloadPattern(),
        SourceLayout.apply(
            InstanceHeaders.branch(c.constructor()), c.argument(InstanceHeaders::packed)));
  }

  /** The coercion to the OADT by depth, where there can be one. */
  String coercion() {
    if (!coerces) {
      return "";
    }
    return coercion(names::depthOadt);
  }

  /**
   * The coercion to the OADT that {@code oadtOf} gives for the type, and for each of its fields.
   */
  String coercion(UnaryOperator<String> oadtOf) {
    return Coercion.text(
        all,
        self,
        oadtOf.apply(type),
        f -> f.isData() ? call(f, oadtOf.apply(f.data()) + "#coerce", f.value()) : f.value());
  }

  private String byShape(Function<FlatConstructor, String> body) {
    return SourceLayout.match(
        "match",
        "k",
        variants.stream()
            .map(c -> SourceLayout.arm(shapeOf(c, ShapeOadt::part), body.apply(c)))
            .toList());
  }

  private String byValue(Function<Fields, String> arm) {
    return SourceLayout.match("match", "v", all.stream().map(arm).toList());
  }

  private String shapeOf(FlatConstructor c, Function<Atom, String> field) {
    return SourceLayout.apply(
        names.shapeConstructor(c),
        c.atoms().stream().filter(f -> f.isData() || f.isPublic()).map(field).toList());
  }

  private String fieldType(Atom f) {
    return f.isData() ? names.shapeOadt(f.data()) + " " + f.view() : f.secretType();
  }

  private String call(Atom f, String instance, String... arguments) {
    return SourceLayout.apply(names.shapeOadt(f.data()) + "#" + instance, arguments);
  }

  /** What the view holds of a field. */
  private static String part(Atom f) {
    return f.isData() ? f.view() : f.value();
  }
}
