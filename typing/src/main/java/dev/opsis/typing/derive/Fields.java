package dev.opsis.typing.derive;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Side;
import dev.opsis.typing.derive.Field.Atom;
import dev.opsis.typing.derive.Field.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of a constructor, and source text that takes them apart into its variants. */
final class Fields {
  /** Every instance has a case for each variant, and each sum field doubles their number. */
  private static final int MAX_VARIANTS = 64;

  private static final String ARBITRARY = "~~";

  private final String name;
  private final List<Field> fields;
  private final List<FlatConstructor> variants = new ArrayList<>();

  Fields(Definition.Data data, Constructor constructor) {
    AtomicInteger numbers = new AtomicInteger();
    this.name = constructor.name();
    this.fields =
        constructor.fields().stream()
            .map(type -> Field.of(type, numbers::incrementAndGet))
            .toList();
    collect(data, new FlatConstructor(name, fields, Map.of()), sums());
  }

  String name() {
    return name;
  }

  List<FlatConstructor> variants() {
    return variants;
  }

  /** The type of the tuple of the fields, with {@code item} for each atom. */
  String type(Function<Atom, String> item) {
    return fields.isEmpty()
        ? "unit"
        : fields.stream().map(field -> field.type(item)).collect(Collectors.joining(" * "));
  }

  /** The pattern for that tuple. It binds each sum by its name, for {@link #byVariant}. */
  String pattern(Function<Atom, String> item) {
    return fields.isEmpty()
        ? "_"
        : FlatConstructor.tuple("(", fields.stream().map(field -> field.pattern(item)).toList());
  }

  /** Matches on the sums, and binds each atom inside them by the pattern {@code item}. */
  String byVariant(Function<Atom, String> item, Function<FlatConstructor, String> body) {
    return split(new FlatConstructor(name, fields, Map.of()), sums(), item, body);
  }

  /** An arm of a public match that binds each atom to its name. */
  String arm(Function<FlatConstructor, String> body) {
    List<String> binders = new ArrayList<>();
    String inner = byVariant(Atom::value, body);
    for (Field field : fields) {
      String binder = field.pattern(Atom::value);
      if (field instanceof Field.Both) {
        String pair = "p" + (binders.size() + 1);
        inner = "match " + pair + " with " + binder + " =>" + SourceLayout.block(inner) + "\nend";
        binder = pair;
      }
      binders.add(binder);
    }
    return SourceLayout.arm(SourceLayout.apply(name, binders), inner);
  }

  /** Like {@link #arm}, with {@code ~~} for each variant that is not {@code wanted}. */
  String arm(Predicate<FlatConstructor> wanted, Function<FlatConstructor, String> body) {
    return variants.stream().anyMatch(wanted)
        ? arm(variant -> wanted.test(variant) ? body.apply(variant) : ARBITRARY)
        : SourceLayout.arm(name + " _".repeat(fields.size()), ARBITRARY);
  }

  private List<Either> sums() {
    return fields.stream().flatMap(field -> field.sums().stream()).toList();
  }

  private void collect(Definition.Data data, FlatConstructor partial, List<Either> open) {
    if (variants.size() == MAX_VARIANTS) {
      throw new Underivable(
          data,
          "the sums in the fields of " + name + " combine in over " + MAX_VARIANTS + " ways",
          "make some of them data types");
    } else if (open.isEmpty()) {
      variants.add(partial);
      return;
    }
    for (Side side : Side.values()) {
      collect(data, partial.with(open.get(0), side), after(open, side));
    }
  }

  private static String split(
      FlatConstructor partial,
      List<Either> open,
      Function<Atom, String> item,
      Function<FlatConstructor, String> body) {
    if (open.isEmpty()) {
      return body.apply(partial);
    }
    Either sum = open.get(0);
    List<String> arms = new ArrayList<>();
    boolean arbitrary = true;
    for (Side side : Side.values()) {
      String head = side.pick("inl ", "inr ") + side.pick(sum.left(), sum.right()).pattern(item);
      String inner = split(partial.with(sum, side), after(open, side), item, body);
      arbitrary &= inner.equals(ARBITRARY);
      arms.add(SourceLayout.arm(head, inner));
    }
    return arbitrary ? ARBITRARY : SourceLayout.match("match", sum.value(), arms);
  }

  /** The sums that are still open once the first has taken a side. */
  private static List<Either> after(List<Either> open, Side side) {
    Field inside = side.pick(open.get(0).left(), open.get(0).right());
    return Stream.concat(inside.sums().stream(), open.stream().skip(1)).toList();
  }
}
