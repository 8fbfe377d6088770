package dev.opsis.cli.internal.cache;

import dev.opsis.semantics.CellType;
import dev.opsis.semantics.CellTypes;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bytes of a program's cell types. */
final class StoredCells {
  private StoredCells() {}

  static void write(CellTypes cells, ByteWriter out, TermEncoder terms) {
    out.number(cells.declared().size());
    if (cells.declared().isEmpty()) {
      return;
    }
    for (CellType cell : new TreeMap<>(cells.declared()).values()) {
      out.string(cell.name());
      out.string(cell.kind().name());
      out.number(cell.places());
    }
    Map<String, List<Term>> results = new HashMap<>();
    cells.results().forEach((function, outline) -> results.put(function, List.of(outline)));
    for (Map<String, List<Term>> table :
        List.of(cells.constructors(), cells.parameters(), cells.views(), results)) {
      out.number(table.size());
      for (Map.Entry<String, List<Term>> entry : new TreeMap<>(table).entrySet()) {
        out.string(entry.getKey());
        out.number(entry.getValue().size());
        entry.getValue().forEach(terms::term);
      }
    }
  }

  static CellTypes read(ByteReader in, TermDecoder terms) {
    Map<String, CellType> declared = new HashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      CellType cell = new CellType(in.string(), CellType.Kind.valueOf(in.string()), in.integer());
      declared.put(cell.name(), cell);
    }
    if (declared.isEmpty()) {
      return CellTypes.NONE;
    }
    Map<String, List<Term>> constructors = table(in, terms);
    Map<String, List<Term>> parameters = table(in, terms);
    Map<String, List<Term>> views = table(in, terms);
    Map<String, Term> results = new HashMap<>();
    table(in, terms).forEach((function, outline) -> results.put(function, outline.get(0)));
    return new CellTypes(declared, constructors, parameters, views, results);
  }

  private static Map<String, List<Term>> table(ByteReader in, TermDecoder terms) {
    Map<String, List<Term>> table = new HashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      List<Term> outlines = new ArrayList<>();
      table.put(in.string(), outlines);
      for (int count = in.integer(); count > 0; count--) {
        outlines.add(terms.term());
      }
    }
    return table;
  }
}
