package dev.opsis.lifting.internal.derive;

import dev.opsis.lifting.internal.Text;
import dev.opsis.lifting.internal.derive.Field.Atom;
import dev.opsis.semantics.Method;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The OADT of one type whose view is a maximum depth. It is a balanced oblivious sum of the
 * variants, without those that {@linkplain Family#deepens deepen} when the depth is 0.
 */
final class DepthOadt {
  private final Family family;
  private final String type;
  private final UnaryOperator<String> oadtOf;
  private final String self;
  private final List<Fields> all;
  private final Choice atZero;
  private final Choice aboveZero;

  DepthOadt(Family family, String type, UnaryOperator<String> oadtOf) {
    this.family = family;
    this.type = type;
    this.oadtOf = oadtOf;
    this.self = oadtOf.apply(type);
    this.all = family.constructors(type);
    List<Variant> variants = family.variants(type);
    this.atZero = new Choice(variants.stream().filter(c -> !family.deepens(type, c)).toList());
    this.aboveZero = new Choice(variants);
  }

  String text() {
    String body = byDepth("d", choice -> choice.type(c -> c.payloadType(f -> fieldType(c, f))));
    return "// Policy: a maximum depth of a value of type %s is public.\n\n".formatted(type)
        + "obliv %s (d : uint) =%s\n\n".formatted(self, Text.block(body))
        + conversions()
        + all.stream().map(this::constructor).collect(Collectors.joining())
        + match()
        + join();
  }

  private String conversions() {
    String section =
        byDepth("d", choice -> Text.match("match", "v", arms(c -> section(choice, c))));
    String retraction = byDepth("d", choice -> choice.eliminate(this::retraction));
    String view = Text.match("match", "v", arms(c -> c.arm(this::depth)));
    return Text.fn(self + "#s", "(d : uint) -> " + type + " -> " + self + " d", "d v", section)
        + Text.leakyFn(self + "#r", "(d : uint) -> " + self + " d -> " + type, "d", retraction)
        + Text.fn(self + "#view", type + " -> uint", "v", view)
        + Text.fn(self + "#valid", type + " -> uint -> bool", "v d", self + "#view v <= d");
  }

  private String section(Choice choice, Fields constructor) {
    return constructor.arm(choice::has, c -> choice.inject(c, hidden(c)));
  }

  private String hidden(Variant c) {
    return c.payload(
        f -> f.isData() ? call(f, "s", below(c, f, "d"), f.value()) : f.convert(Method.SECTION));
  }

  private String retraction(Variant c) {
    return c.construct(
        f -> f.isData() ? call(f, "r", below(c, f, "d"), f.value()) : f.convert(Method.RETRACTION));
  }

  private String depth(Variant c) {
    return joinAll(c, f -> call(f, "view", f.value()));
  }

  /** The least depth that has room for each field, given the depth of each. */
  private String joinAll(Variant c, Function<Atom, String> depthOf) {
    return c.data().stream()
        .map(f -> depthOf.apply(f) + (costsALevel(c, f) ? " + 1" : ""))
        .reduce((a, b) -> Text.apply(self + "#join", a, b))
        .orElse("0");
  }

  private String constructor(Fields c) {
    return Text.fn(
        self + "#" + c.name(),
        Signatures.argument(c, oadtOf) + " -> #" + self,
        c.pattern(Signatures::packed),
        c.byVariant(Signatures::packed, this::built));
  }

  private String built(Variant c) {
    String payload =
        c.payload(
            f ->
                f.isData() ? call(f, "reshape", f.view(), below(c, f, "d"), f.value()) : f.value());
    String cell = byDepth("d", choice -> choice.has(c) ? choice.inject(c, payload) : "~~");
    return c.data().isEmpty()
        ? "#(0, " + atZero.inject(c, payload) + ")"
        : "let d : uint = %s in\n(#(d,%s) : #%s)"
            .formatted(joinAll(c, Atom::view), Text.block(cell), self);
  }

  private String match() {
    Function<Variant, String> branch =
        c ->
            Text.apply(
                Signatures.branch(c.constructor()),
                c.argument(
                    f ->
                        f.isData() ? "#(" + below(c, f, "d") + ", " + f.value() + ")" : f.value()));
    String cases = byDepth("d", choice -> choice.eliminate(branch));
    return Signatures.match(self, all, oadtOf, "d", cases);
  }

  private String join() {
    String reshape =
        byDepth("to", target -> byDepth("from", source -> source.eliminate(c -> moved(target, c))));
    return Text.fn(self + "#leq", "uint -> uint -> bool", "a b", "a <= b")
        + Text.fn(self + "#join", "uint -> uint -> uint", "a b", "if a <= b then b else a")
        + Text.fn(
            self + "#reshape",
            "(from : uint) -> (to : uint) -> %s from -> %s to".formatted(self, self),
            "from to",
            reshape);
  }

  private String moved(Choice target, Variant c) {
    Function<Atom, String> move =
        f ->
            f.isData()
                ? call(f, "reshape", below(c, f, "from"), below(c, f, "to"), f.value())
                : f.value();
    return target.has(c) ? target.inject(c, c.payload(move)) : "~~";
  }

  private String byDepth(String depth, Function<Choice, String> text) {
    return atZero.equals(aboveZero)
        ? text.apply(atZero)
        : Text.ifZero(depth, text.apply(atZero), text.apply(aboveZero));
  }

  private List<String> arms(Function<Fields, String> arm) {
    return all.stream().map(arm).toList();
  }

  private String fieldType(Variant c, Atom f) {
    return f.isData() ? Text.apply(oadtOf.apply(f.data()), below(c, f, "d")) : f.secretType();
  }

  private String below(Variant c, Atom f, String depth) {
    return costsALevel(c, f) ? depth + " - 1" : depth;
  }

  private boolean costsALevel(Variant c, Atom f) {
    return family.deepens(type, c) && family.isRecursive(type, f);
  }

  private String call(Atom f, String instance, String... arguments) {
    return Text.apply(oadtOf.apply(f.data()) + "#" + instance, arguments);
  }
}
