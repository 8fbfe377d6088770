package dev.opsis.typing.derive;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.term.Side;
import dev.opsis.typing.derive.Field.Atom;
import dev.opsis.typing.derive.Field.Both;
import dev.opsis.typing.derive.Field.Either;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A constructor with a side chosen for each sum in its fields, as source text. An OADT treats it as
 * a constructor of its own, which is how it hides those sides.
 */
record FlatConstructor(String constructor, List<Field> fields, Map<Either, Side> sides) {
  /** The variant that also takes this side of a sum. */
  FlatConstructor with(Either sum, Side side) {
    Map<Either, Side> more = new LinkedHashMap<>(sides);
    more.put(sum, side);
    return new FlatConstructor(constructor, fields, more);
  }

  /** The constructor's name, with an L or an R for each side. */
  String name() {
    return constructor
        + sides.values().stream().map(side -> side.pick("L", "R")).collect(Collectors.joining());
  }

  List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    fields.forEach(field -> flatten(field, atoms));
    return atoms;
  }

  List<Atom> data() {
    return atoms().stream().filter(Atom::isData).toList();
  }

  /** The oblivious tuple of the atoms, as an atomic expression. */
  String payload(Function<Atom, String> item) {
    return tuple(
        "~(", render(item, items -> SourceLayout.tuple("~(", items), (side, inner) -> inner));
  }

  /** The pattern that takes a {@link #payload} apart. */
  String payloadPattern() {
    return fields.isEmpty() ? "_" : payload(atom -> atom.isPublic() ? "_" : atom.value());
  }

  String payloadType(Function<Atom, String> item) {
    List<String> types =
        render(item, items -> "(" + String.join(" ~* ", items) + ")", (side, inner) -> inner);
    return types.isEmpty() ? "unit" : String.join(" ~* ", types);
  }

  /** The public tuple of the fields, as an atomic expression. */
  String argument(Function<Atom, String> item) {
    return tuple("(", publicFields(item));
  }

  /** The public constructor, applied. */
  String construct(Function<Atom, String> item) {
    return SourceLayout.apply(constructor, publicFields(item));
  }

  /** The tuple of some items, opened by {@code (} or {@code ~(}, as an atomic expression. */
  static String tuple(String open, List<String> items) {
    return items.size() == 1
        ? SourceLayout.atom(items.get(0))
        : SourceLayout.tuple(items.isEmpty() ? "(" : open, items);
  }

  private List<String> publicFields(Function<Atom, String> item) {
    return render(
        item,
        items -> SourceLayout.tuple("(", items),
        (side, inner) -> SourceLayout.apply(side.pick("inl", "inr"), inner));
  }

  private List<String> render(
      Function<Atom, String> item,
      Function<List<String>, String> pair,
      BiFunction<Side, String, String> injection) {
    return fields.stream().map(field -> render(field, item, pair, injection)).toList();
  }

  private String render(
      Field field,
      Function<Atom, String> item,
      Function<List<String>, String> pair,
      BiFunction<Side, String, String> injection) {
    if (field instanceof Both both) {
      return pair.apply(
          List.of(
              render(both.left(), item, pair, injection),
              render(both.right(), item, pair, injection)));
    } else if (field instanceof Either sum) {
      return injection.apply(side(sum), render(chosen(sum), item, pair, injection));
    }
    return item.apply((Atom) field);
  }

  private void flatten(Field field, List<Atom> atoms) {
    if (field instanceof Both both) {
      flatten(both.left(), atoms);
      flatten(both.right(), atoms);
    } else if (field instanceof Either sum) {
      flatten(chosen(sum), atoms);
    } else {
      atoms.add((Atom) field);
    }
  }

  private Field chosen(Either sum) {
    return side(sum).pick(sum.left(), sum.right());
  }

  private Side side(Either sum) {
    return requireNonNull(sides.get(sum));
  }
}
