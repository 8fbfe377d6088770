package dev.opsis.data.internal.value;

import dev.opsis.data.internal.cell.Amount;
import dev.opsis.data.internal.cell.Dates;
import dev.opsis.data.internal.cell.TextKeys;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The way back from {@link Typer}: turns a public value into what is to be written. Each method
 * takes the outline of the value's type, which says where the cell types are.
 *
 * @param texts the text of each key that this party knows
 */
public record Speller(Shapes shapes, Map<Long, String> texts) {
  /**
   * A value as the cell types in {@code outline} spell it.
   *
   * @throws IllegalArgumentException if the term is no public value
   */
  public Datum datum(Term value, Term outline) {
    return switch (value.form()) {
      case INT_LIT -> number(((IntLit) value).value(), outline);
      case LONG_LIT -> number(((LongLit) value).value(), outline);
      case UINT_LIT -> number(((UIntLit) value).value(), outline);
      case BOOL_LIT -> new Datum.Applied(String.valueOf(((BoolLit) value).value()), List.of(), 0);
      case UNIT -> new Datum.Tuple(List.of(), 0);
      case PAIR -> tuple(value, outline);
      case INJ -> injection((Inj) value, outline);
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

  /** The value as a table, in the layout that a table is read in. */
  public List<List<Datum>> rows(Term value, Term outline) {
    Optional<ListShape> list = list(value);
    if (list.isEmpty()) {
      return List.of(row(value, outline));
    }
    Term element = shapes.element(list.get());
    return list.get().elements(value).stream().map(each -> row(each, element)).toList();
  }

  private List<Datum> row(Term value, Term outline) {
    List<Datum> cells = new ArrayList<>();
    spread(value, outline, cells);
    // An inner list spreads over its row if its items are words, and is otherwise one literal.
    return list(value).isPresent()
            && cells.get(0) instanceof Datum.Items inner
            && !inner.items().isEmpty()
            && inner.items().stream()
                .noneMatch(item -> item instanceof Datum.Tuple || item instanceof Datum.Items)
        ? inner.items()
        : cells;
  }

  private void spread(Term value, Term outline, List<Datum> cells) {
    Term type = value instanceof Ctor ctor ? new DataType(ctor.constructor().owner()) : outline;
    Optional<OptionShape> option = shapes.option(type);
    if (value instanceof Pair pair) {
      spread(pair.left(), CellTypes.side(outline, Side.LEFT), cells);
      spread(pair.right(), CellTypes.side(outline, Side.RIGHT), cells);
    } else if (value instanceof Ctor ctor && shapes.record(type).isPresent()) {
      spread(ctor.argument(), shapes.argument(ctor.constructor()), cells);
    } else if (value instanceof Ctor ctor && option.isPresent()) {
      boolean empty = ctor.constructor().fields().isEmpty();
      cells.add(empty ? new Datum.Missing(0) : datum(ctor.argument(), option.get().inner()));
    } else {
      cells.add(datum(value, outline));
    }
  }

  private Datum number(long number, Term outline) {
    Optional<CellType> cell = shapes.cell(outline);
    if (cell.isEmpty()) {
      return new Datum.Numeral(Long.toString(number), 0);
    }
    return switch (cell.get().kind()) {
      case DECIMAL -> new Datum.Numeral(Amount.print(number, cell.get().places()), 0);
      case DATE -> new Datum.Numeral(Dates.print((int) number), 0);
      case TEXT -> new Datum.Quoted(texts.getOrDefault(number, TextKeys.print(number)), 0);
    };
  }

  /** Tuples nest to the right, and are written flat. */
  private Datum tuple(Term value, Term outline) {
    List<Datum> items = new ArrayList<>();
    Term rest = value;
    Term type = outline;
    for (; rest instanceof Pair pair; rest = pair.right()) {
      items.add(datum(pair.left(), CellTypes.side(type, Side.LEFT)));
      type = CellTypes.side(type, Side.RIGHT);
    }
    items.add(datum(rest, type));
    return new Datum.Tuple(items, 0);
  }

  private Datum injection(Inj value, Term outline) {
    Datum payload = datum(value.payload(), CellTypes.side(outline, value.side()));
    return new Datum.Applied(value.side().pick("inl", "inr"), List.of(payload), 0);
  }

  private Datum constructed(Ctor value) {
    Optional<ListShape> list = list(value);
    if (list.isPresent()) {
      Term element = shapes.element(list.get());
      return new Datum.Items(
          list.get().elements(value).stream().map(each -> datum(each, element)).toList(), 0);
    }
    List<Term> fields = Terms.fields(value);
    List<Term> types = shapes.fields(value.constructor());
    List<Datum> arguments = new ArrayList<>(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      arguments.add(datum(fields.get(i), types.get(i)));
    }
    return new Datum.Applied(value.constructor().name(), arguments, 0);
  }

  private Optional<ListShape> list(Term value) {
    return value instanceof Ctor ctor
        ? shapes.list(new DataType(ctor.constructor().owner()))
        : Optional.empty();
  }
}
