package dev.opsis.lifting.internal.derive;

import dev.opsis.lifting.internal.Text;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The fields of a constructor, with the atoms inside tuples numbered, as source text. */
final class Fields {
  /** An atomic field. Its value is called {@code x1}, and its view {@code k1}, by its number. */
  record Atom(int number, Term type) {
    String value() {
      return "x" + number;
    }

    String view() {
      return "k" + number;
    }

    boolean isData() {
      return type instanceof DataType;
    }

    /** The name of its data type. */
    String data() {
      return ((DataType) type).name();
    }

    /** {@code ~int#s x1} and the like, for a field that is not data. */
    String convert(Method method) {
      return type == Base.UNIT ? "()" : secretType() + "#" + method.suffix() + " " + value();
    }

    String secretType() {
      return type == Base.UNIT ? "unit" : "~" + Printer.plain(type);
    }
  }

  private final Constructor constructor;

  Fields(Constructor constructor) {
    this.constructor = constructor;
  }

  String name() {
    return constructor.name();
  }

  List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    for (Term field : constructor.fields()) {
      flatten(field, atoms);
    }
    return atoms;
  }

  List<Atom> data() {
    return atoms().stream().filter(Atom::isData).toList();
  }

  /** The tuple of the fields, opened by {@code (} or {@code ~(}, as an atomic expression. */
  String tuple(String open, Function<Atom, String> item) {
    List<String> fields = render(item, items -> Text.tuple(open, items));
    return fields.size() == 1
        ? Text.atom(fields.get(0))
        : Text.tuple(fields.isEmpty() ? "(" : open, fields);
  }

  /** The pattern that binds each atom of a tuple to its name. */
  String pattern(String open, Function<Atom, String> item) {
    return constructor.fields().isEmpty() ? "_" : tuple(open, item);
  }

  /** The type of the tuple, with the former {@code *} or {@code ~*}. */
  String type(String former, Function<Atom, String> item) {
    String separator = " " + former + " ";
    List<String> fields = render(item, items -> "(" + String.join(separator, items) + ")");
    return fields.isEmpty() ? "unit" : String.join(separator, fields);
  }

  /** The public constructor, applied. */
  String construct(Function<Atom, String> item) {
    return Text.apply(name(), render(item, items -> Text.tuple("(", items)));
  }

  /** An arm of a public match that binds each atom to its name. */
  String arm(String body) {
    List<String> patterns = render(Atom::value, items -> Text.tuple("(", items));
    String inner = body;
    for (int i = 0; i < patterns.size(); i++) {
      if (constructor.fields().get(i) instanceof Product) {
        inner =
            "match p" + (i + 1) + " with " + patterns.get(i) + " =>" + Text.block(inner) + "\nend";
        patterns.set(i, "p" + (i + 1));
      }
    }
    return Text.arm(Text.apply(name(), patterns), inner);
  }

  /** An arm of a public match that binds nothing. */
  String ignoringArm(String body) {
    return Text.arm(name() + " _".repeat(constructor.fields().size()), body);
  }

  private List<String> render(Function<Atom, String> item, Function<List<String>, String> tuple) {
    Iterator<Atom> atoms = atoms().iterator();
    List<String> fields = new ArrayList<>();
    for (Term field : constructor.fields()) {
      fields.add(render(field, () -> item.apply(atoms.next()), tuple));
    }
    return fields;
  }

  private static String render(
      Term type, Supplier<String> next, Function<List<String>, String> tuple) {
    return type instanceof Product pair
        ? tuple.apply(List.of(render(pair.left(), next, tuple), render(pair.right(), next, tuple)))
        : next.get();
  }

  private static void flatten(Term type, List<Atom> atoms) {
    if (type instanceof Product pair) {
      flatten(pair.left(), atoms);
      flatten(pair.right(), atoms);
    } else {
      atoms.add(new Atom(atoms.size() + 1, type));
    }
  }
}
