package dev.opsis.typing.derive;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** The type of a field, with its atoms and its sums numbered so that source can name them. */
sealed interface Field {
  /** An atomic field. Its value is called {@code x1}, and its view {@code k1}, by its number. */
  record Atom(int number, Term type) implements Field {
    String value() {
      return "x" + number;
    }

    String view() {
      return "k" + number;
    }

    boolean isData() {
      return type instanceof DataType;
    }

    /** Whether it is a {@code uint}, which has no oblivious form. */
    boolean isPublic() {
      return type == Base.UINT;
    }

    /** The name of its data type. */
    String data() {
      return ((DataType) type).name();
    }

    /** {@code ~int#s x1} and the like, for a field that is not data. */
    String convert(Method method) {
      return isEmpty() ? "()" : secretType() + "#" + method.suffix() + " " + value();
    }

    /** What the oblivious value holds for a field that is not data. */
    String secretType() {
      return isEmpty() ? "unit" : "~" + Printer.plain(type);
    }

    private boolean isEmpty() {
      return type == Base.UNIT || isPublic();
    }
  }

  record Both(Field left, Field right) implements Field {}

  record Either(int number, Field left, Field right) implements Field {
    String value() {
      return "s" + number;
    }
  }

  static Field of(Term type, IntSupplier numbers) {
    if (type instanceof Product pair) {
      return new Both(of(pair.left(), numbers), of(pair.right(), numbers));
    } else if (type instanceof Sum sum) {
      return new Either(numbers.getAsInt(), of(sum.left(), numbers), of(sum.right(), numbers));
    }
    return new Atom(numbers.getAsInt(), type);
  }

  /** The sums that are inside no other sum, from left to right. */
  default List<Either> sums() {
    if (this instanceof Both both) {
      return Stream.concat(both.left.sums().stream(), both.right.sums().stream()).toList();
    }
    return this instanceof Either either ? List.of(either) : List.of();
  }

  /** A public pattern that stops at each sum. */
  default String pattern(Function<Atom, String> item) {
    if (this instanceof Both both) {
      return SourceLayout.tuple("(", List.of(both.left.pattern(item), both.right.pattern(item)));
    }
    return this instanceof Either either ? either.value() : item.apply((Atom) this);
  }

  /** The type with {@code item} for each atom. */
  default String type(Function<Atom, String> item) {
    if (this instanceof Both both) {
      return "(" + both.left.type(item) + " * " + both.right.type(item) + ")";
    }
    return this instanceof Either either
        ? "(" + either.left.type(item) + " + " + either.right.type(item) + ")"
        : item.apply((Atom) this);
  }
}
