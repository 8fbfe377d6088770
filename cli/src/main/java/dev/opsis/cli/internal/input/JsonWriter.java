package dev.opsis.cli.internal.input;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;

/** Writes a value as the JSON that {@link ValueReader} reads back. */
public final class JsonWriter {
  private final Shapes shapes;
  private final StringBuilder out = new StringBuilder();

  private JsonWriter(Program program) {
    this.shapes = new Shapes(program);
  }

  public static String write(Program program, Term value) {
    JsonWriter writer = new JsonWriter(program);
    writer.value(value);
    return writer.out.toString();
  }

  private void value(Term value) {
    if (value instanceof IntLit number) {
      out.append(number.value());
    } else if (value instanceof UIntLit number) {
      out.append(number.value());
    } else if (value instanceof BoolLit bool) {
      out.append(bool.value());
    } else if (value instanceof Inj injection) {
      applied(injection.side().pick("inl", "inr"), List.of(injection.payload()));
    } else if (value instanceof Ctor ctor) {
      shapes
          .list(new DataType(ctor.constructor().owner()))
          .ifPresentOrElse(
              list -> array(list.elements(ctor)),
              () -> applied(ctor.constructor().name(), Terms.fields(ctor)));
    } else if (value instanceof Pair) {
      List<Term> items = new ArrayList<>();
      Term rest = value;
      for (; rest instanceof Pair pair; rest = pair.right()) {
        items.add(pair.left());
      }
      items.add(rest);
      array(items);
    } else {
      checkArgument(value == Unit.VALUE, "not a public value: %s", value);
      array(List.of());
    }
  }

  /** No character of a name needs an escape. */
  private void applied(String name, List<Term> fields) {
    if (fields.isEmpty()) {
      out.append('"').append(name).append('"');
    } else {
      out.append("{\"").append(name).append("\": ");
      array(fields);
      out.append('}');
    }
  }

  private void array(List<Term> items) {
    out.append('[');
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      value(items.get(i));
    }
    out.append(']');
  }
}
