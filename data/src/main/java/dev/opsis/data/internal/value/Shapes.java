package dev.opsis.data.internal.value;

import dev.opsis.data.internal.cell.TextKeys;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the readers need to know about public types, which are written as {@link CellTypes} says.
 */
public final class Shapes {
  private final Program program;
  private final CellTypes cells;
  private final Map<String, Optional<ListShape>> lists = new HashMap<>();

  /** Asked for at every cell. Threads may share a reader. */
  private final Map<String, List<Term>> fields = new ConcurrentHashMap<>();

  private final Map<String, Optional<OptionShape>> options = new ConcurrentHashMap<>();

  public Shapes(Program program) {
    this.program = program;
    this.cells = program.cells();
    program.dataTypes().forEach(data -> lists.put(data.name(), ListShape.of(data.constructors())));
  }

  public Optional<ListShape> list(Term type) {
    return type instanceof DataType data
        ? lists.getOrDefault(data.name(), Optional.empty())
        : Optional.empty();
  }

  public Optional<CellType> cell(Term type) {
    return cells.named(type);
  }

  public boolean isKey(Term type) {
    return cell(type).filter(cell -> cell.kind() == CellType.Kind.TEXT).isPresent();
  }

  /** The type as a value carries it, without cell types. */
  Term erase(Term type) {
    return cells.erase(type);
  }

  List<Term> fields(Constructor constructor) {
    return cells.declared().isEmpty()
        ? constructor.fields()
        : fields.computeIfAbsent(constructor.name(), name -> cells.fields(constructor));
  }

  Term argument(Constructor constructor) {
    return Terms.product(fields(constructor));
  }

  public Term element(ListShape list) {
    List<Term> all = fields(list.cons());
    return Terms.product(all.subList(0, all.size() - 1));
  }

  /** An option of an option has two empty cases, so it keeps its constructors. */
  public Optional<OptionShape> option(Term type) {
    return type instanceof DataType data
        ? options.computeIfAbsent(
            data.name(),
            name -> looksOptional(type).filter(option -> looksOptional(option.inner()).isEmpty()))
        : Optional.empty();
  }

  private Optional<OptionShape> looksOptional(Term type) {
    List<Constructor> all = constructors(type);
    if (all.size() != 2 || all.get(0).fields().size() + all.get(1).fields().size() != 1) {
      return Optional.empty();
    }
    int some = all.get(0).fields().isEmpty() ? 1 : 0;
    return Optional.of(
        new OptionShape(all.get(1 - some), all.get(some), fields(all.get(some)).get(0)));
  }

  /** Whether it is a data type whose constructors all have no fields. */
  public boolean isEnumeration(Term type) {
    List<Constructor> all = constructors(type);
    for (Constructor constructor : all) {
      if (!constructor.fields().isEmpty()) {
        return false;
      }
    }
    return !all.isEmpty();
  }

  /** The one constructor without fields that has this name in some letter case. */
  public Optional<Constructor> constant(Term type, String name) {
    List<Constructor> found =
        constructors(type).stream()
            .filter(each -> each.fields().isEmpty() && TextKeys.sameWord(each.name(), name))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The constructor of a type that has only one, with fields. */
  Optional<Constructor> record(Term type) {
    List<Constructor> all = constructors(type);
    return all.size() == 1 && !all.get(0).fields().isEmpty()
        ? Optional.of(all.get(0))
        : Optional.empty();
  }

  public List<Constructor> constructors(Term type) {
    return type instanceof DataType data && lists.containsKey(data.name())
        ? program.data(data.name()).constructors()
        : List.of();
  }

  /** Whether a datum could be a value of some type: every name in it is one that values use. */
  public boolean knowsNames(Datum datum) {
    if (datum instanceof Datum.Applied call) {
      return isValueName(call.name()) && call.arguments().stream().allMatch(this::knowsNames);
    } else if (datum instanceof Datum.Tuple tuple) {
      return tuple.items().stream().allMatch(this::knowsNames);
    } else if (datum instanceof Datum.Items list) {
      return list.items().stream().allMatch(this::knowsNames);
    }
    return datum instanceof Datum.Numeral;
  }

  private boolean isValueName(String name) {
    return name.matches("inl|inr|(?i:true|false)")
        || lists.keySet().stream()
            .anyMatch(type -> constructor(new DataType(type), name).isPresent());
  }

  Optional<Constructor> constructor(Term type, String name) {
    for (Constructor constructor : constructors(type)) {
      if (constructor.name().equals(name)) {
        return Optional.of(constructor);
      }
    }
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return composed.equals(name) ? Optional.empty() : constructor(type, composed);
  }

  /** The types of the cells of a row: tuples and records are spread over columns. */
  public List<Term> columns(Term type) {
    List<Term> columns = new ArrayList<>();
    spread(type, new HashSet<>(), columns);
    return columns;
  }

  /** Builds the value of {@code type} from the values of its {@link #columns}. */
  public Term assemble(Term type, Iterator<Term> cells) {
    if (type instanceof Product product) {
      return new Pair(assemble(product.left(), cells), assemble(product.right(), cells));
    }
    Optional<Constructor> record = record(type);
    return record.isPresent()
        ? new Ctor(record.get(), assemble(argument(record.get()), cells))
        : cells.next();
  }

  /** A record that holds itself has no value; it stays one column, which no cell can fill. */
  private void spread(Term type, Set<Term> open, List<Term> columns) {
    Optional<Constructor> record = record(type);
    if (type instanceof Product product) {
      spread(product.left(), open, columns);
      spread(product.right(), open, columns);
    } else if (record.isPresent() && open.add(type)) {
      spread(argument(record.get()), open, columns);
      open.remove(type);
    } else {
      columns.add(type);
    }
  }
}
