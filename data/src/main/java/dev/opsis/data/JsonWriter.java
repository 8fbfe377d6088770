package dev.opsis.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a value as the JSON that {@link ValueReader} reads back. */
public final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final Shapes shapes;
  private final JsonGenerator out;

  private JsonWriter(Program program, JsonGenerator out) {
    this.shapes = new Shapes(program);
    this.out = out.setPrettyPrinter(new OneLine());
  }

  /**
   * One line of JSON for a public value of {@code program}.
   *
   * @throws IllegalArgumentException if the term is anything else, such as a secret or a function
   */
  public static String write(Program program, Term value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      DeepStack.call(() -> new JsonWriter(program, out).value(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns the generator, since only a switch that has a value must name every form. */
  private JsonGenerator value(Term value) throws IOException {
    return switch (value.form()) {
      case INT_LIT -> number(((IntLit) value).value());
      case LONG_LIT -> number(((LongLit) value).value());
      case UINT_LIT -> number(((UIntLit) value).value());
      case BOOL_LIT -> bool(((BoolLit) value).value());
      case UNIT -> array(List.of());
      case PAIR -> array(items((Pair) value));
      case INJ -> injection((Inj) value);
      case CTOR -> constructed((Ctor) value);
      case BASE,
          DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          OPRODUCT,
          OSUM,
          OADT_APP,
          BOUND,
          FREE,
          GLOBAL,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          LAM,
          APP,
          LET,
          IF,
          MUX,
          OPAIR,
          PSI_PAIR,
          PROJ,
          MATCH,
          CASE,
          OINJ,
          OMATCH,
          UNARY,
          BINARY,
          ARBITRARY,
          CAST,
          AT ->
          throw new IllegalArgumentException("not a public value: " + Printer.observed(value));
    };
  }

  private JsonGenerator number(long number) throws IOException {
    out.writeNumber(number);
    return out;
  }

  private JsonGenerator bool(boolean bool) throws IOException {
    out.writeBoolean(bool);
    return out;
  }

  private JsonGenerator injection(Inj injection) throws IOException {
    return applied(injection.side().pick("inl", "inr"), List.of(injection.payload()));
  }

  private JsonGenerator constructed(Ctor ctor) throws IOException {
    Optional<ListShape> list = shapes.list(new DataType(ctor.constructor().owner()));
    return list.isPresent()
        ? array(list.get().elements(ctor))
        : applied(ctor.constructor().name(), Terms.fields(ctor));
  }

  private JsonGenerator applied(String name, List<Term> fields) throws IOException {
    if (fields.isEmpty()) {
      out.writeString(name);
    } else {
      out.writeStartObject();
      out.writeFieldName(name);
      array(fields).writeEndObject();
    }
    return out;
  }

  private JsonGenerator array(List<Term> items) throws IOException {
    out.writeStartArray();
    for (Term item : items) {
      value(item);
    }
    out.writeEndArray();
    return out;
  }

  /** Tuples nest to the right, and are written flat. */
  private static List<Term> items(Pair tuple) {
    List<Term> items = new ArrayList<>();
    Term rest = tuple;
    for (; rest instanceof Pair pair; rest = pair.right()) {
      items.add(pair.left());
    }
    items.add(rest);
    return items;
  }

  /** A space after each comma and colon, and no line breaks. */
  private static final class OneLine extends MinimalPrettyPrinter {
    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(": ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(", ");
    }
  }
}
