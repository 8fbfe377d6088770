package dev.opsis.data.internal.table;

import dev.opsis.data.internal.cell.Invisibles;
import dev.opsis.data.internal.cell.Truths;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Datum;
import dev.opsis.data.internal.value.OptionShape;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.data.internal.value.Typer;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Turns one cell into a value of its column's type. */
final class CellTyper {
  /** One digit fewer than a spreadsheet keeps, so that the last shows whether more follow. */
  private static final int SURE_DIGITS = 14;

  private final Text text;
  private final Shapes shapes;
  private final Typer typer;
  private boolean sawBareOption;

  CellTyper(Text text, Shapes shapes, Typer typer) {
    this.text = text;
    this.shapes = shapes;
    this.typer = typer;
  }

  /** Whether an option was written as a value or a gap, and not with its constructor. */
  boolean sawBareOption() {
    return sawBareOption;
  }

  Term value(Cell cell, Term type) {
    cell.requireValue(text);
    Optional<OptionShape> option = typer.isStrict() ? Optional.empty() : shapes.option(type);
    if (option.isPresent() && !namesConstructor(cell.content(), option.get())) {
      sawBareOption = true;
      return Invisibles.remove(cell.content()).isEmpty()
          ? option.get().empty()
          : option.get().of(value(cell, option.get().inner()));
    } else if (cell.isBlank()) {
      throw text.error(cell.at(), "expected " + typer.describe(type) + ", found an empty cell");
    }
    return typer.value(datum(cell, type), type);
  }

  private Datum datum(Cell cell, Term type) {
    Optional<CellType> declared = shapes.cell(type);
    if (declared.isPresent()) {
      requireDigits(cell, declared.get());
      return cell.isNumber()
          ? new Datum.Numeral(cell.content(), cell.at())
          : new Datum.Quoted(cell.content(), cell.at());
    } else if (type == Base.BOOL
        ? Truths.parse(cell.content()).isPresent()
        : shapes.isEnumeration(type)
            && cell.content().indexOf('(') < 0
            && !cell.content().contains("//")) {
      return new Datum.Applied(Invisibles.remove(cell.content()), List.of(), cell.at());
    }
    return cell.datum(text, type);
  }

  private void requireDigits(Cell cell, CellType type) {
    if (cell.kind() == Cell.Kind.NOISY_NUMBER) {
      BigDecimal number = new BigDecimal(cell.content());
      if (number.precision() - number.scale() + type.places() > SURE_DIGITS) {
        throw text.error(
            cell.at(),
            Text.quote(cell.content())
                + " needs more digits than the 15 that a spreadsheet keeps; store it as text");
      }
    }
  }

  /** A key may be any text, such as "Some Company", so there only the empty case has a name. */
  private boolean namesConstructor(String content, OptionShape option) {
    if (shapes.isKey(option.inner())) {
      return content.equals(option.none().name());
    }
    int start = 0;
    while (content.startsWith("(", start) || content.startsWith(" ", start)) {
      start++;
    }
    int end = start;
    while (end < content.length() && continuesName(content.charAt(end))) {
      end++;
    }
    String word = content.substring(start, end);
    return word.equals(option.none().name())
        || word.equals(option.some().name())
        || (word.equalsIgnoreCase(option.none().name())
            && shapes.constant(option.inner(), word).isEmpty()
            && option.inner() != Base.BOOL);
  }

  private static boolean continuesName(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }
}
