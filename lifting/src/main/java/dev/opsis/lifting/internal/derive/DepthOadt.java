package dev.opsis.lifting.internal.derive;

import dev.opsis.lifting.internal.Text;
import dev.opsis.lifting.internal.derive.Fields.Atom;
import dev.opsis.semantics.Method;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The OADT of one type whose view is a maximum depth. It is a balanced oblivious sum of the
 * constructors, without those that {@linkplain Family#deepens deepen} when the depth is 0.
 */
final class DepthOadt {
  private final Family family;
  private final String type;
  private final UnaryOperator<String> oadtOf;
  private final String self;
  private final List<Fields> all;
  private final List<Fields> shallow;
  private final Choice atZero;
  private final Choice aboveZero;

  DepthOadt(Family family, String type, UnaryOperator<String> oadtOf) {
    this.family = family;
    this.type = type;
    this.oadtOf = oadtOf;
    this.self = oadtOf.apply(type);
    this.all = family.constructors(type);
    this.shallow = all.stream().filter(c -> !family.deepens(type, c)).toList();
    this.atZero = new Choice(shallow);
    this.aboveZero = new Choice(all);
  }

  String text() {
    String body = byDepth("d", choice -> choice.type(c -> c.type("~*", f -> fieldType(c, f))));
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
    String view = Text.match("match", "v", arms(c -> c.arm(depth(c))));
    return Text.fn(self + "#s", "(d : uint) -> " + type + " -> " + self + " d", "d v", section)
        + Text.leakyFn(self + "#r", "(d : uint) -> " + self + " d -> " + type, "d", retraction)
        + Text.fn(self + "#view", type + " -> uint", "v", view)
        + Text.fn(self + "#valid", type + " -> uint -> bool", "v d", self + "#view v <= d");
  }

  private String section(Choice choice, Fields c) {
    Function<Atom, String> hide =
        f -> f.isData() ? call(f, "s", below(c, f, "d"), f.value()) : f.convert(Method.SECTION);
    return choice.has(c) ? c.arm(choice.inject(c, c.tuple("~(", hide))) : c.ignoringArm("~~");
  }

  private String retraction(Fields c) {
    return c.construct(
        f -> f.isData() ? call(f, "r", below(c, f, "d"), f.value()) : f.convert(Method.RETRACTION));
  }

  private String depth(Fields c) {
    return joinAll(c, f -> call(f, "view", f.value()));
  }

  /** The least depth that has room for each field, given the depth of each. */
  private String joinAll(Fields c, Function<Atom, String> depthOf) {
    return c.data().stream()
        .map(f -> depthOf.apply(f) + (costsALevel(c, f) ? " + 1" : ""))
        .reduce((a, b) -> Text.apply(self + "#join", a, b))
        .orElse("0");
  }

  private String constructor(Fields c) {
    String payload =
        c.tuple(
            "~(",
            f ->
                f.isData() ? call(f, "reshape", f.view(), below(c, f, "d"), f.value()) : f.value());
    String cell = byDepth("d", choice -> choice.has(c) ? choice.inject(c, payload) : "~~");
    String body =
        c.data().isEmpty()
            ? "#(0, " + atZero.inject(c, payload) + ")"
            : "let d : uint = %s in\n(#(d,%s) : #%s)"
                .formatted(joinAll(c, Atom::view), Text.block(cell), self);
    String pattern =
        c.pattern("(", f -> f.isData() ? "#(" + f.view() + ", " + f.value() + ")" : f.value());
    return Text.fn(
        self + "#" + c.name(), Signatures.argument(c, oadtOf) + " -> #" + self, pattern, body);
  }

  private String match() {
    Function<Fields, String> branch =
        c ->
            Text.apply(
                Signatures.branch(c),
                c.tuple(
                    "(",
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

  private String moved(Choice target, Fields c) {
    Function<Atom, String> move =
        f ->
            f.isData()
                ? call(f, "reshape", below(c, f, "from"), below(c, f, "to"), f.value())
                : f.value();
    return target.has(c) ? target.inject(c, c.tuple("~(", move)) : "~~";
  }

  private String byDepth(String depth, Function<Choice, String> text) {
    return shallow.size() == all.size()
        ? text.apply(atZero)
        : Text.ifZero(depth, text.apply(atZero), text.apply(aboveZero));
  }

  private List<String> arms(Function<Fields, String> arm) {
    return all.stream().map(arm).toList();
  }

  private String fieldType(Fields c, Atom f) {
    return f.isData() ? Text.apply(oadtOf.apply(f.data()), below(c, f, "d")) : f.secretType();
  }

  private String below(Fields c, Atom f, String depth) {
    return costsALevel(c, f) ? depth + " - 1" : depth;
  }

  private boolean costsALevel(Fields c, Atom f) {
    return family.deepens(type, c) && family.isRecursive(type, f);
  }

  private String call(Atom f, String instance, String... arguments) {
    return Text.apply(oadtOf.apply(f.data()) + "#" + instance, arguments);
  }
}
