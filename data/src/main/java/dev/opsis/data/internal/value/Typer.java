package dev.opsis.data.internal.value;

import dev.opsis.data.internal.cell.Truths;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns data into values of given public types, and remembers where each was written. */
public final class Typer {
  private final Text text;
  private final Shapes shapes;
  private final List<Origins.Place> places = new ArrayList<>();
  private final Map<Term, List<String>> keyOrders = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Settled settled;
  private final Purpose purpose;
  private final CellValues cells;
  private int values;

  private enum Purpose {
    READING,
    TRIAL,
    STRICT_TRIAL
  }

  public Typer(Text text, Shapes shapes, Settled settled) {
    this(text, shapes, settled, Purpose.READING);
  }

  private Typer(Text text, Shapes shapes, Settled settled, Purpose purpose) {
    this.text = text;
    this.shapes = shapes;
    this.settled = settled;
    this.purpose = purpose;
    this.cells = new CellValues(text, settled, notes, purpose != Purpose.READING);
  }

  /** A typer to try rows with. What it reads settles no column and leaves no note here. */
  public Typer trial() {
    return new Typer(text, shapes, settled, Purpose.TRIAL);
  }

  /** Like {@link #trial}, and it takes constructors and booleans only as source spells them. */
  public Typer strict() {
    return new Typer(text, shapes, settled, Purpose.STRICT_TRIAL);
  }

  public boolean isStrict() {
    return purpose == Purpose.STRICT_TRIAL;
  }

  public CellValues cells() {
    return cells;
  }

  /** The whole value, which starts at {@code at}, with its notes and the places of its parts. */
  public Origins finish(Term value, int at) {
    return new Origins(text, value, at, places, notes, cells.texts());
  }

  public void note(int at, String message) {
    notes.add(text.note(at, message));
  }

  public Term value(Datum written, Term type) {
    Datum datum =
        written instanceof Datum.Quoted quoted
                && shapes.cell(type).isEmpty()
                && shapes.option(type).isEmpty()
            ? Datum.scalar(quoted.content(), quoted.at())
            : written;
    InputLimits.check(text, datum.at(), ++values, InputLimits.VALUES, "values in one input");
    return switch (type.form()) {
      case BASE -> base(datum, type);
      case PRODUCT -> tuple(datum, type);
      case SUM -> injection(datum, (Sum) type);
      case DATA_TYPE -> {
        Optional<CellType> cell = shapes.cell(type);
        yield cell.isPresent() ? cell(datum, cell.get(), type) : data(datum, type);
      }
      case PSI,
          PI,
          OPRODUCT,
          OSUM,
          OADT_APP,
          BOUND,
          FREE,
          GLOBAL,
          UNIT,
          BOOL_LIT,
          INT_LIT,
          LONG_LIT,
          UINT_LIT,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          LAM,
          APP,
          LET,
          IF,
          MUX,
          PAIR,
          OPAIR,
          PSI_PAIR,
          PROJ,
          CTOR,
          MATCH,
          INJ,
          CASE,
          OINJ,
          OMATCH,
          UNARY,
          BINARY,
          ARBITRARY,
          CAST,
          AT ->
          throw mismatch(datum, type);
    };
  }

  private Term base(Datum datum, Term type) {
    if (type == Base.INT && datum instanceof Datum.Numeral n) {
      return new IntLit((int) Numerals.read(text, n, "int", Integer.MIN_VALUE, Integer.MAX_VALUE));
    } else if (type == Base.LONG && datum instanceof Datum.Numeral n) {
      return new LongLit(Numerals.read(text, n, "long", Long.MIN_VALUE, Long.MAX_VALUE));
    } else if (type == Base.UINT && datum instanceof Datum.Numeral n) {
      return new UIntLit(Numerals.read(text, n, "uint", 0, Long.MAX_VALUE));
    } else if (type == Base.BOOL && (isWord(datum, "true") || isWord(datum, "false"))) {
      return new BoolLit(isWord(datum, "true"));
    } else if (type == Base.BOOL && !isStrict() && word(datum).flatMap(Truths::parse).isPresent()) {
      return new BoolLit(word(datum).flatMap(Truths::parse).orElseThrow());
    } else if (type == Base.UNIT && parts(datum).filter(List::isEmpty).isPresent()) {
      return Unit.VALUE;
    }
    throw mismatch(datum, type);
  }

  private Term cell(Datum datum, CellType cell, Term type) {
    String written = word(datum).orElseThrow(() -> mismatch(datum, type));
    return cells.read(cell, written, datum.at(), datum instanceof Datum.Numeral);
  }

  /** The list of these elements, each written at the offset beside it. */
  public Term list(ListShape shape, List<Term> elements, List<Integer> offsets) {
    Term list = shape.build(elements);
    Term rest = list;
    for (int offset : offsets) {
      places.add(new Origins.Place(rest, offset));
      rest = Terms.fields((Ctor) rest).get(shape.cons().fields().size() - 1);
    }
    return list;
  }

  private Term data(Datum datum, Term type) {
    Optional<ListShape> shape = shapes.list(type);
    if (shape.isPresent() && datum instanceof Datum.Items list) {
      return list(shape.get(), list.items());
    } else if (shape.isPresent() && datum instanceof Datum.Array array) {
      return list(shape.get(), array.items());
    }
    Optional<Datum.Applied> call = application(datum);
    Optional<Constructor> named =
        call.isEmpty() ? Optional.empty() : shapes.constructor(type, call.get().name());
    Optional<OptionShape> option =
        isStrict() || named.isPresent() ? Optional.empty() : shapes.option(type);
    Term value;
    if (named.isPresent()) {
      value = construct(named.get(), call.get());
    } else if (shapes.record(type).isPresent() && isJson(datum)) {
      Constructor only = shapes.record(type).get();
      value = new Ctor(only, tuple(datum, shapes.argument(only)));
    } else if (option.isPresent()) {
      value = optional(datum, option.get());
    } else {
      Constructor constant =
          word(datum)
              .filter(name -> !isStrict() && shape.isEmpty())
              .flatMap(name -> shapes.constant(type, name))
              .orElseThrow(() -> mismatch(datum, type));
      value = new Ctor(constant, Unit.VALUE);
    }
    places.add(new Origins.Place(value, datum.at()));
    return value;
  }

  /** An option that is written as its value alone, or as nothing. */
  private Term optional(Datum datum, OptionShape option) {
    boolean empty =
        datum instanceof Datum.Missing
            || (datum instanceof Datum.Quoted quoted
                && (quoted.content().isEmpty() || quoted.content().equals(option.none().name())));
    return empty ? option.empty() : option.of(value(datum, option.inner()));
  }

  private Term list(ListShape shape, List<Datum> items) {
    Term type = shapes.element(shape);
    List<Term> elements = new ArrayList<>(items.size());
    for (Datum item : items) {
      // A spreadsheet exports a single column as objects with one key each.
      boolean wrapped =
          item instanceof Datum.Members && (type instanceof Base || shapes.cell(type).isPresent());
      elements.add(wrapped ? tuple(item, type) : value(item, type));
    }
    return list(shape, elements, items.stream().map(Datum::at).toList());
  }

  private Term construct(Constructor constructor, Datum.Applied call) {
    List<Term> types = shapes.fields(constructor);
    if (call.arguments().size() != types.size()) {
      throw text.error(
          call.at(),
          "%s has %s, found %s"
              .formatted(
                  constructor.name(), count(types.size(), "field"), call.arguments().size()));
    }
    List<Term> fields = new ArrayList<>(types.size());
    for (int i = 0; i < types.size(); i++) {
      fields.add(value(call.arguments().get(i), types.get(i)));
    }
    return new Ctor(constructor, Terms.tuple(fields));
  }

  /** Tuples nest to the right, so the last item takes whatever remains of the type. */
  private Term tuple(Datum datum, Term type) {
    List<Datum> items = parts(datum).orElseThrow(() -> mismatch(datum, type));
    if (items.isEmpty() || (items.size() == 1 && type instanceof Product)) {
      throw mismatch(datum, type);
    } else if (datum instanceof Datum.Members object) {
      checkKeys(object, type);
    }
    List<Term> fields = new ArrayList<>();
    Term rest = type;
    for (Datum item : items.subList(0, items.size() - 1)) {
      if (!(rest instanceof Product product)) {
        throw mismatch(datum, type);
      }
      fields.add(value(item, product.left()));
      rest = product.right();
    }
    fields.add(value(items.get(items.size() - 1), rest));
    return Terms.tuple(fields);
  }

  /** Fields have no names, so only the order of the keys can say which is which. */
  private void checkKeys(Datum.Members object, Term type) {
    List<String> first = keyOrders.putIfAbsent(type, object.keys());
    if (first == null) {
      note(object.at(), "fields are taken in the order " + String.join(", ", object.keys()));
    } else if (!first.equals(object.keys())) {
      String keys = String.join(", ", first);
      throw text.error(object.at(), "expected the keys " + keys + ", in that order, as before");
    }
  }

  private Term injection(Datum datum, Sum type) {
    Datum.Applied call =
        application(datum)
            .filter(c -> c.name().matches("in[lr]") && c.arguments().size() == 1)
            .orElseThrow(() -> mismatch(datum, type));
    Side side = Side.of(call.name().equals("inl"));
    return new Inj(
        side,
        shapes.erase(type),
        value(call.arguments().get(0), side.pick(type.left(), type.right())));
  }

  /** In JSON, {@code C a b} is {@code {"C": [a, b]}}. */
  private static Optional<Datum.Applied> application(Datum datum) {
    if (datum instanceof Datum.Members object && object.keys().size() == 1) {
      Datum only = object.values().get(0);
      List<Datum> arguments = only instanceof Datum.Array array ? array.items() : List.of(only);
      return Optional.of(new Datum.Applied(object.keys().get(0), arguments, object.at()));
    }
    return datum instanceof Datum.Applied call ? Optional.of(call) : Optional.empty();
  }

  private static Optional<List<Datum>> parts(Datum datum) {
    if (datum instanceof Datum.Tuple tuple) {
      return Optional.of(tuple.items());
    } else if (datum instanceof Datum.Array array) {
      return Optional.of(array.items());
    }
    return datum instanceof Datum.Members object ? Optional.of(object.values()) : Optional.empty();
  }

  private static boolean isJson(Datum datum) {
    return datum instanceof Datum.Array || datum instanceof Datum.Members;
  }

  /** The text of a datum that has no parts. */
  private static Optional<String> word(Datum datum) {
    if (datum instanceof Datum.Numeral numeral) {
      return Optional.of(numeral.spelling());
    } else if (datum instanceof Datum.Quoted quoted) {
      return Optional.of(quoted.content());
    }
    return datum instanceof Datum.Applied call && call.arguments().isEmpty()
        ? Optional.of(call.name())
        : Optional.empty();
  }

  private static boolean isWord(Datum datum, String word) {
    return datum instanceof Datum.Applied call
        && call.arguments().isEmpty()
        && call.name().equalsIgnoreCase(word);
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private BadInput mismatch(Datum datum, Term type) {
    if (datum instanceof Datum.Missing) {
      return text.error(datum.at(), "null is not a value; fill it in or leave it out");
    }
    return text.error(datum.at(), "expected " + describe(type) + ", found " + datum.describe());
  }

  public String describe(Term type) {
    String name = Printer.plain(type);
    if (type == Base.BOOL) {
      return "bool (true or false, yes or no, 1 or 0)";
    } else if (shapes.cell(type).isPresent()) {
      return name + " (" + shapes.cell(type).get().kind().name().toLowerCase(Locale.ROOT) + ")";
    } else if (type instanceof Sum) {
      return name + " (inl or inr of a value)";
    } else if (shapes.list(type).isPresent()) {
      return name + " (a list in brackets)";
    }
    List<String> names = shapes.constructors(type).stream().map(Constructor::name).toList();
    return names.isEmpty() ? name : name + " (" + String.join(" or ", names) + ")";
  }
}
