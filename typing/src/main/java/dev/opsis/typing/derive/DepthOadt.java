package dev.opsis.typing.derive;

import dev.opsis.semantics.Method;
import dev.opsis.typing.derive.Field.Atom;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The OADT of one type whose view is a maximum depth. It is a balanced oblivious sum of the
 * variants, without those that {@linkplain Family#deepens deepen} when the depth is 0. For a list
 * the depth may be <em>exact</em>: then only those that deepen stand above 0, and the items are all
 * at depth 0.
 */
final class DepthOadt {
  private final Family family;
  private final String type;
  private final UnaryOperator<String> oadtOf;
  private final String self;
  private final List<Fields> all;
  private final SecretChoice atZero;
  private final SecretChoice aboveZero;

  private final boolean exact;

  private DepthOadt(Family family, String type, UnaryOperator<String> oadtOf, boolean exact) {
    this.exact = exact;
    this.family = family;
    this.type = type;
    this.oadtOf = oadtOf;
    this.self = oadtOf.apply(type);
    this.all = family.constructors(type);
    List<FlatConstructor> variants = family.variants(type);
    this.atZero =
        new SecretChoice(variants.stream().filter(c -> !family.deepens(type, c)).toList());
    this.aboveZero =
        new SecretChoice(variants.stream().filter(c -> !exact || family.deepens(type, c)).toList());
  }

  static DepthOadt atMost(Family family, String type, UnaryOperator<String> oadtOf) {
    return new DepthOadt(family, type, oadtOf, false);
  }

  static DepthOadt exactly(Family family, String list, UnaryOperator<String> oadtOf) {
    return new DepthOadt(family, list, oadtOf, true);
  }

  /** From an exact length to a maximum, whose items have the same OADTs. */
  String coercion(String to) {
    return Coercion.text(
        all,
        self,
        to,
        f ->
            f.isData() && f.data().equals(type)
                ? SourceLayout.apply(Coercion.name(self, to), f.value())
                : f.value());
  }

  String text() {
    String body = byDepth("d", choice -> choice.type(c -> c.payloadType(f -> fieldType(c, f))));
    return "// Policy: %s of a value of type %s is public.\n\n"
            .formatted(exact ? "the length" : "a maximum depth", type)
        + "obliv %s (d : uint) =%s\n\n".formatted(self, SourceLayout.block(body))
        + conversions()
        + all.stream().map(this::constructor).collect(Collectors.joining())
        + match()
        + (exact ? "" : join());
  }

  private String conversions() {
    String section =
        byDepth("d", choice -> SourceLayout.match("match", "v", arms(c -> section(choice, c))));
    String retraction = byDepth("d", choice -> choice.eliminate(this::retraction));
    String view = SourceLayout.match("match", "v", arms(c -> c.arm(this::depth)));
    return SourceLayout.fn(
            self + "#s", "(d : uint) -> " + type + " -> " + self + " d", "d v", section)
        + SourceLayout.leakyFn(
            self + "#r", "(d : uint) -> " + self + " d -> " + type, "d", retraction)
        + SourceLayout.fn(self + "#view", type + " -> uint", "v", view)
        + SourceLayout.fn(
            self + "#valid",
            type + " -> uint -> bool",
            "v d",
            self + "#view v " + (exact ? "=" : "<=") + " d");
  }

  private String section(SecretChoice choice, Fields constructor) {
    return constructor.arm(choice::has, c -> choice.inject(c, hidden(c)));
  }

  private String hidden(FlatConstructor c) {
    return c.payload(
        f -> f.isData() ? call(f, "s", below(c, f, "d"), f.value()) : f.convert(Method.SECTION));
  }

  private String retraction(FlatConstructor c) {
    return c.construct(
        f -> f.isData() ? call(f, "r", below(c, f, "d"), f.value()) : f.convert(Method.RETRACTION));
  }

  private String depth(FlatConstructor c) {
    return joinAll(c, f -> call(f, "view", f.value()));
  }

  /** The least depth that has room for each field, given the depth of each. */
  private String joinAll(FlatConstructor c, Function<Atom, String> depthOf) {
    return c.data().stream()
        .filter(f -> !isAtZero(c, f))
        .map(f -> depthOf.apply(f) + (costsALevel(c, f) ? " + 1" : ""))
        .reduce((a, b) -> SourceLayout.apply(self + "#join", a, b))
        .orElse("0");
  }

  private String constructor(Fields c) {
    return SourceLayout.fn(
        self + "#" + c.name(),
        InstanceHeaders.argument(c, oadtOf) + " -> #" + self,
        c.pattern(InstanceHeaders::packed),
        c.byVariant(InstanceHeaders::packed, this::built));
  }

  private String built(FlatConstructor c) {
    if (exact) {
      String items =
          c.payload(
              f ->
                  f.isData() && !costsALevel(c, f)
                      ? call(f, "reshape", f.view(), "0", f.value())
                      : f.value());
      return "#("
          + joinAll(c, Atom::view)
          + ", "
          + (atZero.has(c) ? atZero : aboveZero).inject(c, items)
          + ")";
    }
    String payload =
        c.payload(
            f ->
                f.isData() ? call(f, "reshape", f.view(), below(c, f, "d"), f.value()) : f.value());
    String cell = byDepth("d", choice -> choice.has(c) ? choice.inject(c, payload) : "~~");
    return c.data().stream().allMatch(f -> isAtZero(c, f))
        ? "#(0, " + atZero.inject(c, payload) + ")"
        : "let d : uint = %s in\n(#(d,%s) : #%s)"
            .formatted(joinAll(c, Atom::view), SourceLayout.block(cell), self);
  }

  private String match() {
    Function<FlatConstructor, String> branch =
        c ->
            SourceLayout.apply(
                InstanceHeaders.branch(c.constructor()),
                c.argument(
                    f ->
                        f.isData() ? "#(" + below(c, f, "d") + ", " + f.value() + ")" : f.value()));
    String cases = byDepth("d", choice -> choice.eliminate(branch));
    return InstanceHeaders.match(self, all, oadtOf, "d", cases);
  }

  private String join() {
    String reshape =
        byDepth("to", target -> byDepth("from", source -> source.eliminate(c -> moved(target, c))));
    return SourceLayout.fn(self + "#leq", "uint -> uint -> bool", "a b", "a <= b")
        + SourceLayout.fn(self + "#join", "uint -> uint -> uint", "a b", "if a <= b then b else a")
        + SourceLayout.fn(
            self + "#reshape",
            "(from : uint) -> (to : uint) -> %s from -> %s to".formatted(self, self),
            "from to",
            reshape);
  }

  private String moved(SecretChoice target, FlatConstructor c) {
    Function<Atom, String> move =
        f ->
            f.isData()
                ? call(f, "reshape", below(c, f, "from"), below(c, f, "to"), f.value())
                : f.value();
    return target.has(c) ? target.inject(c, c.payload(move)) : "~~";
  }

  private String byDepth(String depth, Function<SecretChoice, String> text) {
    return atZero.equals(aboveZero)
        ? text.apply(atZero)
        : SourceLayout.ifZero(depth, text.apply(atZero), text.apply(aboveZero));
  }

  private List<String> arms(Function<Fields, String> arm) {
    return all.stream().map(arm).toList();
  }

  private String fieldType(FlatConstructor c, Atom f) {
    return f.isData()
        ? SourceLayout.apply(oadtOf.apply(f.data()), below(c, f, "d"))
        : f.secretType();
  }

  private String below(FlatConstructor c, Atom f, String depth) {
    return costsALevel(c, f) ? depth + " - 1" : isAtZero(c, f) ? "0" : depth;
  }

  /**
   * A field with no recursion in it has one size at every depth. If it took the depth of its place,
   * a short list that is built from the records of a long one would have the long one's bound.
   */
  private boolean isAtZero(FlatConstructor c, Atom f) {
    return exact ? !costsALevel(c, f) : !family.holdsRecursion(f.data());
  }

  private boolean costsALevel(FlatConstructor c, Atom f) {
    return family.deepens(type, c) && family.isRecursive(type, f);
  }

  private String call(Atom f, String instance, String... arguments) {
    return SourceLayout.apply(oadtOf.apply(f.data()) + "#" + instance, arguments);
  }
}
