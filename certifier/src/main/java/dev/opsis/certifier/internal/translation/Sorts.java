package dev.opsis.certifier.internal.translation;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.NotProved;
import dev.opsis.solver.logic.Sort;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the values of each type are spelled in the logic. All oblivious values have one sort, with no
 * claim about their shapes: a law that holds for all of them holds for the well-typed ones.
 */
public final class Sorts {
  public final Sort.Datatype secret = new Sort.Datatype("Secret");
  final Head.Build unit = secret.add("unit", List.of());
  final Head.Build bit = secret.add("bit", List.of(Sort.Basic.BOOL));
  final Head.Build word = secret.add("word", List.of(Sort.Basic.WORD));
  final Head.Build longWord = secret.add("long", List.of(Sort.Basic.LONG));
  final Head.Build pair = secret.add("pair", List.of(secret, secret));
  final Head.Build inl = secret.add("inl", List.of(secret));
  final Head.Build inr = secret.add("inr", List.of(secret));

  /** The type values ω, which casts compare. */
  final Sort.Datatype omega = new Sort.Datatype("Omega");

  final Head.Build unitType = omega.add("unitType", List.of());
  final Head.Build bitType = omega.add("bitType", List.of());
  final Head.Build wordType = omega.add("wordType", List.of());
  final Head.Build longType = omega.add("longType", List.of());
  final Head.Build productType = omega.add("productType", List.of(omega, omega));
  final Head.Build sumType = omega.add("sumType", List.of(omega, omega));

  private final Program program;
  private final Formulas formulas;
  private final Map<String, Sort.Datatype> data = new HashMap<>();
  private final Map<List<Spelling>, Sort.Datatype> sums = new HashMap<>();
  private final Map<Head.Build, Spelling> payloads = new HashMap<>();

  /** A type as a tree of pairs, with a sort at each leaf. */
  public sealed interface Spelling {
    default List<Sort> sorts() {
      if (this instanceof Both both) {
        return Stream.concat(both.left().sorts().stream(), both.right().sorts().stream()).toList();
      }
      return this instanceof One one ? List.of(one.sort()) : List.of();
    }
  }

  record None() implements Spelling {}

  record One(Sort sort) implements Spelling {}

  record Both(Spelling left, Spelling right) implements Spelling {}

  Sorts(Program program, Formulas formulas) {
    this.program = program;
    this.formulas = formulas;
  }

  /** The spelling of a type without functions. It does not depend on the type's variables. */
  public Spelling of(Term type) {
    return switch (type.form()) {
      case BASE -> base((Base) type);
      case DATA_TYPE -> new One(data(((DataType) type).name()));
      case PSI -> new Both(of(program.oadt(((Psi) type).oadt()).view()), new One(secret));
      case PRODUCT -> new Both(of(((Product) type).left()), of(((Product) type).right()));
      case SUM -> new One(sum((Sum) type));
      case OPRODUCT, OSUM, OADT_APP, IF, LET, MATCH, CASE -> new One(secret);
      case AT -> of(((At) type).term());
      case PI -> throw new NotProved("a function is kept in data, or returned from a recursion");
      case BOUND,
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
          MUX,
          PAIR,
          OPAIR,
          PSI_PAIR,
          PROJ,
          CTOR,
          INJ,
          OINJ,
          OMATCH,
          UNARY,
          BINARY,
          ARBITRARY,
          CAST ->
          throw new IllegalArgumentException("not a type: " + type);
    };
  }

  /** The formulas at the leaves of a value. */
  public List<Formula> flatten(Denotation value, Spelling spelling) {
    if (spelling instanceof Both both) {
      Denotation.Couple couple = (Denotation.Couple) value;
      return Stream.concat(
              flatten(couple.left(), both.left()).stream(),
              flatten(couple.right(), both.right()).stream())
          .toList();
    }
    return spelling instanceof One ? List.of(scalar(value)) : List.of();
  }

  /** The value whose leaves are the next of these formulas. */
  public Denotation build(Spelling spelling, Iterator<Formula> leaves) {
    if (spelling instanceof Both both) {
      return new Denotation.Couple(build(both.left(), leaves), build(both.right(), leaves));
    }
    return spelling instanceof One
        ? new Denotation.Scalar(leaves.next())
        : new Denotation.Nothing();
  }

  /** A value of one leaf. Where a leaf is wanted, {@code ()} is an oblivious value. */
  Formula scalar(Denotation value) {
    return value instanceof Denotation.Nothing
        ? formulas.apply(unit)
        : ((Denotation.Scalar) value).formula();
  }

  Denotation construct(Head.Build constructor, Denotation payload) {
    return new Denotation.Scalar(
        formulas.apply(constructor, flatten(payload, requireNonNull(payloads.get(constructor)))));
  }

  Denotation payload(Head.Build constructor, Formula value) {
    return build(
        requireNonNull(payloads.get(constructor)),
        IntStream.range(0, constructor.fields().size())
            .mapToObj(i -> formulas.apply(new Head.Field(constructor, i), value))
            .iterator());
  }

  Sort.Datatype data(String name) {
    Sort.Datatype type = data.get(name);
    if (type == null) {
      type = new Sort.Datatype(name);
      data.put(name, type);
      for (Constructor constructor : program.data(name).constructors()) {
        add(type, constructor.name(), of(constructor.argumentType()));
      }
    }
    return type;
  }

  Sort.Datatype sum(Sum type) {
    return sums.computeIfAbsent(
        List.of(of(type.left()), of(type.right())),
        sides -> {
          Sort.Datatype sum = new Sort.Datatype("Sum");
          add(sum, "left", sides.get(0));
          add(sum, "right", sides.get(1));
          return sum;
        });
  }

  private void add(Sort.Datatype type, String constructor, Spelling payload) {
    payloads.put(type.add(constructor, payload.sorts()), payload);
  }

  private Spelling base(Base base) {
    return switch (base) {
      case UNIT -> new None();
      case BOOL -> new One(Sort.Basic.BOOL);
      case INT -> new One(Sort.Basic.WORD);
      case UINT -> new One(Sort.Basic.NAT);
      case LONG -> new One(Sort.Basic.LONG);
      case OBOOL, OINT, OLONG -> new One(secret);
      case STAR -> new One(omega);
      case ALPHA -> throw new NotProved("a #match instance recurses");
    };
  }
}
