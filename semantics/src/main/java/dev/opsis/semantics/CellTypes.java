package dev.opsis.semantics;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a program wrote its cell types. The core has only {@code int} and {@code long} there, and
 * no rule looks at this table: it serves to read and print values.
 *
 * <p>A <em>written</em> type is a public type with {@code DataType(name)} for each cell type. An
 * <em>outline</em> is a written type that may have {@link #PLAIN} for any part without one. The
 * maps leave out whatever has no cell type in it.
 *
 * @param declared by name
 * @param constructors the outlines of the fields, by the name of their constructor
 * @param parameters the outlines of the values that a function takes, by its name
 * @param views the outlines of the views of those values
 * @param results the outline of the value that a function returns
 */
public record CellTypes(
    Map<String, CellType> declared,
    Map<String, List<Term>> constructors,
    Map<String, List<Term>> parameters,
    Map<String, List<Term>> views,
    Map<String, Term> results) {
  /** Those of a program that declares none. */
  public static final CellTypes NONE =
      new CellTypes(Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

  /** In an outline, a part that has no cell type. */
  public static final Term PLAIN = Base.UNIT;

  public CellTypes {
    declared = Map.copyOf(declared);
    constructors = Map.copyOf(constructors);
    parameters = Map.copyOf(parameters);
    views = Map.copyOf(views);
    results = Map.copyOf(results);
  }

  /** The cell type that a written type names, if it does. */
  public Optional<CellType> named(Term written) {
    return written instanceof DataType type
        ? Optional.ofNullable(declared.get(type.name()))
        : Optional.empty();
  }

  /** The written types of a constructor's fields. */
  public List<Term> fields(Constructor constructor) {
    List<Term> outlines = constructors.get(constructor.name());
    return outlines == null
        ? constructor.fields()
        : IntStream.range(0, outlines.size())
            .mapToObj(i -> over(constructor.fields().get(i), outlines.get(i)))
            .toList();
  }

  /** The written form of {@code valueType}, the public type of a parameter counted from 0. */
  public Term parameter(String function, int index, Term valueType) {
    return over(valueType, at(parameters.get(function), index));
  }

  /** The written form of {@code viewType}, the type of the view of a parameter. */
  public Term view(String function, int index, Term viewType) {
    return over(viewType, at(views.get(function), index));
  }

  /** The written form of {@code resultType}, the public type of a function's result. */
  public Term result(String function, Term resultType) {
    return over(resultType, results.getOrDefault(function, PLAIN));
  }

  /** A written type as the core sees it. */
  public Term erase(Term written) {
    return declared.isEmpty()
        ? written
        : Terms.rewrite(written, part -> named(part).<Term>map(CellType::base).orElse(part));
  }

  /** One side of the outline of a pair or a sum. */
  public static Term side(Term outline, Side side) {
    return outline instanceof Product || outline instanceof Sum
        ? Terms.subterms(outline).get(side.pick(0, 1))
        : PLAIN;
  }

  private static Term at(@Nullable List<Term> outlines, int index) {
    return outlines == null || index >= outlines.size() ? PLAIN : outlines.get(index);
  }

  private Term over(Term type, Term outline) {
    if (outline == PLAIN) {
      return type;
    } else if (type instanceof Product t) {
      return new Product(
          over(t.left(), side(outline, Side.LEFT)), over(t.right(), side(outline, Side.RIGHT)));
    } else if (type instanceof Sum t) {
      return new Sum(
          over(t.left(), side(outline, Side.LEFT)), over(t.right(), side(outline, Side.RIGHT)));
    }
    return named(outline).filter(cell -> cell.base() == type).isPresent() ? outline : type;
  }
}
